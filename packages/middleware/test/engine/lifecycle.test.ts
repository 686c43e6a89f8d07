import { configureStore, createAsyncThunk, createReducer } from '@reduxjs/toolkit'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { describe, expect, test, vi } from 'vitest'
import {
  createRequestMiddleware,
  defineRequest,
  isFailure,
  isStarted,
  isSuccess,
  RequestError,
  whenIdle,
} from '../../src'
import { startServer } from '../support/server'
import { createTestStore, setUp } from '../support/store'

const getExpense = defineRequest('GET_EXPENSE', (id) => ({ url: '/expenses/:id', path: { id } }))

describe('lifecycle actions', () => {
  test('STARTED goes out within dispatch, and SUCCESS carries the data and the response head', async () => {
    const { dispatch, actions } = await setUp(({ json }) =>
      json({ id: 7 }, 201, { 'X-Total': '3', 'Set-Cookie': 'session=1' }),
    )
    const handle = dispatch(getExpense(7))
    const meta = { requestId: handle.requestId, key: 'GET_EXPENSE', arg: 7 }
    expect(actions).toStrictEqual([{ type: 'GET_EXPENSE_STARTED', meta }])

    const final = await handle
    expect(actions[1]).toBe(final)
    expect(final).toStrictEqual({
      type: 'GET_EXPENSE_SUCCESS',
      payload: { id: 7 },
      meta: { ...meta, status: 201, headers: expect.objectContaining({ 'x-total': '3' }) },
    })
    expect(final.meta.headers).not.toHaveProperty('set-cookie')
    expect(await handle.unwrap()).toEqual({ id: 7 })
  })

  test('a 500 resolves the handle with FAILURE, and unwrap throws its fields', async () => {
    const { send } = await setUp(({ json }) => json({ why: 'down' }, 500))
    const handle = send({ params: { token: 'hush' }, headers: { authorization: 'hush' } })
    const failure = {
      kind: 'http',
      message: 'GET /x failed: status 500',
      status: 500,
      body: { why: 'down' },
    }

    const final = await handle
    expect(final).toMatchObject({ type: 'X_FAILURE', error: true, meta: { status: 500 } })
    expect(final.payload).toStrictEqual(failure)
    expect(JSON.stringify(final)).not.toContain('hush')
    const error = await handle.unwrap().catch((error) => error)
    expect(error).toBeInstanceOf(RequestError)
    expect(error).toMatchObject({ ...failure, name: 'RequestError' })
  })

  test('all of them survive a JSON round trip, as the request action does', async () => {
    const { dispatch, send, actions } = await setUp(({ url, json }) =>
      json(1, url === '/x' ? 404 : 200),
    )
    await dispatch(JSON.parse(JSON.stringify(getExpense(1))))
    await send()
    send().abort()
    expect(actions.map(({ type }) => type.split('_').pop()).join()).toBe(
      'STARTED,SUCCESS,STARTED,FAILURE,STARTED,FAILURE',
    )
    expect(JSON.parse(JSON.stringify(actions))).toStrictEqual(actions)
  })

  test("they carry the request action's own meta", async () => {
    const { dispatch, actions } = await setUp(({ json }) => json(1))
    await dispatch({ type: 'X', meta: { source: 'menu', request: { url: '/' } } })
    expect(actions.map(({ meta }) => [meta.source, meta.request])).toEqual([
      ['menu', undefined],
      ['menu', undefined],
    ])
  })

  test('a sensitive request keeps its argument out of them, path included', async () => {
    const { send, actions } = await setUp(({ json }) => json(null, 403))
    const final = await send(
      { url: '/reset/:code', path: { code: 'hush' }, sensitive: true },
      'hush',
    )
    expect(final.payload.message).toBe('GET /reset/:code failed: status 403')
    expect(JSON.stringify(actions)).not.toContain('hush')
  })

  test('`types` keeps the names of an existing app, also through JSON', async () => {
    const types = { started: 'LOAD', success: 'LOADED', failure: 'BROKE' }
    const load = defineRequest('X', (url) => ({ url }), { types })
    const store = await setUp(({ url, json }) => json(1, url === '/a' ? 200 : 500))
    await store.dispatch(load('/a'))
    await store.dispatch(JSON.parse(JSON.stringify(load('/b'))))
    expect(store.types()).toEqual(['LOAD', 'LOADED', 'LOAD', 'BROKE'])
    expect([load.started.type, load.success.type, load.failure.type]).toEqual(Object.values(types))
    expect(store.actions.map(isStarted)).toEqual([true, false, true, false])
    expect(store.actions.map(isSuccess)).toEqual([false, true, false, false])
    expect(store.actions.map(isFailure)).toEqual([false, false, false, true])
  })

  test('the matchers match nothing else', () => {
    const thunk = createAsyncThunk('t', () => 1)
    const others = [
      thunk.pending('id'),
      thunk.fulfilled(1, 'id'),
      getExpense(1),
      { type: 'X_STARTED' },
      null,
    ]
    expect(
      others.filter((action) => isStarted(action) || isSuccess(action) || isFailure(action)),
    ).toEqual([])
  })

  test('their creators make actions for reducer tests', () => {
    const reducer = createReducer(null, (builder) =>
      builder.addCase(getExpense.success, (_, { payload, meta }) => [payload, meta.arg]),
    )
    expect(reducer(null, getExpense.success('lunch', { arg: 1 }))).toEqual(['lunch', 1])
    expect(getExpense.started()).toEqual({ type: 'GET_EXPENSE_STARTED', meta: {} })
    expect(getExpense.failure.match(getExpense.failure({ kind: 'http', message: '' }))).toBe(true)
    expect(getExpense.failure.match(getExpense.started())).toBe(false)
  })
})

