import { afterEach, expect, test, vi } from 'vitest'
import { defineRequest } from '../../src'
import { createDevtools } from '../../src/devtools'
import { turn } from '../support/store'
import { setUpDevtools } from './support'

afterEach(() => vi.useRealTimers())

const instant = { options: { fetch: async () => Response.json('real') } }

test('status and fail send nothing, pass through retries, and end with their removal', async () => {
  const { send, devtools, server, last } = await setUpDevtools((exchange) => exchange.json('real'))
  let undo = devtools.addRule({ match: '/x', status: 503 })
  expect((await send({ retry: { limit: 1, delay: () => 0 } })).payload).toMatchObject({
    kind: 'http',
    status: 503,
  })
  expect(last().notes).toEqual(Array(2).fill('Fault rule: answer 503 for “/x”'))
  undo()
  undo = devtools.addRule({ fail: true })
  expect(devtools.rules().map(({ label }) => label)).toEqual([
    'break the connection for every request',
  ])
  expect((await send()).payload.kind).toBe('network')
  expect(server.exchanges).toEqual([])
  undo()
  expect(await send().unwrap()).toBe('real')
})

test.each([
  ['x get', 'POST'],
  [/\/x$/g, /\/y$/],
  [defineRequest('X', () => ({ url: '' })), defineRequest('Y', () => ({ url: '' }))],
  [({ method }) => method === 'GET', ({ type }) => type === 'Y'],
])('match picks its requests: %#', async (hit, miss) => {
  const { send, devtools } = await setUpDevtools(undefined, instant)
  devtools.addRule({ match: miss, status: 404 })
  expect((await send()).meta.status).toBe(200)
  devtools.addRule({ match: hit, status: 500 })
  expect([(await send()).meta.status, (await send()).meta.status]).toEqual([500, 500])
})

test('delay slows a response, also an injected one, and leaves no timer after an abort', async () => {
  const { send, devtools, types } = await setUpDevtools(undefined, instant)
  vi.useFakeTimers()
  devtools.addRule({ delay: 1000 })
  devtools.addRule({ status: 500 })
  send()
  await vi.advanceTimersByTimeAsync(999)
  expect(types()).toEqual(['X_STARTED'])
  await vi.advanceTimersByTimeAsync(1)
  await turn()
  expect(types()).toEqual(['X_STARTED', 'X_FAILURE'])

  const handle = send()
  await turn()
  handle.abort()
  expect(vi.getTimerCount()).toBe(0)
})

test('held responses are released one by one, or by removing the rule', async () => {
  const { send, devtools } = await setUpDevtools(undefined, instant)
  const undo = devtools.addRule({ hold: true })
  const [first, second] = [send(), send()]
  await turn()
  devtools.release(second.requestId)
  await second
  expect(devtools.records().map(({ held, outcome }) => [held, outcome])).toEqual([
    [true, 'pending'],
    [false, 'success'],
  ])
  undo()
  expect(await first.unwrap()).toBe('real')
})

test.each([
  [{}, 'give the rule a delay, status, fail or hold'],
  [{ status: 42 }, '"status" must be a number from 200 to 599'],
  [{ url: '/x', fail: true }, '"url" is unknown'],
])('a bad rule is explained: %o', (rule, message) => {
  expect(() => createDevtools().addRule(rule)).toThrow(message)
})

test.each([
  'GET /api/x',
  'X GET /api/x?q=café',
  'https://app.example.test/api/x?q=caf%C3%A9&token=[redacted]',
  /^X GET https:\/\/app/,
])('a rule matches the URL as the inspector shows it: %s', async (match) => {
  vi.stubGlobal('location', new URL('https://app.example.test/page'))
  for (const baseUrl of ['/api', 'https://app.example.test/api']) {
    const { send, devtools } = await setUpDevtools(undefined, {
      options: { ...instant.options, baseUrl },
    })
    devtools.addRule({ match, status: 500 })
    expect((await send({ params: { q: 'café', token: 'abc' } })).meta.status).toBe(500)
  }
})

test('a held request keeps its record through clear and the limit', async () => {
  const { send, devtools } = await setUpDevtools(undefined, { ...instant, limit: 2 })
  devtools.addRule({ match: '/held', hold: true })
  const held = send({ url: '/held' })
  await turn()
  for (let count = 0; count < 3; count++) await send()
  expect(devtools.records().map(({ held }) => held)).toEqual([true, false])
  devtools.clear()
  expect(devtools.records().map(({ held }) => held)).toEqual([true])
  devtools.release(held.requestId)
  expect(await held.unwrap()).toBe('real')
})
