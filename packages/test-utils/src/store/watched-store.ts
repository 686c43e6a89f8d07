/*
 * Builds the store, and finds out what is running in it. The parts of the probe report that
 * exactly. Where the store lacks one of them, the harness relies on what it can see from outside.
 */
import { abortRequests } from '@redux-courier/middleware'
import type { Middleware, Store } from 'redux'
import { authorOfEnclosingPromise } from '../adapters/call-sites'
import { isBookkeepingAction } from '../adapters/courier'
import { mayRender } from '../adapters/react'
import { describeTimer, type Timer, type Timers } from '../clock/timers'
import type { Work } from '../context/work'
import type { Probe } from '../harness/options'
import { createCallMocks, type CallMocks } from './call-mocks'
import { createDefaultStore, type StoreParts } from './default-store'
import { createLifecycleTracker } from './lifecycle'
import type { RecordedAction } from './pattern'
import { recordingEnhancer, type Observer } from './recording'
import { createRequestTypes, type RequestTypes } from './request-types'
import { connectSagas, type StartSaga } from './run-saga'
import { createSagaWatcher } from './sagas'
import { createThunkWatcher, isThenable, type AnyDispatch } from './thunks'
import { createWatcherRegistry } from './watchers'

export interface StoreOptions extends StoreParts {
  store?: (probe: Probe) => Store
}

export interface WatchedStore {
  readonly store: Store
  /** The object that the factory returned. */
  readonly original: Store
  /** `undefined` if the store lacks the probe's enhancer. */
  readonly actions: RecordedAction[] | undefined
  /** `undefined` if the app built the store. */
  readonly callMocks: CallMocks | undefined
  /** The errors that ended a root saga. */
  readonly crashes: readonly unknown[]
  readonly requestTypeOf: RequestTypes['typeOf']
  /** It needs the probe's enhancer. */
  readonly startSaga: StartSaga
  violations(): string[]
  /** Ends its sagas, watchers and requests. */
  stop(): void
}

interface Environment {
  baseUrl: string
  work: Work
  timers: Timers
  observers: Set<Observer>
}

/** A longer sleep is more likely a timeout that nobody cleared than a step of the flow. */
const LONGEST_SLEEP = 1000

export function createWatchedStore(
  options: StoreOptions,
  { baseUrl, work, timers, observers }: Environment,
): WatchedStore {
  const lifecycle = createLifecycleTracker(work)
  const sagas = createSagaWatcher(work)
  const watchers = createWatcherRegistry()
  const requestTypes = createRequestTypes()
  const callMocks = createCallMocks()
  const actions: RecordedAction[] = []
  const handles = new Set<{ abort?(): void }>()
  let hasEnhancer = false
  let hasMiddleware = false

  const watchThunks = createThunkWatcher(work, () => hasMiddleware)
  const watchDispatch = (next: AnyDispatch): AnyDispatch =>
    watchThunks(watchers.watch(requestTypes.watch(next)))

  const record = recordingEnhancer(lifecycle, observers, (action) => {
    work.activity++
    if (!isBookkeepingAction(action)) actions.push(action)
  })
  const probe: Probe = {
    baseUrl,
    sagaMonitor: sagas.monitor,
    enhancer(createStore) {
      hasEnhancer = true
      return record(createStore)
    },
    middleware: (() => {
      hasMiddleware = true
      return watchDispatch
    }) as Middleware,
  }
  // Factories spread the probe into their options, where `middleware` has another meaning.
  Object.defineProperty(probe, 'middleware', { enumerable: false })

  function build(): { store: Store; startSaga?: StartSaga } {
    try {
      if (!options.store) return createDefaultStore(options, probe, callMocks.effectMiddleware)
      const store = options.store(probe)
      if (typeof store?.dispatch === 'function') return { store }
      throw new TypeError('createHarness: option "store" must return a Redux store.')
    } catch (error) {
      sagas.cancelAll()
      throw error
    }
  }

  /** Without the list of actions, a request shows only by the handle that `dispatch` returns. */
  function watchHandle(action: unknown, result: unknown): unknown {
    if (hasEnhancer || typeof action === 'function' || !isThenable(result)) return result
    const finish = work.start({ describe: () => `request ${(action as RecordedAction).type}` })
    const end = (): void => void (handles.delete(result as object), finish())
    handles.add(result as object)
    result.then(end, end)
    return result
  }

  /** Where nested thunks or sagas cannot be seen, a promise that sleeps is taken to be one. */
  function watchSleep(timer: Timer): void | (() => void) {
    if (hasMiddleware || timer.delay > LONGEST_SLEEP || !timer.context.route) return
    if (hasEnhancer && !timer.context.thunk?.hidesNested) return
    const author = authorOfEnclosingPromise(timers.set)
    // With the enhancer only thunks are hidden, and a library's sleep is a saga's or a listener's.
    if (!author || (hasEnhancer && author === 'library')) return
    return work.start({ describe: () => `a promise that waits for ${describeTimer(timer)}` })
  }

  const built = build()
  const original = built.store
  const dispatch = watchDispatch((action, ...rest) =>
    watchHandle(action, (original.dispatch as AnyDispatch)(action, ...rest)),
  )
  const store = { ...original, dispatch: dispatch as Store['dispatch'] }
  timers.listeners.add(watchSleep)
  const unsubscribe = watchSubscribers(original, work, hasEnhancer ? [] : observers)

  return {
    store,
    original,
    actions: hasEnhancer ? actions : undefined,
    callMocks: options.store ? undefined : callMocks,
    crashes: sagas.crashes,
    requestTypeOf: requestTypes.typeOf,
    startSaga: (saga) => (built.startSaga ??= connectSagas(store, observers, sagas.monitor))(saga),
    violations: lifecycle.violations,
    stop() {
      unsubscribe()
      sagas.cancelAll()
      watchers.stopAll()
      for (const handle of handles) handle.abort?.()
      if (lifecycle.hasOpenRequests()) original.dispatch(abortRequests())
    },
  }
}

/** Redux Toolkit notifies subscribers of some actions a frame later. Until then the page is stale. */
function watchSubscribers(store: Store, work: Work, observers: Iterable<Observer>): () => void {
  let notifiedState: unknown = store.getState()
  const unsubscribe = store.subscribe(() => {
    notifiedState = store.getState()
    work.activity++
    for (const observer of observers) observer.onState?.(notifiedState)
  })
  work.isPageStale = () => mayRender() && store.getState() !== notifiedState
  return unsubscribe
}
