import nock from 'nock'
import { expect, test } from 'vitest'
import { startServer } from '../../../middleware/test/support/server'
import { createHarness } from '../../src/vitest'
import { messageOf } from '../support/app'

const read = async (url) => (await fetch(url)).text()

test.each([
  ['', () => {}],
  [', also after nock.cleanAll()', () => nock.cleanAll()],
])("a harness's stray timer is refused%s", async (_, cleanUp) => {
  let hits = 0
  const real = await startServer(({ json }) => json(++hits))
  const h = createHarness({ baseUrl: real.url })
  let release
  const gate = new Promise((resolve) => (release = resolve))
  const stray = h.dispatch(() => ({ outcome: gate.then(() => messageOf(fetch(real.url))) }))
  await h.dispose()
  cleanUp()
  release()
  expect(await stray.outcome).toContain('No mock matches GET')
  expect(hits).toBe(0)
  expect(await read(real.url)).toBe('1')
})
