import axios from 'axios'
import ky from 'ky'
import ky1 from 'ky-1'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import {
  authPlugin,
  cachePlugin,
  defineRequest,
  invalidateTags,
  watchPlugin,
  watchRequest,
} from '../../src'
import { startServer } from '../support/server'
import { createTestStore, turn } from '../support/store'

afterEach(() => vi.useRealTimers())

const call = (run, options?) => defineRequest('CALL', () => ({ run, ...options }))()
const rejecting = (error) => () => Promise.reject(error)
const withStatus = (status) => Object.assign(new Error('refused'), { status })
const noDelay = { limit: 2, delay: () => 0 }

describe('the value', () => {
  test('is the data, untouched, with status 200 and no headers', async () => {
    const { dispatch, types } = createTestStore()
    const value = { status: 500, data: new Map() }
    const { payload, meta } = await dispatch(call(async () => value))
    expect(payload).toBe(value)
    expect(meta).toMatchObject({ status: 200, headers: {}, key: 'CALL' })
    expect(types()).toEqual(['CALL_STARTED', 'CALL_SUCCESS'])
  })

  test('may come from a thenable, or be undefined', async () => {
    const { dispatch } = createTestStore()
    expect(await dispatch(call(() => ({ then: (resolve) => resolve(7) }))).unwrap()).toBe(7)
    expect((await dispatch(call(async () => {}))).type).toBe('CALL_SUCCESS')
  })

  test('goes through schema and transform', async () => {
    const { dispatch } = createTestStore()
    const options = { schema: z.number(), transform: (count) => count + 1 }
    expect(await dispatch(call(async () => 1, options)).unwrap()).toBe(2)
    expect((await dispatch(call(async () => 'one', options))).payload.kind).toBe('invalid')
  })

  test('may depend on the state, also in a hand-written action', async () => {
    const { dispatch } = createTestStore({}, () => ({ user: 'ada' }))
    const run = async ({ getState }) => getState().user
    expect(await dispatch({ type: 'WHO', meta: { request: { run } } }).unwrap()).toBe('ada')
  })
})

describe('an error', () => {
  const clients = {
    axios: (url, signal) => axios.post(url, {}, { signal, proxy: false }),
    'ky 1': (url, signal) => ky1.post(url, { signal }).json(),
    'ky 2': (url, signal) => ky.post(url, { signal }).json(),
  }

  test.each(Object.entries(clients))('of %s is read as its response', async (_, post) => {
    const server = await startServer(({ json }) => json({ field: 'title' }, 422, { 'x-id': '1' }))
    const { dispatch } = createTestStore()
    const { payload, meta } = await dispatch(call(({ signal }) => post(server.url, signal)))
    expect(payload).toEqual({
      kind: 'http',
      status: 422,
      body: { field: 'title' },
      message: 'CALL failed: status 422',
    })
    expect(meta.headers['x-id']).toBe('1')
  })

  test.each(Object.entries(clients))(
    'of %s for a broken connection is network',
    async (_, post) => {
      const server = await startServer(({ response }) => response.destroy())
      const { dispatch } = createTestStore()
      const send = () => dispatch(call(({ signal }) => post(server.url, signal)))
      expect((await send()).payload.kind).toBe('network')
      await server.close()
      expect((await send()).payload.kind).toBe('network')
    },
  )

  test('of any other kind is invalid, with what it says as plain data', async () => {
    const { dispatch } = createTestStore()
    const declined = Object.assign(new RangeError('Card declined'), { code: 'card', key: 'secret' })
    expect((await dispatch(call(rejecting(declined)))).payload).toEqual({
      kind: 'invalid',
      message: 'CALL failed: Card declined',
      body: { name: 'RangeError', code: 'card', message: 'Card declined' },
    })
    expect((await dispatch(call(rejecting('no')))).payload.body).toEqual({ message: 'no' })
    const bug = await dispatch(call(() => undefined.field))
    expect(bug.payload).toMatchObject({ kind: 'invalid', body: { name: 'TypeError' } })
  })
})

describe('the life of a call', () => {
  test.each(['abort', 'timeout'])('an %s ends it, and fires its signal', async (cause) => {
    vi.useFakeTimers()
    const { dispatch } = createTestStore({ timeout: 100 })
    const run = vi.fn(() => new Promise(() => {}))
    const handle = dispatch(call(run))
    if (cause === 'abort') handle.abort()
    else vi.advanceTimersByTime(100)
    expect((await handle).payload.kind).toBe(cause === 'abort' ? 'aborted' : 'timeout')
    expect(run.mock.calls[0][0].signal.aborted).toBe(true)
  })

  test('only its own retry repeats it', async () => {
    const { dispatch } = createTestStore({ retry: noDelay })
    const [inherited, own, refused] = [503, 503, 422].map((s) => vi.fn(rejecting(withStatus(s))))
    await dispatch(call(inherited))
    await dispatch(call(own, { retry: noDelay }))
    await dispatch(call(refused, { retry: noDelay }))
    expect([inherited, own, refused].map((run) => run.mock.calls.length)).toEqual([1, 3, 1])
  })

  test('latest drops an older call that ignores its signal', async () => {
    const { dispatch, actions } = createTestStore()
    let finishOlder
    const options = { concurrency: 'latest' }
    dispatch(call(() => new Promise((resolve) => (finishOlder = resolve)), options))
    await dispatch(call(async () => 'new', options))
    finishOlder('old')
    await turn()
    const successes = actions.filter(({ type }) => type === 'CALL_SUCCESS')
    expect(successes.map(({ payload }) => payload)).toEqual(['new'])
  })

  test('an option that needs HTTP is refused beside it', () => {
    const { dispatch } = createTestStore()
    expect(() => dispatch(call(vi.fn(), { params: { a: 1 } }))).toThrow('"params" does nothing')
    expect(() => dispatch(call(vi.fn(), { url: '/x' }))).toThrow('"url" does nothing')
  })
})

describe('with plugins', () => {
  test.each([{ concurrency: 'dedupe' }, { cache: { ttl: 60_000 } }])(
    '%o goes by type and argument',
    async (options) => {
      const { dispatch } = createTestStore({ plugins: [cachePlugin()] })
      const load = vi.fn(async (value) => value)
      const [getA, getB] = ['A', 'B'].map((type) =>
        defineRequest(type, (id) => ({ run: () => load(type + id), ...options })),
      )
      const results = []
      for (const action of [getA(1), getA(1), getA(2), getB(1)]) {
        results.push(dispatch(action).unwrap())
        if (options.cache) await turn()
      }
      expect(await Promise.all(results)).toEqual(['A1', 'A1', 'A2', 'B1'])
      expect(load).toHaveBeenCalledTimes(3)
    },
  )

  test('a 401 refreshes the token, and the call is made again', async () => {
    let token = 'old'
    const refresh = async () => void (token = 'new')
    const { dispatch } = createTestStore({ plugins: [authPlugin({ refresh })] })
    const run = async () => (token === 'new' ? 'in' : Promise.reject(withStatus(401)))
    expect(await dispatch(call(run)).unwrap()).toBe('in')
  })

  test('a watched call runs again when its tag is invalidated', async () => {
    const { dispatch } = createTestStore({ plugins: [cachePlugin(), watchPlugin()] })
    const run = vi.fn(async () => 1)
    const stop = dispatch(watchRequest(call(run, { tags: ['a'] })))
    await turn()
    dispatch(invalidateTags(['a']))
    await vi.waitFor(() => expect(run).toHaveBeenCalledTimes(2))
    stop()
  })
})
