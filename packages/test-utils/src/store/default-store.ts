import { createRequestMiddleware, type RequestMiddlewareOptions } from '@redux-courier/middleware'
import {
  applyMiddleware,
  combineReducers,
  compose,
  type Middleware,
  type Reducer,
  type Store,
  type StoreEnhancer,
} from 'redux'
import type { EffectMiddleware, Saga } from 'redux-saga'
import { withExtraArgument } from 'redux-thunk'
import { createStore } from '../adapters/redux'
import { createSagaMiddleware } from '../adapters/redux-saga'
import { isThunkMiddleware } from '../adapters/redux-thunk'
import type { Probe } from '../harness/options'
import type { StartSaga } from './run-saga'

type BaseUrl = RequestMiddlewareOptions['baseUrl']

export interface StoreParts {
  reducer?: unknown
  preloadedState?: unknown
  middleware?: readonly Middleware[]
  extraArgument?: unknown
  saga?: () => Iterator<unknown>
  request?: RequestMiddlewareOptions
}

const keepState: Reducer = (state: unknown = null) => state

const toReducer = (reducer: unknown = keepState): Reducer =>
  (typeof reducer === 'function' ? reducer : combineReducers(reducer)) as Reducer

/** The middleware's `baseUrl`. If that is a function, it is called with the initial state. */
export function initialBaseUrl({
  reducer,
  preloadedState,
  request,
}: StoreParts): string | undefined {
  const baseUrl = request?.baseUrl
  if (typeof baseUrl !== 'function') return baseUrl
  const state: unknown = createStore(toReducer(reducer), preloadedState).getState()
  try {
    return baseUrl(state) || undefined
  } catch {
    // It may only work later, such as after signing in. A request that needs it sooner will fail.
    return undefined
  }
}

/** A function still chooses the URL, but a path that it returns is put on the harness's origin. */
function onHarness({ baseUrl: given }: RequestMiddlewareOptions, baseUrl: string): BaseUrl {
  if (typeof given !== 'function') return baseUrl
  return (state) => {
    const url = given(state)
    return typeof url === 'string' && /^(\/|$)/.test(url) ? new URL(url || '/', baseUrl).href : url
  }
}

/** The first thunk middleware runs every thunk, so one of the test's own takes the place of ours. */
function withThunks({ middleware = [], extraArgument }: StoreParts): Middleware[] {
  const own = extraArgument === undefined ? middleware.find(isThunkMiddleware) : undefined
  return [own ?? withExtraArgument(extraArgument), ...middleware.filter((each) => each !== own)]
}

/** A real store with the request middleware, thunks, the test's own middleware, and sagas. */
export function createDefaultStore(
  parts: StoreParts,
  { enhancer, middleware: watcher, sagaMonitor, baseUrl }: Probe,
  effectMiddleware: EffectMiddleware,
): { store: Store; startSaga: StartSaga } {
  const { reducer, preloadedState, saga, request = {} } = parts
  const sagas = createSagaMiddleware({ sagaMonitor, effectMiddlewares: [effectMiddleware] })
  const requests = createRequestMiddleware({ ...request, baseUrl: onHarness(request, baseUrl) })
  const store = createStore(
    toReducer(reducer),
    preloadedState,
    compose(
      applyMiddleware(watcher, requests, ...withThunks(parts), sagas),
      enhancer,
    ) as StoreEnhancer,
  )
  if (saga) sagas.run(saga as Saga)
  return { store, startSaga: sagas.run }
}
