import { expect, test, vi } from 'vitest'
import { createCommand } from '../../src'
import { createTestStore, setUp } from '../support/store'

test('hooks nest by stage, then by plugin order', async () => {
  const log = []
  const hook = (name) => (_, next) => (log.push(name), next())
  const plugin = (name) => () => ({
    exchange: hook(`exchange ${name}`),
    attempt: hook(`attempt ${name}`),
    send: hook(`send ${name}`),
  })
  const { send } = await setUp(({ json }, index) => json(1, index ? 200 : 503), {
    plugins: [plugin('a'), plugin('b')],
    retry: { delay: () => 0 },
  })
  await send()
  const attempt = ['attempt a', 'attempt b', 'exchange a', 'exchange b']
  expect(log).toEqual(['send a', 'send b', ...attempt, ...attempt])
})

test('a plugin adds an option, changes what is sent and adds to meta', async () => {
  const plugin = () => ({
    options: { version: [Number.isInteger, 'a whole number'] },
    exchange: async ({ spec }, next, http) => ({
      ...(await next({ ...http, url: `${http.url}/v${spec.version}` })),
      meta: { versioned: true },
    }),
  })
  const { send } = await setUp(({ json, url }) => json(url), { plugins: [plugin] })
  expect(await send({ version: 2 })).toMatchObject({ payload: '/x/v2', meta: { versioned: true } })
  expect(() => send({ version: 'two' })).toThrow('X: option "version" must be a whole number.')
})

test('a command runs every handler, returns the first result and reaches no reducer', () => {
  const heard = vi.fn()
  const plugins = [
    () => ({ commands: { ping: heard } }),
    () => ({ commands: { ping: (n) => n + 1 } }),
  ]
  const { dispatch, actions } = createTestStore({ plugins })
  expect(dispatch(createCommand('ping', 1))).toBe(2)
  expect(heard).toHaveBeenCalledWith(1)
  expect(actions).toEqual([])
  expect(() => dispatch(createCommand('pong', 1, 'pongPlugin()'))).toThrow(
    'pong needs pongPlugin() in',
  )
})

test('observers are notified of each step', async () => {
  const heard = []
  const observe = ({ meta }, event) => heard.push(`${meta.arg} ${event.type}`)
  const { send } = await setUp(({ json }) => json(1, 503), { plugins: [() => ({ observe })] })
  send({ concurrency: 'dedupe' }, 'a')
  send({ concurrency: 'dedupe' }, 'a')
  send({ concurrency: 'queue' }, 'b')
  await send({ concurrency: 'latest', retry: { limit: 1, delay: () => 0 } }, 'c')
  expect(heard.filter((line) => !line.includes('dispatch'))).toEqual([
    'a joined',
    'b queued',
    'b superseded',
    'a superseded',
    'c backoff',
  ])
  expect(heard.filter((line) => line.includes('dispatch'))).toHaveLength(12)
})

test.each([
  [
    'throws',
    () => {
      throw new Error('bug')
    },
  ],
  ['returns nothing', async () => {}],
])('a hook that %s ends the request with a FAILURE', async (_, hook) => {
  for (const stage of ['send', 'attempt', 'exchange']) {
    const { send, types } = createTestStore({ plugins: [() => ({ [stage]: hook })] })
    expect((await send()).payload.kind).toBe('setup')
    expect(types()).toEqual(['X_STARTED', 'X_FAILURE'])
  }
})

test('an observer or cleanup that throws is logged and changes nothing', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const fail = () => {
    throw new Error('bug')
  }
  const plugin = () => ({ observe: fail, send: (request, next) => (request.onEnd(fail), next()) })
  const { send } = await setUp(({ json }) => json(1), { plugins: [plugin] })
  expect(await send().unwrap()).toBe(1)
  expect(logged).toHaveBeenCalledTimes(5)
})

test('next sends nothing after an abort, and never a stream twice', async () => {
  const fetch = vi.fn(async () => new Response())
  const twice = async (_, next) => (await next(), next())
  const { send } = createTestStore({ fetch, plugins: [() => ({ send: twice })] })
  send().abort()
  expect((await send({ method: 'PUT', body: new Blob([]).stream() })).payload.kind).toBe('setup')
  expect(fetch).toHaveBeenCalledTimes(2)
})
