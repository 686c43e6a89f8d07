import { createHook } from 'node:async_hooks'
import axios from 'axios'
import nock from 'nock'
import { call, put } from 'redux-saga/effects'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createHarness } from '../../src/vitest'
import { listExpenses, lunch, messageOf, reducer } from '../support/app'
import { fetchJson } from '../support/race'

const BASE = 'https://shop.test'

test.each(['before', 'after'])('a stub of fetch from %s the harness is named', async (when) => {
  const stub = () => vi.stubGlobal('fetch', async () => Response.json([]))
  if (when === 'before') stub()
  const h = createHarness()
  if (when === 'after') stub()
  h.api.get('/expenses').reply(200, [lunch])
  await h.dispatch(listExpenses())
  expect(await messageOf(h.dispose())).toContain('the global fetch has been replaced by a stub')
})

test('without a stub, an unused mock blames none', async () => {
  const h = createHarness()
  h.api.get('/expenses').reply(200, [lunch])
  expect(await messageOf(h.dispose())).toMatch(/GET \/expenses$/)
})

test('mocks that nock.cleanAll() removed are not unused, but later ones are', async () => {
  const h = createHarness()
  h.api.get('/removed').reply(200)
  nock.cleanAll()
  h.api.get('/later').reply(200)
  expect(await messageOf(h.dispose())).toMatch(/:\n {2}GET \/later$/)
})

test('a long delay leaves no timer that would keep the process alive', async () => {
  const timers = []
  const hook = createHook({
    init: (_, type, __, timer) => type === 'Timeout' && timers.push(timer),
  }).enable()
  onTestFinished(() => void hook.disable())
  const delays = () => timers.filter((timer) => timer._idleTimeout === 600_000)

  const h = createHarness()
  h.api.get('/expenses').delay(600_000).reply(200)
  h.dispatch(listExpenses())
  await expect.poll(delays, { timeout: 20_000 }).toHaveLength(1)
  await h.dispose()
  expect(delays()).toEqual([])
})

test.each([
  ['the middleware', () => put(listExpenses())],
  ['fetch', () => call(fetchJson, '/expenses')],
  ['axios', () => call(async () => (await axios(`${BASE}/expenses`)).data)],
])('a hold takes the request that the root saga sends at once by %s', async (_, send) => {
  const h = createHarness({
    reducer,
    baseUrl: BASE,
    *saga() {
      const payload = yield send()
      if (Array.isArray(payload)) yield put({ type: 'GOT', payload })
    },
  })
  const held = h.hold('GET', '/expenses')
  await held.arrived
  expect(h.getState()).not.toEqual([lunch])
  await held.reply(200, [lunch])
  await h.settle()
  expect(h.getState()).toEqual([lunch])
})

test('a hold leaves an earlier request to the mock that waits for it', async () => {
  const h = createHarness()
  h.api.get('/n').reply(200, [1])
  const first = fetchJson('/n')
  const held = h.hold('GET', '/n')
  const second = fetchJson('/n')
  await held.reply(200, [2])
  expect(await Promise.all([first, second])).toEqual([[1], [2]])
})

test('a request that matched no mock is printed without the secrets that devtools hides', async () => {
  const h = createHarness()
  h.api.post('/expenses', { newPwd: 'other' }).reply(200)
  const secrets = { params: { newPwd: 'hunter2' }, body: { newPwd: 'hunter2', cvv: 'hunter2' } }
  await h.dispatch(listExpenses({ method: 'POST', ...secrets }))
  const message = await messageOf(h.dispose())
  expect(message).toContain('POST /expenses?newPwd=[redacted]')
  expect(message).not.toContain('hunter2')
})
