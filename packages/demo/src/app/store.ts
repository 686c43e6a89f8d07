import {
  configureStore,
  type DevToolsEnhancerOptions,
  type Middleware,
  type Store,
  type StoreEnhancer,
} from '@reduxjs/toolkit'
import type { Api, Implementation, Instruments } from './implementation'
import { globalFetch } from './network-conditions'
import { reducer as sharedReducer, type AppState } from './reducer'

/** What can be dispatched depends on the implementation: thunks, plain actions or request actions. */
export type AppStore = Omit<Store<AppState>, 'dispatch'> & { dispatch(action: unknown): never }

export interface StoreOptions extends Partial<Api>, Instruments {
  baseUrl: string
  logger?: Middleware
  enhancer?: StoreEnhancer
  devTools?: DevToolsEnhancerOptions
}

/** On a busy machine the development checks would warn of their own slowness. */
const UNTIMED = { warnAfter: Infinity }

export function createAppStore(
  { install, reducer = sharedReducer, translate = (action) => action }: Implementation,
  { logger, enhancer, devTools, plugins, sagaMonitor, ...api }: StoreOptions,
): AppStore {
  const { middleware, start } = install(
    {
      fetch: globalFetch,
      timeout: 5000,
      backoff: (attempt) => 100 * 2 ** attempt,
      ...api,
    },
    { plugins, sagaMonitor },
  )
  const store = configureStore({
    reducer: (state: AppState | undefined, action) => reducer(state, translate(action)),
    middleware: (getDefault) =>
      getDefault({ thunk: false, immutableCheck: UNTIMED, serializableCheck: UNTIMED })
        .prepend([middleware].flat())
        .concat(logger ? [logger] : []),
    enhancers: (getDefault) => getDefault({ autoBatch: false }).concat(enhancer ? [enhancer] : []),
    devTools: devTools ?? false,
  })
  start?.()
  return store as unknown as AppStore
}
