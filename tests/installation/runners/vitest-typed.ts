import { createHarness } from '@redux-courier/test-utils/vitest'
import { expect } from 'vitest'

const h = createHarness()
expect(h).toHaveDispatched(['A'])
// @ts-expect-error It takes a list.
expect(h).toHaveDispatched('A')
