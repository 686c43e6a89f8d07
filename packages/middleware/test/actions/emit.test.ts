import { configureStore } from '@reduxjs/toolkit'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { describe, expect, test, vi } from 'vitest'
import {
  cachePlugin,
  createRequestMiddleware,
  defineRequest,
  extendRequest,
  resetRequests,
} from '../../src'
import { startServer } from '../support/server'
import { setUp } from '../support/store'

const emit = {
  started: (topic) => ({ type: 'requested', topic }),
  success: (posts, topic) => ({ type: 'received', posts, topic }),
  failure: ({ kind }, topic) => ({ type: 'failed', kind, topic }),
}
const define = (spec = {}, callbacks: object = emit) =>
  defineRequest('POSTS', (topic) => ({ url: `/${topic}`, ...spec }), { emit: callbacks })

const answer = ({ url, json }) => url === '/hang' || json([url], url === '/down' ? 500 : 200)
const throwOn = (type) => (state, action) => {
  if (action.type === type) throw new Error(`bug in ${type}`)
  return state ?? {}
}
const SUCCEEDED = ['POSTS_STARTED', 'requested', 'POSTS_SUCCESS', 'received']
const FAILED = ['POSTS_STARTED', 'requested', 'POSTS_FAILURE', 'failed']

test('each emitted action follows its lifecycle action, before the handle resolves', async () => {
  const { dispatch, actions, types } = await setUp(answer)
  const handle = dispatch(define()('cats'))
  expect(types()).toEqual(['POSTS_STARTED', 'requested'])
  expect((await handle).type).toBe('POSTS_SUCCESS')
  expect(types()).toEqual(SUCCEEDED)
  expect(actions[3]).toEqual({ type: 'received', posts: ['/cats'], topic: 'cats' })
  expect(Object.getOwnPropertySymbols(actions[2].meta)).toEqual([])
})

test.each([
  ['http', 'down', () => {}],
  ['aborted', 'hang', (handle) => handle.abort()],
])('a failure of kind %s is emitted with the argument', async (kind, topic, act) => {
  const { dispatch, actions, types } = await setUp(answer)
  const handle = dispatch(define()(topic))
  act(handle)
  await handle
  expect(types()).toEqual(FAILED)
  expect(actions[3]).toEqual({ type: 'failed', kind, topic })
})

test('a missing callback, or one that returns undefined, dispatches nothing', async () => {
  const { dispatch, types } = await setUp(answer)
  await dispatch(define({}, { success() {} })('a'))
  expect(types()).toEqual(['POSTS_STARTED', 'POSTS_SUCCESS'])
})

test('a sensitive request still gives its argument to emit', async () => {
  const { dispatch, actions } = await setUp(answer)
  await dispatch(define({ sensitive: true })('a'))
  expect(actions[3].topic).toBe('a')
})

describe('there is one call for each lifecycle action', () => {
  test('so a skipped request emits nothing', async () => {
    const { dispatch, types } = await setUp(answer)
    await dispatch(define({ condition: () => false })('a'))
    expect(types()).toEqual([])
  })

  test('so a duplicate that joins another emits nothing', async () => {
    const { dispatch, types } = await setUp(answer)
    const load = define({ concurrency: 'dedupe' })
    await Promise.all([dispatch(load('a')), dispatch(load('a'))])
    expect(types()).toEqual(SUCCEEDED)
  })

  test('so a cache hit emits', async () => {
    const { dispatch, types, server } = await setUp(answer, { plugins: [cachePlugin()] })
    const load = define({ cache: { ttl: 60_000 } })
    await dispatch(load('a'))
    await dispatch(load('a'))
    expect(types()).toEqual([...SUCCEEDED, ...SUCCEEDED])
    expect(server.exchanges).toHaveLength(1)
  })

  test('so a superseded request balances its start before the next one starts', async () => {
    const { dispatch, types } = await setUp(answer)
    const load = define({ concurrency: 'latest' })
    await Promise.all([dispatch(load('hang')), dispatch(load('a'))])
    expect(types()).toEqual([...FAILED, ...SUCCEEDED])
  })
})

