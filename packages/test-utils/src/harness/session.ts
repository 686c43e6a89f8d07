import type { Store } from 'redux'
import { fireNextFakeTimer, testClock } from '../clock/fake'
import { renewTimerWatch, watchTimers } from '../clock/globals'
import { createTimers, describeTimer, isTimeLimit, type Timer } from '../clock/timers'
import type { Hold } from '../network/hold'
import { explainMiss } from '../network/nearest-mock'
import { createNetwork, type Network } from '../network/network'
import { findUnusedMocks } from '../network/unused-mocks'
import { createPatches, intercept } from '../context/patch'
import { redactText } from '../messages/redact'
import { paragraphs, section } from '../messages/format'
import { firstBaseUrl } from '../store/default-store'
import type { RecordedAction } from '../store/pattern'
import type { Observer } from '../store/recording'
import type { AnyDispatch } from '../store/thunks'
import { createWatchedStore, type StoreOptions, type WatchedStore } from '../store/watched-store'
import { waitUntilIdle } from '../clock/waiting'
import { createWork, type Work } from '../context/work'
import { currentContext, within } from '../context/async-context'

export interface SessionOptions extends StoreOptions {
  baseUrl?: string
}

/** What stands behind a harness: a store and a network, and all that is known of them. */
export interface Session {
  readonly store: Store
  /** The object that the app's factory returned. */
  readonly originalStore: Store
  readonly network: Network
  readonly work: Work
  /** Throws if the store lacks the probe's enhancer. */
  readonly actions: RecordedAction[]
  readonly observers: Set<Observer>
  readonly holds: Hold[]
  /** Further mistakes in the test's set-up, for `close` to report. */
  readonly complaints: string[]
  lastAction(): RecordedAction | undefined
  /** The time on the flow's clock. */
  now(): number
  /** The timers that the flow has set, and that are yet to fire. */
  pendingTimers(): Timer[]
  /** What a wait does when nothing can move. */
  nudge(): boolean
  /** What is unfinished, and what went wrong that may be the reason. */
  explainWait(): string
  /** Stops everything, and resolves with what went wrong, if anything did. */
  close(): Promise<string>
}

const NO_ENHANCER =
  'The harness cannot list the actions of this store. Add probe.enhancer to its enhancers, as in ' +
  'store: (probe) => configureStore({ reducer, enhancers: (get) => get().concat(probe.enhancer) })'

export function openSession(options: SessionOptions): Session {
  const { host, virtualTime } = currentContext()
  const work = createWork()
  const network = createNetwork(work, options.baseUrl ?? firstBaseUrl(options))
  const timers = host?.timers ?? createTimers()
  const stopWatchingTimers = host ? undefined : watchTimers(timers)
  const observers = new Set<Observer>()
  const holds: Hold[] = []
  const complaints: string[] = []
  const { baseUrl, route } = network
  const patches = createPatches()
  let watched: WatchedStore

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
      ...complaints,
      section(
        'Errors that ended a root saga:',
        watched.crashes.map((error) => redactText(String(error))),
      ),
    )

  async function close(): Promise<string> {
    try {
      // A request that has just left may yet turn out to have no mock.
      await waitUntilIdle(work, 50)
      const wasBusy = work.jobs.size > 0
      const timersLeft = describeTimers()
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
      if (unused.length && wasBusy)
        unused.push('(the flow was still running; await settle() first)')
      return paragraphs(
        describeFaults(),
        section('Mocks that went unused (remove them, or mark them .optionally()):', unused),
        unused.length ? timersLeft : '',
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
  // A step may dispatch to the app's store itself. What that sets off is no part of the step.
  if (host) {
    patches.wrap(watched.original, 'dispatch', (inner) =>
      intercept(inner, (args, proceed) => asApp(() => proceed(...args))),
    )
  }
  const dispatch: AnyDispatch = (...args) =>
    asApp(() => (watched.store.dispatch as AnyDispatch)(...args))

  return {
    store: { ...watched.store, dispatch: dispatch as Store['dispatch'] },
    originalStore: watched.original,
    network,
    work,
    get actions() {
      if (!watched.actions) throw new TypeError(NO_ENHANCER)
      return watched.actions
    },
    observers,
    holds,
    complaints,
    lastAction: () => watched.actions?.at(-1),
    now: timers.now,
    pendingTimers,
    nudge: () => asApp(fireNextFakeTimer),
    explainWait: () =>
      paragraphs(
        section(
          'Still pending:',
          Array.from(work.jobs, (job) => job.describe()),
        ),
        describeTimers(),
        describeFaults(),
      ),
    close,
  }
}
