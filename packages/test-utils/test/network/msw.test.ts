import { test } from 'vitest'
import { createHarness } from '../../src/vitest'
import { shareAnOrigin } from '../support/msw'

test('msw, started after nock was loaded, serves again after dispose()', () =>
  shareAnOrigin(() => createHarness))
