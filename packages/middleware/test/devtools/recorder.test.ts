import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test, vi } from 'vitest'
import { createDevtools } from '../../src/devtools'
import { turn } from '../support/store'
import { setUpDevtools } from './support'

test('a record tells the whole life of a request', async () => {
  const { send, last, server } = await setUpDevtools((exchange, index) =>
    index ? exchange.json({ n: 1 }) : exchange.json('busy', 503),
  )
  const handle = send(
    { method: 'PUT', body: { a: 1 }, retry: { delay: () => 5 }, transform: ({ n }) => n },
    'arg',
  )
  expect(last()).toMatchObject({ requestId: handle.requestId, type: 'X', outcome: 'pending' })
  await handle

  const request = {
    method: 'PUT',
    url: `${server.url}/x`,
    body: '{"a":1}',
    headers: { 'content-type': 'application/json' },
  }
  expect(last()).toMatchObject({
    outcome: 'success',
    attempts: [
      { request, failure: 'http', reply: { status: 503, body: 'busy' } },
      { request, reply: { status: 200 } },
    ],
    waits: [{ kind: 'backoff' }],
    reply: { status: 200, body: { n: 1 } },
    actions: [
      { action: { type: 'X_STARTED', meta: { key: 'X', arg: 'arg' } }, changes: [] },
      {
        action: { type: 'X_SUCCESS', payload: 1 },
        changes: [{ path: 'slice.data', before: null, after: 1 }],
      },
    ],
    changedPaths: ['slice.data'],
  })
  const { attempts, waits, duration } = last()
  const times = [attempts[0], waits[0]]
    .flatMap(({ start, end }) => [start, end])
    .concat(attempts[1].end, duration)
  expect(times).toEqual(times.toSorted((a, b) => a - b))
})

test('it shows what was queued, joined, superseded and timed out, and nothing that was skipped', async () => {
  const { send, devtools } = await setUpDevtools()
  const handles = ['queue', 'dedupe', 'latest'].flatMap((concurrency) =>
    [1, 2].map(() => send({ concurrency, key: concurrency, timeout: 10 })),
  )
  await Promise.all([...handles, send({ condition: () => false })])
  const flagsOf = (record) =>
    ['queued', 'joined', 'superseded'].filter((flag) => record[flag]).join()
  expect(
    devtools
      .records()
      .map((record) => [flagsOf(record), record.outcome, record.attempts[0].failure]),
  ).toEqual([
    ['', 'timeout', 'timeout'],
    ['queued', 'timeout', 'timeout'],
    ['joined', 'timeout', 'timeout'],
    ['superseded', 'aborted', 'aborted'],
    ['', 'timeout', 'timeout'],
  ])
})

test('a success after a newer one of its lane is stale', async () => {
  const { send, server, devtools } = await setUpDevtools()
  const handles = []
  for (const key of ['other', 'lane', 'lane']) {
    handles.push(send({ key }))
    await server.received(handles.length - 1)
  }
  for (const index of [2, 1, 0]) await (server.exchanges[index].json(index), handles[index])
  expect(devtools.records().map(({ stale }) => stale)).toEqual([false, true, false])
})

test("the changes of a request that a subscriber triggers are that request's own", async () => {
  const reducer = (state = {}, { meta }) => (meta ? { ...state, [meta.key]: Math.random() } : state)
  const { send, subscribe, devtools } = await setUpDevtools((exchange) => exchange.json(1), {
    reducer,
  })
  const stop = subscribe(() => (stop(), send({ key: 'inner' })))
  await send({ key: 'outer' })
  expect(devtools.records().map(({ changedPaths }) => changedPaths)).toEqual([['outer'], ['inner']])
})

test('a request whose STARTED throws is not left pending', async () => {
  const reducer = (state, { meta }) => (meta ? JSON.parse('{') : null)
  const { send, last } = await setUpDevtools(undefined, { reducer })
  expect(send).toThrow(SyntaxError)
  expect(last().outcome).toBe('setup')
})

