import { afterEach, describe, expect, test, vi } from 'vitest'
import { abortRequests, createRequestMiddleware, defineRequest, whenIdle } from '../../src'
import { createTestStore, setUp } from '../support/store'

afterEach(() => vi.unstubAllEnvs())

const bug = new Error('bug')

describe.each(['reducer', 'subscriber'])('a %s that throws', (where) => {
  async function throwingOn(type) {
    const check = (action) => {
      if (action.type === type && action.meta.arg === 'bad') throw bug
    }
    const store = await setUp(
      ({ json }) => json(1),
      { retry: 2 },
      (_, action) => {
        if (where === 'reducer') check(action)
        return action
      },
    )
    if (where === 'subscriber') store.subscribe(() => check(store.getState()))
    return store
  }

  test('on SUCCESS rejects the handle, with no FAILURE and no retry, and the lane moves on', async () => {
    const { send, server, types } = await throwingOn('X_SUCCESS')
    const [bad, good] = ['bad', 'good'].map((arg) => send({ concurrency: 'queue' }, arg))
    await expect(bad).rejects.toBe(bug)
    await expect(bad.unwrap()).rejects.toBe(bug)
    expect(await good.unwrap()).toBe(1)
    expect(types()).not.toContain('X_FAILURE')
    expect(server.exchanges).toHaveLength(2)
  })

  test.each(['queue', 'dedupe'])(
    'on STARTED throws from dispatch and sends nothing (%s)',
    async (concurrency) => {
      const { send, server, dispatch } = await throwingOn('X_STARTED')
      expect(() => send({ concurrency }, 'bad')).toThrow(bug)
      expect(() => send({ concurrency }, 'bad')).toThrow(bug)
      expect(await send({ concurrency }, 'good').unwrap()).toBe(1)
      await dispatch(whenIdle())
      expect(server.exchanges).toHaveLength(1)
    },
  )

  test('on a superseded FAILURE rejects that handle alone', async () => {
    const { send } = await throwingOn('X_FAILURE')
    const [bad, good] = ['bad', 'good'].map((arg) => send({ concurrency: 'latest' }, arg))
    await expect(bad).rejects.toBe(bug)
    expect(await good.unwrap()).toBe(1)
  })
})

describe('a malformed spec throws before anything is dispatched', () => {
  test.each([
    [{ url: undefined }, 'X: option "url" must be a string.'],
    [{ timout: 5 }, /^X: option "timout" is unknown; use one of url, .*timeout/],
    [{ timeout: '5' }, 'X: option "timeout" must be milliseconds above 0, or false for none.'],
    [{ timeout: 0 }, '"timeout" must be'],
    [{ concurrency: 'last' }, 'must be one of parallel, latest, queue, dedupe.'],
    [{ retry: { limt: 1 } }, '"retry" must be a count, false, or { limit: a number'],
    [{ retry: true }, '"retry" must be'],
    [{ init: { headers: {} } }, 'which are options of their own'],
    [{ headers: { a: Promise.resolve('') } }, '"headers" must be an object of strings'],
    [{ charset: 'klingon' }, 'must be the name of an encoding'],
    [{ condition: async () => false }, 'must be a function that is not async'],
    [{ params: new Map([['a', 1]]) }, '"params" must be a plain object'],
    [{ schema: {} }, 'must be a Standard Schema'],
    [{ signal: new AbortController() }, 'must be an AbortSignal'],
    [{ constructor: 1 }, '"constructor" is unknown'],
    [{ cache: { ttl: 1 } }, `X: option "cache" needs cachePlugin() in the middleware's plugins.`],
  ])('%o', (spec, message) => {
    const { send, actions } = createTestStore()
    expect(() => send(spec)).toThrow(TypeError)
    expect(() => send(spec)).toThrow(message)
    expect(actions).toEqual([])
  })

  test('in production too, for a missing url or an unknown option', async () => {
    vi.stubEnv('NODE_ENV', 'production')
    const plugin = () => ({ options: { extra: [() => true, ''] } })
    const { send, dispatch } = createTestStore({
      fetch: async () => Response.json(1),
      plugins: [plugin],
    })
    expect(() => dispatch({ type: 'X', meta: { request: {} } })).toThrow(
      new TypeError('X: invalid option "url"'),
    )
    expect(() => send({ cache: {} })).toThrow(new TypeError('X: invalid option "cache"'))
    expect(await send({ extra: 1, cache: undefined, timeout: 50_000 }).unwrap()).toBe(1)
  })
})

test.each([
  [
    () => createRequestMiddleware({ baseURL: '/' }),
    'createRequestMiddleware: option "baseURL" is unknown',
  ],
  [() => createRequestMiddleware({ baseUrl: '/a?k=1' }), 'without "?" or "#"'],
  [() => createRequestMiddleware({ dispatch() {} }), 'with the parentheses'],
  [() => createTestStore({ plugins: [() => () => ({})] }), 'A plugin must return its hooks'],
  [() => defineRequest('X', { url: '/' }), 'a function that returns the spec'],
  [() => defineRequest('X', () => {})(), 'X: return a spec'],
  [() => abortRequests(() => {}), 'key must be a string'],
])('misuse %# is explained', (misuse, message) => {
  expect(misuse).toThrow(message)
})

test('a baseUrl without its scheme is refused, and a relative one in Node names the fix', async () => {
  expect(() => createTestStore({ baseUrl: 'localhost:4000' })).toThrow('a path or an absolute URL')
  expect((await createTestStore({ baseUrl: '/api' }).send()).payload).toEqual({
    kind: 'setup',
    message: 'GET /api/x failed: ERR_INVALID_URL; in Node, baseUrl or url must be absolute',
  })
})

test("types in a creator's spec are refused, since its lifecycle creators would miss them", () => {
  const create = defineRequest('X', () => ({ url: '/x', types: { success: 'DONE' } }))
  expect(create).toThrow("X: give { types } as defineRequest's third argument.")
})
