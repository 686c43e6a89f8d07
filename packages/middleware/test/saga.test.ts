import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import createSagaMiddleware from 'redux-saga'
import { take, takeLatest } from 'redux-saga/effects'
import { expect, test } from 'vitest'
import { createRequestMiddleware, defineRequest, RequestError, whenIdle } from '../src'
import { callRequest } from '../src/saga'
import { startServer } from './support/server'

const load = defineRequest('LOAD', (url) => ({ url }))

async function setUp(withMiddleware = true) {
  const server = await startServer(
    ({ url, json }) => url === '/hang' || json(url, url === '/down' ? 500 : 200),
  )
  const sagas = createSagaMiddleware({ onError() {} })
  const middleware = withMiddleware ? [createRequestMiddleware({ baseUrl: server.url })] : []
  const store = createStore(
    (log = [], action) => [...log, action],
    applyMiddleware(...middleware, sagas),
  )
  return {
    server,
    store,
    run: sagas.run,
    types: () =>
      store
        .getState()
        .slice(1)
        .map(({ type }) => type),
  }
}

test('callRequest returns the data, or throws a RequestError', async () => {
  const { run } = await setUp()
  expect(await run(callRequest, load('/a')).toPromise()).toBe('/a')
  await expect(run(callRequest, load('/down')).toPromise()).rejects.toBeInstanceOf(RequestError)
})

test('cancelling the task aborts the request', async () => {
  const { run, store, server, types } = await setUp()
  run(function* () {
    yield takeLatest('GO', function* ({ url }) {
      yield* callRequest(load(url))
    })
  })
  store.dispatch({ type: 'GO', url: '/hang' })
  const { closed } = await server.received()
  store.dispatch({ type: 'GO', url: '/a' })
  await Promise.all([closed, store.dispatch(whenIdle())])
  expect(types()).toEqual([
    'GO',
    'LOAD_STARTED',
    'GO',
    'LOAD_FAILURE',
    'LOAD_STARTED',
    'LOAD_SUCCESS',
  ])
})

test('a task that is cancelled by its own STARTED still aborts the request', async () => {
  const { run, store, types } = await setUp()
  const task = run(function* () {
    yield take('GO')
    yield* callRequest(load('/hang'))
  })
  store.subscribe(() => types().includes('LOAD_STARTED') && task.cancel())
  store.dispatch({ type: 'GO' })
  await store.dispatch(whenIdle())
  expect(store.getState().at(-1).payload.kind).toBe('aborted')
})

test('take waits for the one action that a lifecycle creator names', async () => {
  const { run, store } = await setUp()
  const task = run(function* () {
    return yield take(load.success)
  })
  store.dispatch(load('/a'))
  expect((await task.toPromise()).type).toBe('LOAD_SUCCESS')
})

test('a store without the middleware is explained', async () => {
  const { run } = await setUp(false)
  await expect(run(callRequest, load('/a')).toPromise()).rejects.toThrow(
    'needs createRequestMiddleware()',
  )
})
