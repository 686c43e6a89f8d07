import { createRequestMiddleware, type RequestMiddlewareOptions } from '@redux-courier/middleware'
import {
  applyMiddleware,
  combineReducers,
  compose,
  legacy_createStore as createStore,
  type Middleware,
  type Reducer,
  type Store,
  type StoreEnhancer,
} from 'redux'
import * as reduxSaga from 'redux-saga'
import { thunk } from 'redux-thunk'
import type { Probe } from '../options'

export interface StoreParts {
  reducer?: unknown
  preloadedState?: unknown
  middleware?: readonly Middleware[]
  saga?: () => Iterator<unknown>
  request?: RequestMiddlewareOptions
}

// Bundlers and Node disagree on where the default export of redux-saga's CommonJS build is.
const defaultOf = <Value>(module: Value): Value =>
  typeof module === 'function' ? module : defaultOf((module as { default: Value }).default)

/** A real store with the request middleware, thunks, the test's own middleware, and sagas. */
export function createDefaultStore(
  { reducer = () => null, preloadedState, middleware = [], saga, request }: StoreParts,
  { enhancer, sagaMonitor, baseUrl }: Probe,
  watcher: Middleware,
): Store {
  const sagas = defaultOf(reduxSaga.default)({ sagaMonitor })
  const requests = createRequestMiddleware({ ...request, baseUrl })
  const store = createStore(
    (typeof reducer === 'function' ? reducer : combineReducers(reducer)) as Reducer,
    preloadedState,
    compose(
      applyMiddleware(watcher, requests, thunk, ...middleware, sagas),
      enhancer,
    ) as StoreEnhancer,
  )
  if (saga) sagas.run(saga as reduxSaga.Saga)
  return store
}
