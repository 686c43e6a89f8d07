import { afterEach, expect, test, vi } from 'vitest'
import { lunch, startApi } from '../support/api'

afterEach(() => vi.useRealTimers())

async function signedIn() {
  const { url, call } = await startApi()
  const tokens = (await call('POST', '/session')).body
  const headers = { authorization: `Bearer ${tokens.accessToken}` }
  return {
    url,
    tokens,
    headers,
    open: call,
    call: (method, path, body?) => call(method, `/live${path}`, body, headers),
  }
}

test('an access token expires, and a refresh token works once', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const { call, open, tokens } = await signedIn()
  expect([
    (await call('GET', '/expenses')).status,
    (await open('GET', '/live/expenses')).status,
  ]).toEqual([200, 401])
  vi.advanceTimersByTime(tokens.expiresIn * 1000)
  expect((await call('GET', '/expenses')).status).toBe(401)

  const { accessToken } = (await open('POST', '/session/refresh', tokens)).body
  expect(
    (await open('GET', '/live/expenses', undefined, { authorization: `Bearer ${accessToken}` }))
      .status,
  ).toBe(200)
  expect((await open('POST', '/session/refresh', tokens)).status).toBe(401)
})

test('a receipt of 5 MB comes back whole, as an attachment, and goes with its expense', async () => {
  const { url, call, headers } = await signedIn()
  const { id } = (await call('POST', '/expenses', lunch)).body
  const name = '費用 "1".html'
  const bytes = Buffer.alloc(5_000_000, 'ÿ\0<')
  await call('PUT', `/receipts/${id}?name=${encodeURIComponent(name)}`, bytes)
  await call('PATCH', `/expenses/${id}`, { amount: 1 })
  expect((await call('GET', '/receipts')).body).toEqual([
    { expenseId: id, name, size: bytes.length },
  ])

  const response = await fetch(`${url}/api/live/receipts/${id}`, { headers })
  expect(bytes.equals(Buffer.from(await response.arrayBuffer()))).toBe(true)
  expect(response.headers.get('content-type')).toBe('application/octet-stream')
  expect(response.headers.get('content-disposition')).toMatch(/^attachment;/)
  await call('DELETE', `/expenses/${id}`)
  expect((await call('GET', '/receipts')).body).toEqual([])
})

test.each([
  [1, 5_000_001, 413, 'The body is over the limit of 5 MB.'],
  [1, 0, 422, 'The file is empty.'],
  [2, 1, 404, 'There is no such expense.'],
])('a bad receipt is refused, and the stored one stays: %#', async (id, size, status, message) => {
  const { call } = await signedIn()
  await call('POST', '/expenses', lunch)
  await call('PUT', '/receipts/1', 'old')
  expect(await call('PUT', `/receipts/${id}`, new Uint8Array(size))).toEqual({
    status,
    body: { message },
  })
  expect((await call('GET', '/receipts')).body).toEqual([
    { expenseId: 1, name: 'receipt', size: 3 },
  ])
})

test('samples are added in one write, once for each key', async () => {
  const { call } = await startApi()
  const { accessToken } = (await call('POST', '/session')).body
  const headers = { authorization: `Bearer ${accessToken}`, 'idempotency-key': 'a' }
  const add = () => call('POST', '/live/samples', undefined, headers)
  expect([await add(), await add()]).toEqual(Array(2).fill({ status: 201, body: { count: 200 } }))
  expect((await call('GET', '/expenses')).body.count).toBe(200)
  expect((await call('POST', '/live/samples')).status).toBe(401)
})
