import {
  configureStore,
  type DevToolsEnhancerOptions,
  type Middleware,
  type Store,
  type StoreEnhancer,
} from '@reduxjs/toolkit'
import type { Api, Implementation, Instruments } from './implementation'
import { reducer, type AppState } from './reducer'

/** Each implementation dispatches things of its own kind. */
export type AppStore = Omit<Store<AppState>, 'dispatch'> & { dispatch(action: unknown): never }

export interface StoreOptions extends Partial<Api>, Instruments {
  baseUrl: string
  logger?: Middleware
  enhancer?: StoreEnhancer
  devTools?: DevToolsEnhancerOptions
}

export function createAppStore(
  { install, translate = (action) => action }: Implementation,
  { logger, enhancer, devTools, plugins, sagaMonitor, ...api }: StoreOptions,
): AppStore {
  const { middleware, start } = install(
    {
      fetch: (url, init) => fetch(url, init),
      timeout: 5000,
      backoff: (attempt) => 100 * 2 ** attempt,
      ...api,
    },
    { plugins, sagaMonitor },
  )
  const store = configureStore({
    reducer: (state: AppState | undefined, action) => reducer(state, translate(action)),
    middleware: (getDefault) =>
      getDefault({ thunk: false })
        .prepend(middleware)
        .concat(logger ? [logger] : []),
    enhancers: (getDefault) => getDefault({ autoBatch: false }).concat(enhancer ? [enhancer] : []),
    devTools: devTools ?? false,
  })
  start?.()
  return store as unknown as AppStore
}