describe('in a store', () => {
  test.each([
    { type: 'A' },
    { type: 'A', meta: null },
    { type: 'A', meta: { request: 'id' } },
    { type: 'A', meta: { request: null } },
  ])('%j passes through untouched', (action) => {
    const { dispatch, actions } = createTestStore()
    expect(dispatch(action)).toBe(action)
    expect(actions[0]).toBe(action)
  })

  test('a default configureStore prints no warning, and earlier middleware sees the lifecycle', async () => {
    const [warn, error] = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
    const server = await startServer(({ json }, index) => json({}, index ? 500 : 200))
    const seen = []
    const spy = () => (next) => (action) => (seen.push(action.type), next(action))
    const store = configureStore({
      reducer: (state = [], action) => (isFailure(action) ? [action.payload] : state),
      middleware: (getDefault) =>
        getDefault().prepend(spy, createRequestMiddleware({ baseUrl: server.url })),
    })
    const upload = defineRequest('UP', (body) => ({
      method: 'POST',
      url: '/',
      body,
      transform: () => 1,
    }))
    await store.dispatch(upload(new FormData()))
    await store.dispatch((dispatch) => dispatch(upload(new FormData())))
    await store.dispatch(whenIdle())
    expect(seen.filter((type) => type?.startsWith('UP_'))).toEqual([
      'UP_STARTED',
      'UP_SUCCESS',
      'UP_STARTED',
      'UP_FAILURE',
    ])
    expect([...warn.mock.calls, ...error.mock.calls]).toEqual([])
  })

  test('two stores on one middleware share neither lanes, state nor plugins', async () => {
    const server = await startServer(({ json, headers }) => json(headers.user))
    const plugin = vi.fn(() => ({}))
    const middleware = createRequestMiddleware({
      baseUrl: server.url,
      headers: (user) => ({ user }),
      plugins: [plugin],
    })
    const stores = ['ann', 'bo'].map((user) => createStore(() => user, applyMiddleware(middleware)))
    for (const concurrency of ['latest', 'dedupe']) {
      const handles = stores.map((store) =>
        store.dispatch({ type: 'X', meta: { request: { url: '/', concurrency } } }),
      )
      expect(await Promise.all(handles.map((handle) => handle.unwrap()))).toEqual(['ann', 'bo'])
      expect(handles[0].requestId).not.toBe(handles[1].requestId)
    }
    expect(plugin).toHaveBeenCalledTimes(2)
  })

  test('a condition that says no dispatches nothing and disturbs nothing', async () => {
    const { send, types, server } = await setUp(
      ({ json }) => json(1),
      {},
      () => ({ loaded: true }),
    )
    const running = send({ condition: (state) => state.loaded })
    const skipped = send({ condition: (state) => !state.loaded, concurrency: 'latest' })
    expect((await skipped).payload.kind).toBe('skipped')
    await expect(skipped.unwrap()).rejects.toMatchObject({ kind: 'skipped' })
    await running
    expect(types()).toEqual(['X_STARTED', 'X_SUCCESS'])
    expect(server.exchanges).toHaveLength(1)
  })

  test('whenIdle waits for requests that follow from others', async () => {
    const { send, dispatch, types } = await setUp(({ json }) => json(1))
    void (async () => {
      await send()
      for (let step = 0; step < 500; step++) await null
      await send()
    })()
    await dispatch(whenIdle())
    expect(types()).toEqual(['X_STARTED', 'X_SUCCESS', 'X_STARTED', 'X_SUCCESS'])
  })
})
