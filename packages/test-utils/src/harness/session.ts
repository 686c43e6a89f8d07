import type { Store } from 'redux'
import { mayRender } from '../adapters/react'
import type { AnyFunction } from '../adapters/redux-saga'
import { fireNextFakeTimer, testClock } from '../clock/fake'
import { renewTimerWatch, watchTimers } from '../clock/globals'
import { watchRealWork } from '../clock/real-work'
import { createTimers, isTimeLimit, type Timer } from '../clock/timers'
import { waitUntilIdle } from '../clock/waiting'
import { currentContext, within } from '../context/async-context'
import { createPatches, intercept } from '../context/patch'
import { createWork, type Work } from '../context/work'
import { paragraphs } from '../messages/format'
import type { Hold } from '../network/hold'
import { createNetwork, type Network } from '../network/network'
import { initialBaseUrl } from '../store/default-store'
import type { RecordedAction } from '../store/pattern'
import type { Observer } from '../store/recording'
import { createReducerErrors } from '../store/reducer-errors'
import { createSagaRuns } from '../store/run-saga'
import type { AnyDispatch } from '../store/thunks'
import { createWatchedStore, type StoreOptions, type WatchedStore } from '../store/watched-store'
import {
  listCrashes,
  listJobs,
  listMisses,
  listReducerErrors,
  listTimers,
  listUnusedMocks,
  listViolations,
} from './problems'

export interface SessionOptions extends StoreOptions {
  baseUrl?: string
}

/** The internals of a harness: its store and network, and what has been recorded of them. */
export interface Session {
  readonly store: Store
  /** The `dispatch` that the test calls, as opposed to the one that components call. */
  readonly dispatch: AnyDispatch
  /** The object that the app's factory returned. */
  readonly originalStore: Store
  readonly network: Network
  readonly work: Work
  /** Throws if the store lacks the probe's enhancer. */
  readonly actions: RecordedAction[]
  readonly observers: Set<Observer>
  readonly holds: Hold[]
  /** Further mistakes in the test's set-up, for `close` to report. */
  readonly setupErrors: string[]
  readonly requestTypeOf: WatchedStore['requestTypeOf']
  runSaga(saga: AnyFunction, args: unknown[]): Promise<unknown>
  mockCall(fn: AnyFunction, implementation: AnyFunction): void
  lastAction(): RecordedAction | undefined
  /** The time on the flow's clock. */
  now(): number
  /** The timers that the flow has set, and that are yet to fire. */
  pendingTimers(): Timer[]
  /** Fires the next fake timer, unless real work is about to end. Returns whether it fired one. */
  advanceClock(): boolean
  /** Describes the unfinished work, and any mistakes that may be the reason for it. */
  explainWait(heading?: string): string
  /** Stops everything, and resolves with what went wrong, if anything did. */
  close(): Promise<string>
}

const NO_ENHANCER =
  'The harness cannot list the actions of this store. Add probe.enhancer to its enhancers, as in ' +
  'store: (probe) => configureStore({ reducer, enhancers: (get) => get().concat(probe.enhancer) })'

const NO_CALL_MOCKS =
  'mockCall needs a store that the harness built. Pass "reducer" and "saga" to createHarness ' +
  'instead of "store", or mock the request with h.api.'

const SWALLOWED =
  'A reducer threw, and the app caught the error (to expect it in a test, use h.dispatch):'

