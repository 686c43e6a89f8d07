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
import type { Probe } from '../harness/options'

type BaseUrl = RequestMiddlewareOptions['baseUrl']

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

const toReducer = (reducer: unknown = () => null): Reducer =>
  (typeof reducer === 'function' ? reducer : combineReducers(reducer)) as Reducer

/** The middleware's `baseUrl`. One that depends on the state is asked about the first state. */
export function firstBaseUrl({ reducer, preloadedState, request }: StoreParts): string | undefined {
  const baseUrl = request?.baseUrl
  if (typeof baseUrl !== 'function') return baseUrl
  const state: unknown = createStore(toReducer(reducer), preloadedState).getState()
  try {
    return baseUrl(state) || undefined
  } catch {
    // It may be meant for later, as after signing in. A request that needs it sooner says so.
    return undefined
  }
}

/** A function stays in charge, but a path that it returns is put on the harness's origin. */
function onHarness({ baseUrl: given }: RequestMiddlewareOptions, baseUrl: string): BaseUrl {
  if (typeof given !== 'function') return baseUrl
  return (state) => {
    const url = given(state)
    return typeof url === 'string' && /^(\/|$)/.test(url) ? new URL(url || '/', baseUrl).href : url
  }
}

/** A real store with the request middleware, thunks, the test's own middleware, and sagas. */
export function createDefaultStore(
  { reducer, preloadedState, middleware = [], saga, request = {} }: StoreParts,
  { enhancer, middleware: watcher, sagaMonitor, baseUrl }: Probe,
): Store {
  const sagas = defaultOf(reduxSaga.default)({ sagaMonitor })
  const requests = createRequestMiddleware({ ...request, baseUrl: onHarness(request, baseUrl) })
  const store = createStore(
    toReducer(reducer),
    preloadedState,
    compose(
      applyMiddleware(watcher, requests, thunk, ...middleware, sagas),
      enhancer,
    ) as StoreEnhancer,
  )
  if (saga) sagas.run(saga as reduxSaga.Saga)
  return store
}
