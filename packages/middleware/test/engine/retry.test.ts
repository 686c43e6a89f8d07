import { afterEach, expect, test, vi } from 'vitest'
import { createTestStore, setUp, turn } from '../support/store'

afterEach(() => vi.useRealTimers())

const atOnce = { limit: 2, delay: () => 0 }

test.each([
  [{}, 503, 1],
  ...[408, 429, 500, 502, 503, 504].map((status) => [{ retry: atOnce }, status, 3]),
  ...[400, 401, 404, 501].map((status) => [{ retry: atOnce }, status, 1]),
  ...['head', 'OPTIONS', 'PUT', 'DELETE'].map((method) => [{ method, retry: atOnce }, 503, 3]),
  ...['POST', 'PATCH'].map((method) => [{ method, retry: atOnce }, 503, 1]),
  [{ method: 'POST', retry: atOnce, headers: { 'Idempotency-Key': 'k' } }, 503, 3],
  [{ method: 'POST', retry: { ...atOnce, methods: ['post'] } }, 503, 3],
  [{ retry: { ...atOnce, statuses: [409] } }, 409, 3],
  [{ retry: { ...atOnce, statuses: [409] } }, 503, 1],
  [{ method: 'PUT', retry: atOnce, body: new Blob(['once']).stream() }, 503, 1],
])('%j with status %i makes %i attempts', async (spec, status, attempts) => {
  const { send, server, types } = await setUp(({ json }) => json({}, status))
  expect((await send(spec)).payload).toMatchObject({ kind: 'http', status })
  expect(server.exchanges).toHaveLength(attempts)
  expect(types()).toEqual(['X_STARTED', 'X_FAILURE'])
})

test('a dropped connection is retried with fresh headers, and nothing is dispatched between', async () => {
  let count = 0
  const { send, types } = await setUp(
    ({ response, json, headers }, index) => (index ? json(headers.count) : response.destroy()),
    { retry: atOnce, headers: () => ({ count: ++count }) },
  )
  expect(await send().unwrap()).toBe('2')
  expect(types()).toEqual(['X_STARTED', 'X_SUCCESS'])
})

test('retry: false switches the default off, and a parse failure is final', async () => {
  const { send, server } = await setUp(
    ({ send, url }) => send('{', 'application/json', +url.slice(1)),
    { retry: atOnce },
  )
  await send({ url: '/503', retry: false })
  await send({ url: '/200' })
  expect(server.exchanges).toHaveLength(2)
})

/** The waits between the attempts of one request, on a fake clock. */
async function waits(spec, respond = async () => new Response('', { status: 503 })) {
  vi.useFakeTimers({ now: 0 })
  const times = []
  const { send, actions } = createTestStore({ fetch: () => (times.push(Date.now()), respond()) })
  send(spec)
  for (await turn(); actions.length < 2; await turn()) vi.advanceTimersToNextTimer()
  return times.slice(1).map((time, index) => time - times[index])
}

test('backoff doubles, with jitter, up to maxDelay', async () => {
  vi.spyOn(Math, 'random').mockReturnValue(0)
  expect(await waits({ retry: 3 })).toEqual([150, 300, 600])
  vi.spyOn(Math, 'random').mockReturnValue(1)
  expect(await waits({ retry: { limit: 3, maxDelay: 1000 } })).toEqual([300, 600, 1000])
})

test('each attempt has its own timeout, and delay() counts from 1', async () => {
  const spec = { timeout: 100, retry: { delay: (attempt) => attempt } }
  expect(await waits(spec, () => new Promise(() => {}))).toEqual([101, 102])
})

test.each([
  ['2', [2000]],
  ['0', [0]],
  ['30', [30_000]],
  ['31', []],
  [new Date(5000).toUTCString(), [5000]],
  [new Date(60_000).toUTCString(), []],
  ['soon', [7]],
  ['-1', [7]],
  ['', [7]],
])('Retry-After: %s waits %j', async (value, expected) => {
  const respond = async () => new Response('', { status: 429, headers: { 'retry-after': value } })
  expect(await waits({ retry: { limit: 1, delay: () => 7 } }, respond)).toEqual(expected)
})
