import { createRequestMiddleware } from '@redux-courier/middleware'
import { defineStream, streamPlugin } from '@redux-courier/middleware/stream'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { expect, onTestFinished, test, vi } from 'vitest'
import { lunch, startApi } from '../support/api'

const changes = defineStream('CHANGES', (headers) => ({
  url: '/live/changes',
  stream: 'sse',
  headers,
}))

async function signedIn() {
  const { url, call } = await startApi()
  const tokens = (await call('POST', '/session')).body
  const headers = { authorization: `Bearer ${tokens.accessToken}` }

  /** Resolves, once the stream is open, with the function that reads its ids so far. */
  async function follow(lastEventId?) {
    const spy = vi.fn(fetch)
    const store = createStore(
      (ids = [], action) =>
        changes.chunk.match(action) ? [...ids, ...action.payload.map(({ id }) => +id)] : ids,
      applyMiddleware(
        createRequestMiddleware({ baseUrl: `${url}/api`, fetch: spy, plugins: [streamPlugin()] }),
      ),
    )
    onTestFinished(store.dispatch(changes({ ...headers, 'last-event-id': lastEventId })).abort)
    await spy.mock.results[0].value
    return store.getState
  }

  async function revisionOf(method, body?) {
    const response = await fetch(`${url}/api/live/expenses`, {
      method,
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    })
    await response.arrayBuffer()
    return Number(response.headers.get('x-revision'))
  }
  return { call, tokens, headers, follow, revisionOf }
}

const WAIT = { timeout: 15_000 }

test('each write is announced once, and a refused, repeated or scratch one is not', async () => {
  const { call, headers, follow, revisionOf } = await signedIn()
  const start = await revisionOf('GET')
  const ids = await follow()
  const key = { 'idempotency-key': 'k' }
  await call('POST', '/expenses', lunch, key)
  await call('POST', '/expenses', lunch, key)
  await call('POST', '/expenses', {})
  await call('POST', `/scratch/${(await call('POST', '/scratch')).body.id}/expenses`, lunch)
  await call('PUT', '/live/receipts/1', 'file', headers)
  await call('DELETE', '/expenses/1')

  expect([await revisionOf('POST', lunch), await revisionOf('GET')]).toEqual([start + 4, start + 4])
  await expect.poll(ids, WAIT).toEqual([0, 1, 2, 3, 4].map((step) => start + step))
})

test('a client that resumes is notified at once of what it missed, and only then', async () => {
  const { follow, revisionOf } = await signedIn()
  const latest = await revisionOf('POST', lunch)
  const [behind, current] = [await follow(latest - 1), await follow(latest)]
  await revisionOf('POST', lunch)
  await expect.poll(behind, WAIT).toEqual([latest, latest + 1])
  await expect.poll(current, WAIT).toEqual([latest + 1])
})

test('ending a session ends both of its tokens', async () => {
  const { call, tokens, headers } = await signedIn()
  expect((await call('POST', '/session/end', tokens)).status).toBe(204)
  expect((await call('GET', '/live/changes', undefined, headers)).status).toBe(401)
  expect((await call('POST', '/session/refresh', tokens)).status).toBe(401)
})
