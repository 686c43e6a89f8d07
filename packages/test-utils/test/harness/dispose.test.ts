import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import axios from 'axios'
import nock from 'nock'
import { delay, take } from 'redux-saga/effects'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createHarness } from '../../src'
import { createHarness as createSelfDisposing } from '../../src/vitest'
import { listExpenses, lunch, messageOf, reducer } from '../support/app'

afterEach(() => vi.useRealTimers())

/** What dispose says after one request with this spec, against these mocks. */
async function disposeMessage(spec, mock = () => {}) {
  const h = createHarness({ baseUrl: 'https://api.example.test/v1' })
  mock(h.api)
  await h.dispatch(listExpenses(spec))
  return messageOf(h.dispose())
}

describe('a request without a mock is explained', () => {
  test('with the nearest mock, and the mocks that went unused', async () => {
    const message = await disposeMessage({}, (api) =>
      api.get('/users').reply(200).get('/expense').reply(200),
    )
    expect(message).toMatchInlineSnapshot(`
      "Requests that matched no mock:
        GET /expenses
          nearest mock: GET /expense
          path: the mock expects '/v1/expense', the request has '/v1/expenses'

      Mocks that went unused (remove them, or mark them .optionally()):
        GET /users
        GET /expense"
    `)
  })

  test.each([
    [{}, undefined, "there are no mocks; add api.get('/expenses').reply(200)"],
    [
      {},
      (api) => api.post('/expenses').reply(200),
      'method: the mock expects POST, the request has GET',
    ],
    [
      { params: { page: 2 } },
      (api) => api.get('/expenses').reply(200),
      'query: the mock expects none, the request has ?page=2 (add .query(true)',
    ],
    [
      { params: { page: 2 } },
      (api) => api.get('/expenses?page=1').reply(200),
      "query: the mock expects { page: '1' }, the request has { page: '2' }",
    ],
    [
      { method: 'PUT', body: { id: '1' } },
      (api) => api.put('/expenses', { id: 1 }).reply(200),
      "body: the mock expects { id: 1 }, the request has { id: '1' }",
    ],
    [
      {},
      (api) => api.get('/expenses').matchHeader('X-Lang', 'de').reply(200),
      "header x-lang: the mock expects 'de', the request has none",
    ],
    [
      { retry: { limit: 1, delay: () => 0 } },
      (api) => api.get('/expenses').reply(503),
      'it was used up by an earlier request',
    ],
    [
      { url: 'https://other.example.test/x' },
      undefined,
      'GET https://other.example.test/x\n    it is outside baseUrl',
    ],
  ])('by how it differs: %#', async (spec, mock, text) => {
    expect(await disposeMessage(spec, mock)).toContain(text)
  })

  test('without its credentials, or those of the mock', async () => {
    const message = await disposeMessage(
      {
        method: 'POST',
        params: { key: 'hunter2', api_key: 'hunter2' },
        headers: { authorization: 'hunter2' },
        body: { user: { name: 'a', password: 'hunter2' } },
      },
      (api) =>
        api
          .post('/expenses', { user: { name: 'a', password: 'hunter3' } })
          .query({ key: 'hunter3' })
          .matchHeader('authorization', 'hunter3')
          .reply(200),
    )
    expect(message).toContain('body: they differ in a redacted value')
    expect(message).toContain('header authorization: they differ in a redacted value')
    expect(message).not.toContain('hunter')
  })

  test('also when the test ends in the tick that sent it', async () => {
    const h = createHarness()
    h.dispatch(listExpenses())
    expect(await messageOf(h.dispose())).toContain('matched no mock')
  })

  test('also when it went through a fetch that the app had kept', async () => {
    const kept = fetch
    const h = createHarness()
    await kept(`${h.baseUrl}/x`).catch(() => {})
    expect(await messageOf(h.dispose())).toContain('GET /x')
  })
})

test('unused mocks and holds are reported, optional ones not', async () => {
  const h = createHarness()
  h.api.get('/expenses').times(3).reply(200).get('/maybe').optionally().reply(200)
  h.hold('GET', '/late')
  await h.dispatch(listExpenses())
  expect(await messageOf(h.dispose())).toMatchInlineSnapshot(`
    "Mocks that went unused (remove them, or mark them .optionally()):
      GET /expenses (used 1 of 3 times)
      hold(GET /late)"
  `)
  await expect(h.dispose()).resolves.toBeUndefined()
})

