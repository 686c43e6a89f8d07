import { runInNewContext } from 'node:vm'
import { createRequestMiddleware, resetRequests } from '@redux-courier/middleware'
import { configureStore } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'
import { delay, put, spawn } from 'redux-saga/effects'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createHarness } from '../../src/vitest'
import { listExpenses, lunch, messageOf, reducer } from '../support/app'
import { sleep } from '../support/race'

afterEach(() => vi.useRealTimers())

/** Each way to give the harness a store with this reducer and middleware. */
const WAYS = Object.entries({
  'that the harness builds': (reducer, more) => ({ reducer, middleware: more }),
  'without the probe': (reducer, more) => ({
    store: () => configureStore({ reducer, middleware: (get) => get().concat(more) }),
  }),
  'with the enhancer': (reducer, more) => ({
    store: ({ enhancer }) =>
      configureStore({
        reducer,
        middleware: (get) => get().concat(more),
        enhancers: (get) => get().concat(enhancer),
      }),
  }),
  'with the middleware too': (reducer, more) => ({
    store: ({ enhancer, middleware }) =>
      configureStore({
        reducer,
        middleware: (get) => get().prepend(middleware).concat(more),
        enhancers: (get) => get().concat(enhancer),
      }),
  }),
})

describe.each(WAYS)('a store %s', (_, toOptions) => {
  test.each(['real', 'fake'])(
    'serves RTK Query on a relative URL, with %s timers',
    async (timers) => {
      if (timers === 'fake') vi.useFakeTimers()
      const api = createApi({
        baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
        tagTypes: ['list'],
        endpoints: (build) => ({
          list: build.query({ query: () => '/expenses', providesTags: ['list'] }),
          add: build.mutation({
            query: (body) => ({ url: '/expenses', method: 'POST', body }),
            invalidatesTags: ['list'],
          }),
        }),
      })
      const h = createHarness({
        ...toOptions({ api: api.reducer }, [api.middleware]),
        baseUrl: '/api',
      })
      h.api.get('/expenses').reply(200, []).post('/expenses', lunch).reply(201, lunch)
      h.api.get('/expenses').reply(200, [lunch])
      h.dispatch(api.endpoints.list.initiate())
      await h.settle()
      h.dispatch(api.endpoints.add.initiate(lunch))
      await h.settle()
      expect(api.endpoints.list.select()(h.getState()).data).toEqual([lunch])
    },
  )

  test('gives a thunk the dispatch that its middleware has', () => {
    const known = new WeakSet()
    const noting = ({ dispatch }) => (known.add(dispatch), (next) => next)
    const h = createHarness(toOptions(reducer, [noting]))
    const isKnown = (dispatch) => known.has(dispatch)
    expect(h.dispatch(isKnown)).toBe(true)
    expect(h.dispatch((dispatch) => dispatch(isKnown))).toBe(true)
    expect(h.dispatch((...args) => isKnown(args[0]))).toBe(true)
    expect(h.dispatch(vi.fn(isKnown))).toBe(true)
  })

  test('settles after a nested thunk that nobody awaits', async () => {
    const h = createHarness(toOptions(reducer, []))
    const inner = async (dispatch) => (await sleep(20), dispatch({ type: 'DONE', payload: 1 }))
    const passOn = (dispatch) => void dispatch(inner)
    h.dispatch((dispatch) => passOn(dispatch))
    await h.settle()
    expect(h.getState()).toBe(1)
  })

  test.each([
    ['a thenable', (promise) => ({ then: (...args) => promise.then(...args) })],
    ["another realm's promise", runInNewContext('async (promise) => promise')],
  ])('settles after a thunk that returns %s', async (_, wrap) => {
    vi.useFakeTimers()
    const h = createHarness(toOptions(reducer, []))
    h.dispatch((dispatch) => wrap(sleep(60_000).then(() => dispatch({ type: 'DONE', payload: 1 }))))
    await h.settle()
    expect(h.getState()).toBe(1)
  })
})

