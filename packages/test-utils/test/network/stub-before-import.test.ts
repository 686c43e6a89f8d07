/* A suite's setup file has made `fetch` a spy before any test file imports this package. */
import { expect, test, vi } from 'vitest'

const nodeFetch = globalThis.fetch
const spy = vi.fn(async () => ({ json: async () => 'from the spy' }))
globalThis.fetch = spy
const { createHarness } = await import('../../src/vitest')
const { default: nock } = await import('nock')

async function expectTheSpyToAnswer() {
  fetch.mockClear()
  expect(await (await fetch('/me', { method: 'POST' })).json()).toBe('from the spy')
  expect(fetch).toHaveBeenCalledExactlyOnceWith('/me', { method: 'POST' })
}

async function expectAMockToAnswer() {
  const h = createHarness()
  h.api.get('/me').reply(200, 'from the mock')
  expect(await (await fetch('/me')).text()).toBe('from the mock')
  await h.dispose()
}

test('tests without a harness keep their spy, before and after one that has a harness', async () => {
  await expectTheSpyToAnswer()
  await expectAMockToAnswer()
  await expectTheSpyToAnswer()
})

test("nock's own mocks answer too", async () => {
  nock('https://own.test').get('/').reply(200, 'from nock')
  expect(await (await fetch('https://own.test')).text()).toBe('from nock')
})

test("a harness still mocks after the suite has put Node's fetch back", async () => {
  vi.stubGlobal('fetch', nodeFetch)
  await expectAMockToAnswer()
})
