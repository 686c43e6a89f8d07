import type { RequestMiddlewareOptions } from '@redux-courier/middleware'
import type { Middleware, Store, StoreEnhancer } from 'redux'
import type { SagaMonitor } from 'redux-saga'
import { roleOf } from '../adapters/courier'

type AnyReducer<State> = (state: State | undefined, action: never) => State

interface ApiOptions {
  /**
   * Where the app's API is. A path such as `/api` is put on the harness's own origin.
   * @default an origin of its own, so that concurrent tests don't meet
   */
  baseUrl?: string
}

/** Options for a harness that builds the store. */
export interface HarnessOptions<State> extends ApiOptions {
  /** A reducer, or an object of slice reducers. */
  reducer?: AnyReducer<State> | { [Key in keyof State]: AnyReducer<State[Key]> }
  preloadedState?: NoInfer<Partial<State>>
  /** Added after the request middleware and thunks, and before sagas. */
  middleware?: readonly Middleware<never, never, never>[]
  /** The root saga. It is cancelled by `dispose()`. */
  saga?: () => Iterator<unknown>
  /** The options of `createRequestMiddleware`. */
  request?: RequestMiddlewareOptions<NoInfer<State>>
  store?: undefined
}

/** Options for a harness around the app's own store. */
export interface FactoryOptions<AppStore extends Store> extends ApiOptions {
  /** Returns the app's store. Whatever lists its actions needs `probe.enhancer` in it. */
  store(probe: Probe): AppStore
}

/** What a store factory builds into its store, so that the harness can see inside. */
export interface Probe {
  /** Records actions. Its place among the enhancers does not matter. */
  enhancer: StoreEnhancer
  /** As the first middleware, it sees every thunk, whoever dispatches it. */
  middleware: Middleware
  /** For `createSagaMiddleware({ sagaMonitor })`. */
  sagaMonitor: SagaMonitor
  baseUrl: string
}

const STORE_PARTS = ['reducer', 'preloadedState', 'middleware', 'saga', 'request']

export function checkOptions(options: Record<string, unknown>): void {
  if (typeof options !== 'object') throw new TypeError('createHarness takes { reducer, … }.')
  const known = [...STORE_PARTS, 'baseUrl', 'store']
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue
    const fix = !known.includes(name)
      ? `is unknown; use one of ${known.join(', ')}`
      : options.store && STORE_PARTS.includes(name)
        ? 'does not go with "store", which builds the store itself'
        : (name === 'store' || name === 'saga') && typeof value !== 'function'
          ? 'must be a function'
          : undefined
    if (fix) throw new TypeError(`createHarness: option "${name}" ${fix}.`)
  }
  // The harness's own request middleware comes first, and would leave a second one nothing to do.
  if ([options.middleware].flat().some((each) => roleOf(each) === 'middleware')) {
    throw new TypeError(
      'createHarness has a request middleware already. Give its options as "request".',
    )
  }
}
