import type { RequestMiddlewareOptions } from '@redux-courier/middleware'
import type { Middleware, Store, StoreEnhancer } from 'redux'
import type { SagaMonitor } from 'redux-saga'
import {
  checkOptions,
  listOf,
  ofType,
  roleOf,
  type OptionRule,
  type OptionRules,
} from '../adapters/courier'

type AnyReducer<State> = (state: State | undefined, action: never) => State

interface ApiOptions {
  /**
   * Where the app's API is. A path such as `/api` is put on the harness's own origin.
   * @default an origin of its own, so that concurrent tests stay apart
   */
  baseUrl?: string
}

/** Options for a harness that builds the store. */
export interface HarnessOptions<State> extends ApiOptions {
  /** A reducer, or an object of slice reducers. */
  reducer?: AnyReducer<State> | { [Key in keyof State]: AnyReducer<State[Key]> }
  /** The initial state. Without `reducer`, the state stays this value. */
  preloadedState?: NoInfer<Partial<State>>
  /** Added after the request middleware and thunks, and before sagas. */
  middleware?: readonly Middleware<never, never, never>[]
  /** The third argument of every thunk. */
  extraArgument?: unknown
  /** The root saga. It starts at once, and `dispose()` cancels it. */
  saga?: () => Iterator<unknown>
  /** The options of `createRequestMiddleware`. */
  request?: RequestMiddlewareOptions<NoInfer<State>>
  store?: undefined
}

/** Options for a harness whose state never changes. */
export interface FixedStateOptions<State> extends Omit<
  HarnessOptions<State>,
  'reducer' | 'preloadedState'
> {
  reducer?: undefined
  preloadedState: State
}

/** Options for a harness around the app's own store. */
export interface FactoryOptions<AppStore extends Store> extends ApiOptions {
  /** Returns the app's store. To list or match its actions, add `probe.enhancer` to it. */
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

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

const anything: OptionRule = [() => true, 'anything']

/** The options that describe a store, and so do not go with `store`. */
const STORE_RULES: OptionRules = {
  reducer: [
    (value) => typeof value === 'function' || (isObject(value) && !Array.isArray(value)),
    'a reducer, or an object of slice reducers',
  ],
  preloadedState: anything,
  middleware: listOf('function'),
  extraArgument: anything,
  saga: [ofType('function')[0], 'a function: pass the root saga without calling it'],
  request: [isObject, 'the options of createRequestMiddleware'],
}

const RULES: OptionRules = {
  ...STORE_RULES,
  baseUrl: [ofType('string')[0], 'like https://api.example.com or /api'],
  store: [
    ofType('function')[0],
    'a function that returns the store, as in createHarness({ store: () => store })',
  ],
}

export function checkHarnessOptions(options: unknown): void {
  if (!isObject(options)) throw new TypeError('createHarness takes { reducer, … }.')
  if ('dispatch' in options) {
    throw new TypeError('createHarness takes options. Write createHarness({ store: () => store }).')
  }
  checkOptions('createHarness', options, RULES)

  const given = options as Record<string, unknown>
  const conflict = given.store && Object.keys(STORE_RULES).find((name) => given[name] !== undefined)
  if (conflict) {
    throw new TypeError(
      `createHarness: option "${conflict}" does not go with "store", which builds the store itself.`,
    )
  }
  // The harness's own request middleware comes first, and would leave a second one nothing to do.
  if ([given.middleware].flat().some((each) => roleOf(each) === 'middleware')) {
    throw new TypeError(
      'createHarness has a request middleware already. Give its options as "request".',
    )
  }
}
