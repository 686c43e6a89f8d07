import { expect, test, vi } from 'vitest'
import { createDevtools } from '../../src/devtools'
import { createTestStore, turn } from '../support/store'

function setUp() {
  const devtools = createDevtools()
  const fetch = async () => Response.json(null)
  const store = createTestStore({ fetch, plugins: [devtools.plugin] })
  const call = (run, spec?) => store.dispatch({ type: 'SDK', meta: { request: { run, ...spec } } })
  return { ...store, devtools, call, last: () => devtools.records().at(-1) }
}

test('a run request has a record, with its attempts and without its secrets', async () => {
  const { call, last } = setUp()
  const run = vi
    .fn()
    .mockRejectedValueOnce({ response: { status: 503, data: 'busy' } })
    .mockResolvedValue({ id: 1, token: 'abc' })
  await call(run, { retry: { delay: () => 0, methods: ['RUN'] } })
  expect(last()).toMatchObject({
    run: true,
    method: 'RUN',
    url: '',
    outcome: 'success',
    attempts: [{ failure: 'http', reply: { status: 503, body: 'busy' } }, { failure: undefined }],
    reply: { status: 200, body: { id: 1, token: '[redacted]' } },
  })
})

test('its attempt ends with its timeout, though the function never does', async () => {
  const { call, last } = setUp()
  await call(() => new Promise(() => {}), { timeout: 1 })
  expect(last().attempts).toMatchObject([{ failure: 'timeout', end: expect.any(Number) }])
})

test.each([
  [{ status: 500 }, { kind: 'http', status: 500 }],
  [{ fail: true }, { kind: 'network' }],
])('the rule %o answers in its place', async (rule, failure) => {
  const { call, devtools } = setUp()
  const run = vi.fn()
  devtools.addRule({ match: 'sdk run', ...rule })
  expect((await call(run)).payload).toMatchObject(failure)
  expect(run).not.toHaveBeenCalled()
})

test('its result can be held, and it can be sent again', async () => {
  const { call, devtools, last } = setUp()
  const run = vi.fn(async () => 'real')
  devtools.addRule({ hold: true })
  const handle = call(run)
  await turn()
  expect(last()).toMatchObject({ held: true, outcome: 'pending' })
  devtools.release()
  expect(await handle.unwrap()).toBe('real')
  devtools.resend(handle.requestId)
  expect(run).toHaveBeenCalledTimes(2)
  devtools.abort(last().requestId)
})

test('toCurl and toHar say that they cannot show it', async () => {
  const { call, send, devtools } = setUp()
  await send()
  expect(devtools.toHar().log).not.toHaveProperty('comment')
  const { meta } = await call(async () => 1)
  expect(() => devtools.toCurl(meta.requestId)).toThrow('SDK is a run request')
  expect(devtools.toHar().log).toMatchObject({
    entries: [{ request: { method: 'GET' } }],
    comment: 'Left out are run requests, whose traffic devtools cannot see: SDK.',
  })
})
