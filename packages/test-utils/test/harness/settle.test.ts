import { createRequestMiddleware } from '@redux-courier/middleware'
import { configureStore, createAsyncThunk } from '@reduxjs/toolkit'
import createSagaMiddleware from 'redux-saga'
import { call, debounce, delay, put, take, takeLatest } from 'redux-saga/effects'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createHarness } from '../../src/vitest'
import { listExpenses, lunch, messageOf, reducer } from '../support/app'

afterEach(() => vi.useRealTimers())

const getJson = async (url) => (await fetch(url)).json()
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

function* search({ text }) {
  yield put({ type: 'FOUND', payload: yield call(getJson, `/search?q=${text}`) })
}

describe.each([
  ['real', 20],
  ['fake', 60_000],
])('with %s timers, settle waits for', (timers, pause) => {
  const setUp = (options) => (
    timers === 'fake' && vi.useFakeTimers(),
    createHarness({ reducer, ...options })
  )

  test('a nested thunk that nobody awaits', async () => {
    const h = setUp()
    h.dispatch((dispatch) => {
      dispatch(async () => {
        await sleep(pause)
        dispatch({ type: 'DONE' })
      })
    })
    await h.settle()
    expect(h.types).toEqual(['DONE'])
  })

  test('createAsyncThunk, and leaves its promise whole', async () => {
    const h = setUp()
    const load = createAsyncThunk('load', () => sleep(pause).then(() => getJson('/expenses')))
    h.api.get('/expenses').reply(200, [lunch])
    const promise = h.dispatch(load())
    await h.settle()
    expect(h).toHaveDispatched([load.pending, load.fulfilled])
    expect(await promise.unwrap()).toEqual([lunch])
  })

  test('takeLatest with a delay', async () => {
    const h = setUp({
      *saga() {
        yield takeLatest('TYPED', function* (action) {
          yield delay(pause)
          yield call(search, action)
        })
      },
    })
    h.api.get('/search?q=ab').reply(200, ['abacus'])
    for (const text of ['a', 'ab']) h.dispatch({ type: 'TYPED', text })
    await h.settle()
    expect(h).toHaveDispatched(['TYPED', 'TYPED', { type: 'FOUND', payload: ['abacus'] }])
  })

  test('debounce, under a root saga that was called', async () => {
    function* watch() {
      yield debounce(pause, 'TYPED', search)
      yield take('NEVER')
    }
    const h = setUp({
      *saga() {
        yield call(watch)
      },
    })
    h.api.get('/search?q=ab').reply(200, ['abacus'])
    for (const text of ['a', 'ab']) h.dispatch({ type: 'TYPED', text })
    await h.settle()
    expect(h.getState()).toEqual(['abacus'])
  })

  test('a retry after its backoff', async () => {
    const h = setUp()
    h.api.get('/expenses').reply(503).get('/expenses').reply(200, [lunch])
    h.dispatch(listExpenses({ retry: { delay: () => pause } }))
    await h.settle()
    expect(h).toHaveSucceeded(listExpenses, [lunch])
  })

  test('the timeout of a held request', async () => {
    const h = setUp()
    h.hold('GET', '/expenses')
    h.dispatch(listExpenses({ timeout: pause }))
    await h.settle()
    expect(h).toHaveFailed(listExpenses, { kind: 'timeout' })
  })
})

test('the fake clock stands still while a response is on its way, and once all is done', async () => {
  vi.useFakeTimers({ now: 0 })
  const h = createHarness()
  setInterval(() => {}, 1)
  h.api.get('/expenses').delay(30).reply(200, [])
  h.dispatch(listExpenses({ timeout: 5 }))
  await h.settle()
  expect(h).toHaveSucceeded(listExpenses)
  expect(Date.now()).toBe(0)
})

test("an app's own factory with a fixed origin is seen through the probe", async () => {
  function makeStore({ enhancer, sagaMonitor }) {
    const sagas = createSagaMiddleware({ sagaMonitor })
    const store = configureStore({
      reducer,
      middleware: (get) =>
        get()
          .prepend(createRequestMiddleware({ baseUrl: 'https://api.example.test/v1' }))
          .concat(sagas),
      enhancers: (get) => get().concat(enhancer),
    })
    sagas.run(function* () {
      yield take('GO')
      yield delay(10)
      yield put(listExpenses())
    })
    return store
  }
  const h = createHarness({ store: makeStore, baseUrl: 'https://api.example.test/v1/' })
  h.api.get('/expenses').reply(200, [lunch])
  h.dispatch((dispatch) => void dispatch(() => sleep(10).then(() => dispatch({ type: 'GO' }))))
  await h.settle()
  expect(h).toHaveDispatched(['GO', listExpenses.started, listExpenses.success])
  expect(h.requests).toMatchObject([{ path: '/expenses' }])
})