test('without the probe, all works but the list of actions, which says what to add', async () => {
  const baseUrl = 'https://api.example.test'
  const store = configureStore({
    reducer,
    middleware: (get) => get().prepend(createRequestMiddleware({ baseUrl })),
  })
  const h = createHarness({ store: () => store, baseUrl })
  const held = h.hold('GET', '/expenses')
  h.api.get('/expenses').reply(200, [lunch])
  h.dispatch(listExpenses({ retry: { delay: () => 1200 } }))
  await held.reply(503)
  await h.settle({ timeout: 20_000 })
  expect([h.getState(), h.requests.length]).toEqual([[lunch], 2])

  for (const use of [() => h.actions, () => h.types, () => expect(h).toHaveDispatched([])]) {
    expect(use).toThrow('Add probe.enhancer to its enhancers')
  }
  expect(await messageOf(h.waitFor('X'))).toContain('Add probe.enhancer')
})

test('a mock is in time right after the dispatch that sent its request', async () => {
  const h = createHarness({ reducer })
  h.dispatch(listExpenses())
  h.api.get('/expenses').reply(200, [lunch])
  await h.settle()
  expect(h.getState()).toEqual([lunch])
})

test('a baseUrl that depends on the state still chooses the URL', async () => {
  const h = createHarness({
    reducer: (tenant = 'a', action) => action.tenant ?? tenant,
    request: { baseUrl: (tenant) => (tenant === 'a' ? '/api' : `/api/${tenant}`) },
  })
  h.api.get('/expenses').reply(204).get('/b/expenses').reply(204)
  await h.dispatch(listExpenses()).unwrap()
  h.dispatch({ type: 'SWITCH', tenant: 'b' })
  await h.dispatch(listExpenses()).unwrap()
  expect(h.requests.map(({ path }) => path)).toEqual(['/expenses', '/b/expenses'])
})

test('a request that a reset aborts still gets its FAILURE, and may leave its mock unused', async () => {
  const h = createHarness()
  h.api.get('/expenses').reply(200)
  h.dispatch(listExpenses())
  h.dispatch(resetRequests())
  await h.settle()
  expect(h).toHaveDispatched([listExpenses.started, listExpenses.failure, resetRequests.type])
})

test('a spawned saga ends with the harness', async () => {
  vi.useFakeTimers()
  const h = createHarness({
    *saga() {
      yield spawn(function* () {
        for (;;) {
          yield delay(100)
          yield put({ type: 'TICK' })
        }
      })
    },
  })
  await h.waitFor('TICK')
  await h.dispose()
  await vi.advanceTimersByTimeAsync(1000)
  expect(h.types).toEqual(['TICK'])
})

describe.each(['real', 'fake'])('with %s timers, a hand-written debounce', (timers) => {
  function typeInto() {
    if (timers === 'fake') vi.useFakeTimers()
    const h = createHarness({ reducer })
    h.api.get('/expenses').reply(200, [lunch])
    return h
  }
  const later = (delay, action) => (dispatch) => void setTimeout(() => dispatch(action), delay)

  test('runs under settle({ timers }), and a later timer does not', async () => {
    const h = typeInto()
    h.dispatch(later(30, listExpenses()))
    h.dispatch(later(60_000, { type: 'TOO_LATE' }))
    await h.settle({ timers: 100 })
    expect(h).toHaveDispatched([listExpenses.started, listExpenses.success])
  })

  test('is named by a failure while it is pending', async () => {
    const h = typeInto()
    h.dispatch(later(60_000, listExpenses()))
    await h.settle()
    const hint = '(settle({ timers: ms }) runs them):\n  a 60000 ms timer'
    expect(() => expect(h).toHaveSucceeded(listExpenses)).toThrow(hint)
    expect(await messageOf(h.dispose())).toContain(hint)
  })
})
