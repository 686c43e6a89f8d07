/*
 * Builds the store, and finds out what is at work in it. The probe's parts tell exactly. Where the
 * store lacks one, the harness goes by what shows from outside.
 */
import { abortRequests } from '@redux-courier/middleware'
import type { Middleware, Store } from 'redux'
import { describeTimer, type Timer, type Timers } from '../clock/timers'
import type { Probe } from '../harness/options'
import { mayRender } from '../adapters/react'
import type { Work } from '../context/work'
import { createDefaultStore, type StoreParts } from './default-store'
import { createLedger } from './ledger'
import type { RecordedAction } from './pattern'
import { createPollWatcher } from './polls'
import { recordingEnhancer, type Observer } from './recording'
import { createSagaWatcher } from './sagas'
import { createThunkWatcher, isThenable, type AnyDispatch } from './thunks'

export interface StoreOptions extends StoreParts {
  store?: (probe: Probe) => Store
}

export interface WatchedStore {
  readonly store: Store
  /** The object that the factory returned. */
  readonly original: Store
  /** `undefined` if the store lacks the probe's enhancer. */
  readonly actions: RecordedAction[] | undefined
  /** The errors that ended a root saga. */
  readonly crashes: readonly unknown[]
  violations(): string[]
  /** Ends its sagas, watchers and requests. */
  stop(): void
}

interface Surroundings {
  baseUrl: string
  work: Work
  timers: Timers
  observers: Set<Observer>
}

/** How the hooks keep their results is no concern of a test that lists actions. */
const BOOKKEEPING = /^courier\/(storeResult|dropResults|mergeResults)$/

/** A longer sleep is more likely a time limit that nobody cleared than a pause. */
const LONGEST_PAUSE = 1000

export function createWatchedStore(
  options: StoreOptions,
  { baseUrl, work, timers, observers }: Surroundings,
): WatchedStore {
  const ledger = createLedger(work)
  const sagas = createSagaWatcher(work)
  const polls = createPollWatcher()
  const actions: RecordedAction[] = []
  const handles = new Set<{ abort?(): void }>()
  let hasEnhancer = false
  let hasMiddleware = false
  let store: Store | undefined = undefined

  const watchThunks = createThunkWatcher(work, () => hasMiddleware)
  const watchDispatch = (next: AnyDispatch): AnyDispatch => watchThunks(polls.watch(next))

  const record = recordingEnhancer(ledger, observers, (action) => {
    work.activity++
    if (!BOOKKEEPING.test(action.type)) actions.push(action)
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
  // Factories pass the rest of the probe on as options, which this part must not be among.
  Object.defineProperty(probe, 'middleware', { enumerable: false })

  /** Without the list of actions, a request shows only by the handle that `dispatch` returns. */
  function watchHandle(action: unknown, result: unknown): unknown {
    if (hasEnhancer || typeof action === 'function' || !isThenable(result)) return result
    const finish = work.start({ describe: () => `request ${(action as RecordedAction).type}` })
    const end = (): void => void (handles.delete(result as object), finish())
    handles.add(result as object)
    result.then(end, end)
    return result
  }

  /** Where nested thunks or sagas are out of sight, a promise that sleeps stands for them. */
  function watchPause(timer: Timer): void | (() => void) {
    if (!store || hasMiddleware || timer.delay > LONGEST_PAUSE || !timer.context.route) return
    if (hasEnhancer && !timer.context.thunk?.hidesNested) return
    const [, maker] = /new Promise.*\n(.*)/.exec(new Error().stack ?? '') ?? []
    // With the enhancer only thunks are hidden, and a library's sleep is a saga's or a listener's.
    if (!maker || (hasEnhancer && maker.includes('node_modules'))) return
    return work.start({ describe: () => `a promise that waits for ${describeTimer(timer)}` })
  }

  try {
    store = options.store ? options.store(probe) : createDefaultStore(options, probe)
    if (typeof store?.dispatch !== 'function') {
      throw new TypeError('createHarness: option "store" must return a Redux store.')
    }
  } catch (error) {
    sagas.cancelAll()
    throw error
  }
  const built = store
  const dispatch = watchDispatch((action, ...rest) =>
    watchHandle(action, (built.dispatch as AnyDispatch)(action, ...rest)),
  )
  timers.listeners.add(watchPause)
  const unsubscribe = watchSubscribers(built, work, hasEnhancer ? [] : observers)

  return {
    store: { ...built, dispatch: dispatch as Store['dispatch'] },
    original: built,
    actions: hasEnhancer ? actions : undefined,
    crashes: sagas.crashes,
    violations: ledger.violations,
    stop() {
      unsubscribe()
      sagas.cancelAll()
      polls.stopAll()
      for (const handle of handles) handle.abort?.()
      if (ledger.hasOpenRequests()) built.dispatch(abortRequests())
    },
  }
}

/** Redux Toolkit tells subscribers of some actions a frame later. Until then the page is stale. */
function watchSubscribers(store: Store, work: Work, observers: Iterable<Observer>): () => void {
  let told: unknown = store.getState()
  const unsubscribe = store.subscribe(() => {
    told = store.getState()
    work.activity++
    for (const observer of observers) observer.onState(told)
  })
  work.isPageStale = () => mayRender() && store.getState() !== told
  return unsubscribe
}
