import type { Store } from 'redux'
import { mayRender } from '../adapters/react'
import type { AnyFunction } from '../adapters/redux-saga'
import { fireNextFakeTimer, testClock } from '../clock/fake'
import { renewTimerWatch, watchTimers } from '../clock/globals'
import { watchRealWork } from '../clock/real-work'
import { createTimers, describeTimer, isTimeLimit, type Timer } from '../clock/timers'
import type { Hold } from '../network/hold'
import { explainMiss } from '../network/nearest-mock'
import { createNetwork, type Network } from '../network/network'
import { findUnusedMocks } from '../network/unused-mocks'
import { createPatches, intercept } from '../context/patch'
import { redactText } from '../messages/redact'
import { paragraphs, section } from '../messages/format'
import { initialBaseUrl } from '../store/default-store'
import type { RecordedAction } from '../store/pattern'
import type { Observer } from '../store/recording'
import { createReducerErrors, type ReducerError } from '../store/reducer-errors'
import { createSagaRuns } from '../store/run-saga'
import type { AnyDispatch } from '../store/thunks'
import { createWatchedStore, type StoreOptions, type WatchedStore } from '../store/watched-store'
import { waitUntilIdle } from '../clock/waiting'
import { createWork, type Work } from '../context/work'
import { currentContext, within } from '../context/async-context'
import { describeError } from './printable'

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
  readonly complaints: string[]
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

const describeReducerError = ({ error, type }: ReducerError): string =>
  `on ${type}: ${describeError(error)}`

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

  // A run of `exploreOrders` has its own watch. Code without a route may have been triggered by a
  // dispatch to the app's own store, so it counts while the harness has unfinished work.
  const realWork = host
    ? undefined
    : watchRealWork(() => (currentContext().route ?? (work.jobs.size && route)) === route)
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

  const describeTimers = (): string =>
    host || work.jobs.size
      ? ''
      : section(
          'Timers that the flow set are still pending (settle({ timers: ms }) runs them):',
          pendingTimers().map(describeTimer),
        )

  const describeFaults = (): string =>
    paragraphs(
      section(
        'Requests that matched no mock:',
        network.misses.map((request) => explainMiss(request, network.mocks(), baseUrl)),
      ),
      ...setupErrors,
      section(
        'Errors that ended a root saga:',
        watched.crashes.map((error) => redactText(String(error))),
      ),
    )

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
      const unused = [
        ...findUnusedMocks(network.mocks(), network.exchanges, watched.actions ?? [], baseUrl),
        ...holds.filter(({ isUsed }) => !isUsed).map(({ name }) => name),
      ]
      const unusedCalls = watched.callMocks?.unused() ?? []
      const firstList = [unused, unusedCalls].find((list) => list.length)
      if (wasBusy) firstList?.push('(the flow was still running; await settle() first)')
      return paragraphs(
        describeFaults(),
        section(
          'A reducer threw, and the app caught the error before it reached the test:',
          swallowed.map(describeReducerError),
        ),
        section('Mocks that went unused (remove them, or mark them .optionally()):', unused),
        section('Mocked calls that went unused:', unusedCalls),
        firstList ? timersLeft : '',
        section('Each STARTED must get exactly one SUCCESS or FAILURE, but:', watched.violations()),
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
  // A step may dispatch to the app's store itself. What that triggers is not part of the step.
  if (host) {
    patches.wrap(watched.original, 'dispatch', (inner) =>
      intercept(inner, (args, proceed) => asApp(() => proceed(...args))),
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
    complaints: setupErrors,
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
        section(
          heading,
          Array.from(work.jobs, (job) => job.describe()),
        ),
        describeTimers(),
        describeFaults(),
        section('A reducer threw:', reducerErrors.unreported().map(describeReducerError)),
      ),
    close,
  }
}