describe('a reaction to the lifecycle action comes after the emitted one', () => {
  test.each([
    ['POSTS_SUCCESS', [...SUCCEEDED, resetRequests.type]],
    ['POSTS_STARTED', [...FAILED, resetRequests.type]],
  ])('a reset by a subscriber on %s', async (trigger, expected) => {
    const { dispatch, subscribe, types } = await setUp(answer)
    subscribe(() => types().at(-1) === trigger && dispatch(resetRequests()))
    await dispatch(define()('a'))
    expect(types()).toEqual(expected)
  })

  test('an abort by signal, which enters the middleware as no action', async () => {
    const { dispatch, subscribe, types } = await setUp(answer)
    const controller = new AbortController()
    const older = dispatch(define({ signal: controller.signal })('hang'))
    subscribe(() => types().at(-1) === 'POSTS_SUCCESS' && controller.abort())
    await Promise.all([older, dispatch(define()('a'))])
    expect(types().slice(-4)).toEqual(['POSTS_SUCCESS', 'received', 'POSTS_FAILURE', 'failed'])
  })
})

test('emitted actions pass every middleware, and an earlier one may copy actions', async () => {
  const { url } = await startServer(answer)
  const seen = []
  const copying = () => (next) => (action) => {
    seen.push(action.type)
    return next({ ...action, meta: { ...action.meta, at: 1 } })
  }
  const store = createStore(
    (log = [], { type }) => [...log, type],
    applyMiddleware(copying, createRequestMiddleware({ baseUrl: url })),
  )
  await store.dispatch(define()('a'))
  expect(seen).toEqual(['POSTS', ...SUCCEEDED])
  expect(store.getState().slice(1)).toEqual(SUCCEEDED)
})

test("Redux Toolkit's checks have nothing to report", async () => {
  const { url } = await startServer(answer)
  const error = vi.spyOn(console, 'error')
  const store = configureStore({
    reducer: (state = 0) => state,
    middleware: (getDefault) => getDefault().prepend(createRequestMiddleware({ baseUrl: url })),
  })
  await store.dispatch(define()('a')).unwrap()
  expect(error).not.toHaveBeenCalled()
})

describe("an error is treated as a reducer's", () => {
  const fail = () => {
    throw new Error('bug in emit')
  }

  test('on STARTED it is thrown, nothing is sent, and a FAILURE follows', async () => {
    const { dispatch, types, server } = await setUp(answer)
    expect(() => dispatch(define({}, { ...emit, started: fail })('a'))).toThrow('bug in emit')
    expect(types()).toEqual(['POSTS_STARTED', 'POSTS_FAILURE', 'failed'])
    await dispatch(define()('b'))
    expect(server.exchanges.map(({ url }) => url)).toEqual(['/b'])
  })

  test('on SUCCESS it rejects the handle, and there is no FAILURE', async () => {
    const { dispatch, types } = await setUp(answer, {}, throwOn('received'))
    await expect(dispatch(define()('a'))).rejects.toThrow('bug in received')
    expect(types()).toEqual(['POSTS_STARTED', 'requested', 'POSTS_SUCCESS'])
  })

  test('it does not keep a reaction from being dispatched', async () => {
    const { dispatch, subscribe, types } = await setUp(answer)
    subscribe(() => types().at(-1) === 'POSTS_SUCCESS' && dispatch(resetRequests()))
    await expect(dispatch(define({}, { success: fail })('a'))).rejects.toThrow('bug in emit')
    expect(types().at(-1)).toBe(resetRequests.type)
  })

  test('a reducer that throws on SUCCESS does not leave the old reducers loading', async () => {
    const { dispatch, types } = await setUp(answer, {}, throwOn('POSTS_SUCCESS'))
    await expect(dispatch(define()('a'))).rejects.toThrow('bug in POSTS_SUCCESS')
    expect(types()).toEqual(['POSTS_STARTED', 'requested', 'received', 'courier/unreduced'])
  })

  test('a STARTED that no reducer took emits nothing, then or later', async () => {
    const { dispatch, types } = await setUp(answer, {}, throwOn('POSTS_STARTED'))
    expect(() => dispatch(define()('a'))).toThrow('bug in POSTS_STARTED')
    dispatch({ type: 'later' })
    expect(types()).toEqual(['later'])
  })
})

test("extendRequest keeps a creator's emit, and replaces only the stages that it gives", async () => {
  const { dispatch, types } = await setUp(answer)
  await dispatch(extendRequest(define(), () => ({ retry: 1 }))('a'))
  const success = () => ({ type: 'extended' })
  await dispatch(extendRequest(define(), () => ({}), { emit: { success } })('a'))
  expect(types()).toEqual([...SUCCEEDED, ...SUCCEEDED.slice(0, 3), 'extended'])
})

test.each([
  [{ succes() {} }, 'option "succes" is unknown; use one of started, success, failure'],
  [{ success: { type: 'received' } }, 'option "success" must be a function'],
  [() => {}, 'emit must be an object'],
])('a malformed emit is refused: %o', (callbacks, message) => {
  expect(() => define({}, callbacks)).toThrow(message)
})
