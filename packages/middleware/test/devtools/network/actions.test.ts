import { configureStore } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'
import createSagaMiddleware from 'redux-saga'
import { call, put, takeEvery } from 'redux-saga/effects'
import { expect, test } from 'vitest'
import { createRequestMiddleware } from '../../../src'
import { setUpNetwork, until } from './support'

const reducer = (state = {}, { type, name, data }) =>
  type === 'LOADED' ? { ...state, [name]: data } : state
const typesOf = ({ actionBefore, actions }) => [
  actionBefore?.action.type,
  ...actions.map(({ action }) => action.type),
]
const nextTurn = () => new Promise((resolve) => setTimeout(resolve))

function createStore(devtools, middleware = [], rootReducer = reducer) {
  return configureStore({
    reducer: rootReducer,
    middleware: (getDefault) =>
      getDefault({ immutableCheck: false, serializableCheck: false }).prepend(middleware),
    enhancers: (getDefault) => getDefault().concat(devtools.enhancer),
  })
}

test('each of two overlapping thunks gets its own actions and changes, and no others', async () => {
  const { url, devtools, server } = await setUpNetwork()
  const store = createStore(devtools)
  const load = (name) => async (dispatch) => {
    dispatch({ type: `LOADING_${name}` })
    const data = await (await fetch(`${url}/${name}`)).json()
    dispatch({ type: 'LOADED', name, data })
  }
  const done = Promise.all(['a', 'b'].map((name) => store.dispatch(load(name))))
  await server.received(1)
  store.dispatch({ type: 'UNRELATED' })
  for (const exchange of server.exchanges.toReversed()) exchange.json(exchange.url)
  await done
  await nextTurn()
  store.dispatch({ type: 'UNRELATED' })

  expect(devtools.records().map(typesOf)).toEqual([
    ['LOADING_a', 'LOADED'],
    ['LOADING_b', 'LOADED'],
  ])
  expect(devtools.records().map(({ actions }) => actions[0].changes)).toEqual([
    [{ path: 'a', before: undefined, after: '/a' }],
    [{ path: 'b', before: undefined, after: '/b' }],
  ])
})

test("a saga's failure follows its call, also after the reducer was replaced", async () => {
  const { url, devtools, last } = await setUpNetwork(({ response }) => response.destroy())
  const sagas = createSagaMiddleware()
  const store = createStore(devtools, [sagas])
  store.replaceReducer(reducer)
  sagas.run(function* () {
    yield takeEvery('SIGN_IN', function* ({ payload }) {
      try {
        yield call(fetch, url, { method: 'POST', body: JSON.stringify({ password: payload }) })
      } catch {
        yield put({ type: 'FAILED' })
      }
    })
  })
  store.dispatch({ type: 'SIGN_IN', payload: 'pl4nted' })
  await until(() => last().actions.length)
  expect(typesOf(last())).toEqual(['SIGN_IN', 'FAILED'])
  expect(JSON.stringify(last())).not.toContain('pl4nted')
})

test('RTK Query gets its data, and its calls are recorded with their bodies and obey rules', async () => {
  const { url, devtools, last } = await setUpNetwork((exchange) => exchange.json({ id: 1 }))
  const api = createApi({
    baseQuery: fetchBaseQuery({ baseUrl: url }),
    endpoints: (build) => ({
      add: build.mutation({ query: (body) => ({ url: '/add', method: 'POST', body }) }),
    }),
  })
  const { dispatch } = createStore(devtools, [api.middleware], { api: api.reducer })
  expect(await dispatch(api.endpoints.add.initiate({ title: 'Tea' }))).toEqual({ data: { id: 1 } })
  expect(last()).toMatchObject({
    attempts: [{ request: { body: '{"title":"Tea"}' } }],
    reply: { body: { id: 1 } },
  })
  expect(typesOf(last())).toEqual([
    expect.stringMatching(/^api\//),
    'api/executeMutation/fulfilled',
  ])

  devtools.addRule({ match: 'POST /add', status: 500 })
  expect(await dispatch(api.endpoints.add.initiate({}))).toMatchObject({ error: { status: 500 } })
})

test('an action of a sensitive request stays redacted as the action before a call', async () => {
  const { url, devtools, last } = await setUpNetwork((exchange) => exchange.json({ a: 'pl4nted' }))
  const { dispatch } = createStore(devtools, [
    createRequestMiddleware({ plugins: [devtools.plugin] }),
  ])
  await dispatch({ type: 'X', meta: { request: { url, sensitive: true } } })
  await fetch(url, { method: 'HEAD' })
  expect(typesOf(last())).toEqual(['X_SUCCESS'])
  expect(JSON.stringify(last())).not.toContain('pl4nted')
})

test('toTest says what it leaves out', async () => {
  const { url, devtools } = await setUpNetwork((exchange) => exchange.json(null))
  const { dispatch } = createStore(devtools, [
    createRequestMiddleware({ plugins: [devtools.plugin] }),
  ])
  await fetch(url)
  expect(() => devtools.toTest()).toThrow('only requests of the middleware can be replayed')
  await dispatch({ type: 'X', meta: { request: { url } } })
  for (const explore of [false, true])
    expect(devtools.toTest({ explore })).toContain(
      '// Calls that the middleware did not make are left out (1).',
    )
})