test('it keeps the newest records, and tells subscribers once a tick', async () => {
  const { send, devtools } = await setUpDevtools(undefined, { limit: 2 })
  const listener = vi.fn()
  const unsubscribe = devtools.subscribe(listener)
  for (const key of ['a', 'b', 'c']) send({ key }).abort()
  await turn()
  expect(devtools.records().map(({ key }) => key)).toEqual(['b', 'c'])
  expect(devtools.records()).toBe(devtools.records())
  expect(listener).toHaveBeenCalledOnce()
  unsubscribe()
  devtools.clear()
  await turn()
  expect([devtools.records(), listener.mock.calls.length]).toEqual([[], 1])
})

test('the app gets the same with it as without, also when it breaks', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const data = { token: 'abcdefgh', list: [1] }
  const { send, devtools, server } = await setUpDevtools((exchange) => exchange.json(data))
  const broken = () => JSON.parse('{')
  devtools.subscribe(broken)
  devtools.addRule({ match: broken, fail: true })
  const arg = Object.defineProperty({}, 'trap', { get: broken, enumerable: true })
  expect(await send({ method: 'POST', body: data }, arg).unwrap()).toEqual(data)
  expect(JSON.parse(server.exchanges[0].body)).toEqual(data)
  expect(logged).toHaveBeenCalled()
})

test('circular, binary and deep values are summarised', async () => {
  const depth = 100_000
  const { send, devtools } = await setUpDevtools((exchange) =>
    exchange.send('['.repeat(depth) + ']'.repeat(depth), 'application/json'),
  )
  const arg = { file: new Blob(['abc']), when: new Date(0), big: 1n }
  arg.self = arg
  await send({ method: 'POST', body: new Uint8Array(9), responseType: 'blob' }, arg)
  await send().unwrap()

  const [binary, deep] = JSON.parse(JSON.stringify(devtools.records()))
  expect(binary.actions[0].action.meta.arg).toEqual({
    file: '[Blob, 3 bytes]',
    when: '1970-01-01T00:00:00.000Z',
    big: '1',
    self: '[circular]',
  })
  expect(binary.attempts[0].request).toMatchObject({
    body: '[Uint8Array, 9 bytes]',
    fidelity: 'omitted',
  })
  expect(binary.reply).toMatchObject({ body: '[Blob, 200000 bytes]', fidelity: 'omitted' })
  expect(JSON.stringify(deep.reply.body)).toMatch(/^\[{32}"\[nested too deep]"]{32}$/)
  expect(devtools.toTest() + JSON.stringify(devtools.toHar())).toContain('nested too deep')
})

test.each([
  ['text', () => `"${'word '.repeat(2e6)}"`],
  ['list', () => `[${'{"id":1},'.repeat(1.1e6)}0]`],
])('a 10 MB %s is read only in part, and does not stay in memory', async (_, makeBody) => {
  setFlagsFromString('--expose-gc')
  const collect = runInNewContext('gc')
  const heap = async () => (await turn(), /./.test('x'), collect(), process.memoryUsage().heapUsed)
  const fetch = async () =>
    new Response(makeBody(), { headers: { 'content-type': 'application/json' } })
  const { send, actions, devtools, last } = await setUpDevtools(undefined, {
    options: { fetch },
    reducer: () => null,
  })
  for (let count = 0; count < 4; count++) await send()
  actions.length = 0

  expect(last().reply.fidelity).toBe('shortened')
  expect(JSON.stringify(last()).length).toBeLessThan(200_000)
  const before = await heap()
  devtools.clear()
  expect(before - (await heap())).toBeLessThan(5e6)
})

test('abort ends a pending request, and resend repeats one whose signal has aborted since', async () => {
  const { send, devtools, types, server } = await setUpDevtools()
  const controller = new AbortController()
  const { requestId } = send({ signal: controller.signal, headers: { authorization: 'secret' } })
  await server.received(0)
  expect([devtools.abort(requestId), devtools.abort(requestId)]).toEqual([true, false])
  controller.abort()
  expect(devtools.resend(requestId)).toBe(true)
  expect((await server.received(1)).headers.authorization).toBe('secret')
  expect(types()).toEqual(['X_STARTED', 'X_FAILURE', 'X_STARTED'])
})

test.each([{ limit: 0 }, { redact: 'x' }, { max: 1 }])(
  'bad options are explained: %o',
  (options) => {
    expect(() => createDevtools(options)).toThrow(
      `createDevtools: option "${Object.keys(options)}"`,
    )
  },
)