test('slices, preloaded state, middleware and request options all apply', async () => {
  const seen = []
  const h = createHarness({
    reducer: { token: (state = '') => state },
    preloadedState: { token: 'abc' },
    middleware: [() => (next) => (action) => (seen.push(action.type), next(action))],
    request: { baseUrl: '/api', headers: ({ token }) => ({ 'x-user': token }) },
  })
  h.api.get('/expenses').matchHeader('x-user', 'abc').reply(204)
  await h.dispatch(listExpenses())
  expect(seen).toEqual(['LIST_EXPENSE_STARTED', 'LIST_EXPENSE_SUCCESS'])
  expect(h.requests[0].url).toMatch(/\.test\/api\/expenses$/)
})

test('a timeout names each request, thunk and saga effect that is pending', async () => {
  const never = () => new Promise(() => {})
  const h = createHarness({
    *saga() {
      yield takeLatest('GO', function* poll() {
        yield delay(60_000)
      })
      yield takeLatest('GO', function* connect() {
        yield call(never)
      })
    },
  })
  h.hold('GET', '/expenses')
  h.dispatch(listExpenses({ params: { page: 2, access_token: 'hunter2' } }))
  h.dispatch((dispatch) => (dispatch({ type: 'GO' }), never()))
  h.dispatch(function save() {
    return never()
  })
  expect(await messageOf(h.settle({ timeout: 30 }))).toMatchInlineSnapshot(`
    "The store did not settle within 30 ms.

    Still pending:
      request LIST_EXPENSE
      GET /expenses?page=2&access_token=[redacted], held: call reply() or fail()
      saga effect delay(60000) in poll
      saga effect call(never) in connect
      a thunk without a name, which last dispatched GO
      thunk save"
  `)
})

test('waitFor takes a type, a creator or a predicate, and gives each action once', async () => {
  const h = createHarness()
  h.api.get('/expenses').reply(200, [1]).get('/expenses').reply(200, [2])
  h.dispatch(listExpenses())
  expect(await h.waitFor('LIST_EXPENSE_STARTED')).toBe(h.actions[0])
  expect((await h.waitFor(listExpenses.success)).payload).toEqual([1])
  h.dispatch(listExpenses())
  expect((await h.waitFor(({ payload }) => payload)).payload).toEqual([2])
})

test('waitFor advances fake timers', async () => {
  vi.useFakeTimers()
  const h = createHarness()
  h.dispatch((dispatch) => void setTimeout(() => dispatch({ type: 'LATE' }), 60_000))
  expect(await h.waitFor('LATE')).toEqual({ type: 'LATE' })
})

test('a waitFor that times out lists what did arrive', async () => {
  const h = createHarness()
  h.api.get('/expenses').reply(500)
  await h.dispatch(listExpenses())
  await h.settle()
  expect(await messageOf(h.waitFor(listExpenses.success, { timeout: 10 }))).toMatchInlineSnapshot(`
    "No action matched LIST_EXPENSE_SUCCESS within 10 ms.

    These did arrive:
      LIST_EXPENSE_STARTED
      LIST_EXPENSE_FAILURE (GET /expenses failed: status 500)"
  `)
  await expect(h.waitFor(listExpenses)).rejects.toThrow('Use its .started, .success or .failure')
})

test('hold goes ahead of a mock, may tell queries apart, and may be answered early', async () => {
  const h = createHarness()
  h.api.get('/expenses').query(true).reply(200, 'mock')
  await h.hold('GET', '/expenses?page=2').reply(201, 'held')
  const results = [1, 2].map((page) => h.dispatch(listExpenses({ params: { page } })).unwrap())
  expect(await Promise.all(results)).toEqual(['mock', 'held'])
})

test('forms and bytes are recorded as such', async () => {
  const h = createHarness()
  h.api.post('/expenses').times(3).reply(204)
  const form = new FormData()
  form.append('name', 'Tea')
  for (const body of [form, new URLSearchParams('a=1'), new Uint8Array([255])]) {
    await h.dispatch(listExpenses({ method: 'POST', body }))
  }
  expect(h.requests.map(({ body }) => body)).toEqual([
    { name: 'Tea' },
    { a: '1' },
    new Uint8Array([255]),
  ])
})

test.each([
  [{ reducers: {} }, 'option "reducers" is unknown'],
  [{ reducer, store: () => {} }, 'option "reducer" does not go with "store"'],
  [{ store: () => ({}) }, 'must return a Redux store'],
  [{ middleware: [createRequestMiddleware()] }, 'Give its options as "request"'],
  [{ baseUrl: 'api.example.test' }, 'option "baseUrl" must be like'],
])('bad options are explained, and patch nothing: %#', (options, message) => {
  const before = fetch
  expect(() => createHarness(options)).toThrow(message)
  expect(fetch).toBe(before)
})
