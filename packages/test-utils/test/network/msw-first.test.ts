import { expect, test } from 'vitest'
import { shareAnOrigin } from '../support/msw'

test('msw, started first, serves again after dispose(), and takes nock along as it closes', async () => {
  const load = async () => (await import('../../src/index')).createHarness
  const { server, createHarness } = await shareAnOrigin(load)
  server.close()
  expect(createHarness).toThrow('nock no longer intercepts')
})
