/* The errors of clients that tests/recipes-clients.test.ts does not run, in the shapes they have. */
import axios from 'axios'
import { expect, test } from 'vitest'
import { startServer } from '../support/server'
import { createTestStore } from '../support/store'

const failureOf = async (run) => (await createTestStore().send({ url: '', run })).payload
const errorWith = (fields, message = 'Failed') => Object.assign(new Error(message), fields)
const offline = new TypeError('Failed to fetch')

class APIConnectionTimeoutError extends Error {}

test.each([
  ['AbortSignal.timeout', new DOMException('Too late', 'TimeoutError'), 'timeout'],
  ['a class that is named for it', new APIConnectionTimeoutError('Request timed out.'), 'timeout'],
  ['a wrapped timeout', errorWith({ cause: errorWith({ name: 'TimeoutError' }) }), 'timeout'],
  ["Supabase's timeout", { message: 'TimeoutError: signal timed out', code: '' }, 'timeout'],
  ['Supabase in Chromium', { message: 'TypeError: Failed to fetch', code: '' }, 'network'],
  ['Supabase in Safari', { message: 'TypeError: Load failed', code: '' }, 'network'],
  ["Supabase's storage", errorWith({ originalError: offline }), 'network'],
  ["Stripe's lost connection", errorWith({ detail: errorWith({ code: 'ECONNRESET' }) }), 'network'],
  ["a status in an app's own details", errorWith({ context: { status: 3 } }), 'invalid'],
  ["Supabase's functions", errorWith({ context: offline }), 'network'],
  [
    'axios, when the browser aborts',
    errorWith({ isAxiosError: true, code: 'ECONNABORTED' }, 'Request aborted'),
    'network',
  ],
  ['a timeout that has a status', errorWith({ name: 'GatewayTimeoutError', status: 504 }), 'http'],
  ['a message that mentions a timeout', new Error('TimeoutError: the lock is taken'), 'invalid'],
  ['a message that mentions fetch', new Error('Failed to fetch the price list'), 'invalid'],
  ["an SDK's own abort", new DOMException('Aborted', 'AbortError'), 'invalid'],
])('%s', async (_, error, kind) => {
  expect((await failureOf(() => Promise.reject(error))).kind).toBe(kind)
})

test.each([
  ['data.httpStatus', errorWith({ data: { httpStatus: 402 } }), { httpStatus: 402 }],
  [
    'statusCode',
    errorWith({ statusCode: 402, code: 'card_declined', key: 'secret' }),
    { name: 'Error', code: 'card_declined', message: 'Failed' },
  ],
  ['a Response', Response.json({ why: 1 }, { status: 402 }), { why: 1 }],
  [
    'a Response as context',
    errorWith({ context: Response.json({ why: 1 }, { status: 402 }) }),
    { why: 1 },
  ],
])('a status is found in %s', async (_, error, body) => {
  expect(await failureOf(() => Promise.reject(error))).toEqual({
    kind: 'http',
    message: 'X failed: status 402',
    status: 402,
    body,
  })
})

test('an error that is its own cause is invalid', async () => {
  const error = new Error('Failed')
  error.cause = error
  expect((await failureOf(() => Promise.reject(error))).kind).toBe('invalid')
})

test.each([
  ['its timeout option', () => ({ timeout: 20, timeoutErrorMessage: 'Too slow' })],
  ['its timeout option, over fetch', () => ({ timeout: 20, adapter: 'fetch' })],
  ['AbortSignal.timeout', () => ({ signal: AbortSignal.timeout(20) })],
])('axios times out by %s', async (_, config) => {
  const { url } = await startServer()
  expect((await failureOf(() => axios(url, { proxy: false, ...config() }))).kind).toBe('timeout')
})