export function openSession(options: SessionOptions): Session {
  const { host, virtualTime } = currentContext()
  const work = createWork()
  const network = createNetwork(work, options.baseUrl ?? initialBaseUrl(options))
  const timers = host?.timers ?? createTimers()
  const stopWatchingTimers = host ? undefined : watchTimers(timers)
  const reducerErrors = createReducerErrors()
  const observers = new Set<Observer>([reducerErrors])
  const holds: Hold[] = []
  const setupErrors: string[] = []
  const { baseUrl, route } = network
  const patches = createPatches()
  let watched: WatchedStore
  const sagaRuns = createSagaRuns((saga) => watched.startSaga(saga), reducerErrors.markReported)

  /** Code without a route may come from a dispatch to the app's own store, if the flow is busy. */
  function isOwnWork(): boolean {
    const current = currentContext().route
    return current ? current === route : work.jobs.size > 0
  }
  // A run of `exploreOrders` has its own watch.
  const realWork = host ? undefined : watchRealWork(isOwnWork)
  if (realWork) work.isWaitingForNode = realWork.hasJobs

  /** Runs app code, so that the requests and timers it leads to count as this harness's. */
  function asApp<Result>(code: () => Result): Result {
    return within({ route, timers, host, virtualTime }, () => {
      renewTimerWatch()
      return code()
    })
  }

  function release(): void {
    patches.undo()
    network.close()
    stopWatchingTimers?.()
    realWork?.stop()
  }

  const pendingTimers = (): Timer[] =>
    [...timers.pending].filter(
      (timer) => !isTimeLimit(timer) && (host || !timer.clock || timer.clock === testClock()),
    )

  const describeTimers = (): string => (host || work.jobs.size ? '' : listTimers(pendingTimers()))

  const describeFaults = (): string =>
    paragraphs(listMisses(network), ...setupErrors, listCrashes(watched))

  async function close(): Promise<string> {
    try {
      // A request that has just been sent may yet turn out to have no mock.
      await waitUntilIdle(work, 50)
      const wasBusy = work.jobs.size > 0
      const timersLeft = describeTimers()
      watched.crashes.forEach(reducerErrors.markReported)
      const swallowed = await reducerErrors.findSwallowed()
      sagaRuns.rejectIgnored()
      try {
        asApp(watched.stop)
      } finally {
        network.abort()
        await waitUntilIdle(work)
      }
      const unused = listUnusedMocks(network, watched, holds, wasBusy)
      return paragraphs(
        describeFaults(),
        listReducerErrors(SWALLOWED, swallowed),
        unused,
        unused && timersLeft,
        listViolations(watched),
      )
    } finally {
      release()
    }
  }

  try {
    host?.adopt({ network, work, observers })
    watched = asApp(() => createWatchedStore(options, { baseUrl, work, timers, observers }))
  } catch (error) {
    network.abort()
    release()
    throw error
  }
  // A test may dispatch to the app's store itself, and the timers that follow are still the flow's.
  // In a run of `exploreOrders`, what that triggers must also not be taken for part of the step.
  const inOwnStore = host
    ? asApp
    : (code: () => unknown): unknown => {
        renewTimerWatch()
        return within({ timers, ...currentContext() }, code)
      }
  if (!Object.isFrozen(watched.original)) {
    patches.wrap(watched.original, 'dispatch', (inner) =>
      intercept(inner, (args, proceed) => inOwnStore(() => proceed(...args))),
    )
  }
  const dispatch: AnyDispatch = (...args) =>
    asApp(() => (watched.store.dispatch as AnyDispatch)(...args))
  const testDispatch = reducerErrors.watch(dispatch)
  // Components are given `h.store`, so an error that its `dispatch` throws may never reach the test.
  const storeDispatch = mayRender() ? dispatch : testDispatch

  return {
    store: { ...watched.store, dispatch: storeDispatch as Store['dispatch'] },
    dispatch: testDispatch,
    originalStore: watched.original,
    network,
    work,
    get actions() {
      if (!watched.actions) throw new TypeError(NO_ENHANCER)
      return watched.actions
    },
    observers,
    holds,
    setupErrors,
    requestTypeOf: watched.requestTypeOf,
    runSaga(saga, args) {
      if (!watched.actions) throw new TypeError(NO_ENHANCER)
      return asApp(() => sagaRuns.run(saga, args))
    },
    mockCall(fn, implementation) {
      if (!watched.callMocks) throw new TypeError(NO_CALL_MOCKS)
      watched.callMocks.add(fn, implementation)
    },
    lastAction: () => watched.actions?.at(-1),
    now: timers.now,
    pendingTimers,
    advanceClock: () => !realWork?.isBusy(0) && asApp(fireNextFakeTimer),
    explainWait: (heading = 'Still pending:') =>
      paragraphs(
        listJobs(heading, work),
        describeTimers(),
        describeFaults(),
        listReducerErrors('A reducer threw:', reducerErrors.unreported()),
      ),
    close,
  }
}