test('the mock of a request that was aborted before it was sent is not unused', async () => {
  const h = createHarness()
  h.api.get('/expenses/7').reply(200)
  await h.dispatch(
    listExpenses({ url: '/expenses/:id', path: { id: 7 }, signal: AbortSignal.abort() }),
  )
  await expect(h.dispose()).resolves.toBeUndefined()
})

test('a STARTED without exactly one final action is reported', async () => {
  const h = createHarness({
    middleware: [
      () => (next) => (action) => {
        if (action.type.endsWith('SUCCESS')) next(action)
        if (!action.error) return next(action)
      },
    ],
  })
  h.api.get('/expenses').reply(200).get('/expenses').reply(500)
  await h.dispatch(listExpenses())
  await h.dispatch(listExpenses())
  expect(await messageOf(h.dispose())).toMatchInlineSnapshot(`
    "Each STARTED must get exactly one SUCCESS or FAILURE, but:
      LIST_EXPENSE_SUCCESS came after its request had ended
      LIST_EXPENSE_STARTED got no SUCCESS or FAILURE"
  `)
})

test('a root saga that crashed is reported', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const h = createHarness({
    *saga() {
      yield take('GO')
      throw new Error('boom')
    },
  })
  h.dispatch({ type: 'GO' })
  expect(await messageOf(h.dispose())).toBe('Errors that ended a root saga:\n  Error: boom')
})

test('nothing is left patched, mocked or running', async () => {
  vi.useFakeTimers()
  const transports = () => [
    fetch,
    http.request,
    http.get,
    https.request,
    https.get,
    nock.emitter.listenerCount('no match'),
  ]
  const before = transports()
  const h = createHarness({
    *saga() {
      yield delay(1000)
    },
  })
  h.api.get('/x').optionally().reply(200).persist()
  h.hold('GET', '/expenses')
  h.dispatch(listExpenses({ retry: 3 }))
  await h.dispose()

  expect(h).toHaveFailed(listExpenses, { kind: 'aborted' })
  expect(transports()).toEqual(before)
  expect(nock.activeMocks()).toEqual([])
  expect(vi.getTimerCount()).toBe(0)
})

test('a nock that the test had switched off is off again', async () => {
  nock.restore()
  onTestFinished(() => nock.activate())
  const native = fetch
  const h = createHarness()
  h.api.get('/expenses').reply(200)
  await h.dispatch(listExpenses()).unwrap()
  await h.dispose()
  expect([nock.isActive(), fetch]).toEqual([false, native])
})

test("the app reaches no real server, while the test's own loopback traffic does", async () => {
  let hits = 0
  const server = http.createServer((_, response) => response.end(`${++hits}`))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const url = `http://127.0.0.1:${server.address().port}/`

  const h = createHarness()
  await h.dispatch(() => Promise.allSettled([fetch(`${url}a`), axios(`${url}b`)]))
  expect(await (await fetch(url)).text()).toBe('1')
  expect(await messageOf(h.dispose())).toMatch(new RegExp(`GET ${url}a[^]*GET ${url}b`))
})

describe.each([undefined, 'https://api.example.test'])(
  'concurrent tests on the origin %s',
  (baseUrl) => {
    let arrivals = 0
    test.concurrent.each([1, 2, 3])('do not meet: %i', async (id) => {
      await vi.waitUntil(() => arrivals === 3 - id, { interval: 1 })
      const h = createSelfDisposing({ reducer, baseUrl })
      h.api
        .get('/expenses')
        .times(2)
        .delay(10 * id)
        .reply(200, [{ ...lunch, id }])
      arrivals++
      await vi.waitUntil(() => arrivals === 3, { interval: 1 })
      h.dispatch(listExpenses())
      await h.settle()
      expect(await h.dispatch(listExpenses()).unwrap()).toEqual([{ ...lunch, id }])
      expect(h.requests).toHaveLength(2)
    })
  },
)

describe('the harness from /vitest', () => {
  let h
  test('is left with a request in flight', () => {
    h = createSelfDisposing()
    h.hold('GET', '/expenses')
    h.dispatch(listExpenses())
    expect(h.types).toEqual(['LIST_EXPENSE_STARTED'])
  })
  test('has aborted it by the next test', () =>
    expect(h).toHaveFailed(listExpenses, { kind: 'aborted' }))
  test.fails('fails a test whose request had no mock', async () => {
    await createSelfDisposing().dispatch(listExpenses())
  })
})
