import { abortRequests } from '@redux-courier/middleware'
import type { Middleware, Store } from 'redux'
import type { Hold } from './network/hold'
import { explainMiss } from './network/nearest-mock'
import { createNetwork, type Network } from './network/network'
import { findUnusedMocks } from './network/unused-mocks'
import type { Probe } from './options'
import { redactText } from './redact'
import { paragraphs, section } from './report'
import { createDefaultStore, type StoreParts } from './store/default-store'
import { createLedger } from './store/ledger'
import type { RecordedAction } from './store/pattern'
import { createPollWatcher } from './store/polls'
import { recordingEnhancer } from './store/recording'
import { createSagaWatcher } from './store/sagas'
import { createThunkWatcher, type AnyDispatch } from './store/thunks'
import { fireNextFakeTimer } from './time'
import { comeToRest } from './waiting'
import { createWork, type Work } from './work'

export interface SessionOptions extends StoreParts {
  baseUrl?: string
  store?: (probe: Probe) => Store
}

/** What stands behind a harness: a store and a network, and all that is known of them. */
export interface Session {
  readonly store: Store
  readonly network: Network
  readonly work: Work
  readonly actions: RecordedAction[]
  readonly holds: Hold[]
  /** Further mistakes in the test's set-up, for `close` to report. */
  readonly complaints: string[]
  /** What a wait does when nothing can move. */
  nudge(): boolean
  /** What is unfinished, and what went wrong that may be the reason. */
  explainWait(): string
  /** Stops everything, and resolves with what went wrong, if anything did. */
  close(): Promise<string>
}

export function openSession(options: SessionOptions): Session {
  const work = createWork()
  const given = options.baseUrl ?? options.request?.baseUrl
  const network = createNetwork(work, typeof given === 'string' ? given : undefined)
  const ledger = createLedger(work)
  const sagas = createSagaWatcher(work)
  const watchThunks = createThunkWatcher(work)
  const polls = createPollWatcher()
  const watchDispatch = (next: AnyDispatch): AnyDispatch => watchThunks(polls.watch(next))
  const actions: RecordedAction[] = []
  const holds: Hold[] = []
  const complaints: string[] = []
  const { baseUrl } = network

  function buildStore(): Store {
    let isProbed = false
    const record = recordingEnhancer(ledger, (action) => (work.activity++, actions.push(action)))
    const probe: Probe = {
      baseUrl,
      sagaMonitor: sagas.monitor,
      enhancer: (createStore) => ((isProbed = true), record(createStore)),
    }
    const built = options.store
      ? options.store(probe)
      : createDefaultStore(options, probe, (() => watchDispatch) as Middleware)
    if (!isProbed || !built?.dispatch) {
      throw new TypeError(
        'createHarness: "store" must return a store that has probe.enhancer among its enhancers.',
      )
    }
    const dispatch = watchDispatch(built.dispatch as AnyDispatch)
    const dispatchAsOurs: AnyDispatch = (...args) => network.run(() => dispatch(...args))
    return { ...built, dispatch: dispatchAsOurs as Store['dispatch'] }
  }

  const describeFaults = (): string =>
    paragraphs(
      section(
        'Requests that matched no mock:',
        network.misses.map((request) => explainMiss(request, network.mocks(), baseUrl)),
      ),
      ...complaints,
      section(
        'Errors that ended a root saga:',
        sagas.crashes.map((error) => redactText(String(error))),
      ),
    )

  async function close(store: Store): Promise<string> {
    try {
      // A request that has just left may yet turn out to have no mock.
      await comeToRest(work, 50)
      const wasBusy = work.jobs.size > 0
      try {
        network.run(sagas.cancelAll)
        network.run(polls.stopAll)
        if (ledger.hasOpenRequests()) store.dispatch(abortRequests())
      } finally {
        network.abort()
        await comeToRest(work)
      }
      const unused = [
        ...findUnusedMocks(network.mocks(), network.exchanges, actions, baseUrl),
        ...holds.filter(({ isUsed }) => !isUsed).map(({ name }) => name),
      ]
      if (unused.length && wasBusy)
        unused.push('(the flow was still running; await settle() first)')
      return paragraphs(
        describeFaults(),
        section('Mocks that went unused (remove them, or mark them .optionally()):', unused),
        section('Each STARTED must get exactly one SUCCESS or FAILURE, but:', ledger.violations()),
      )
    } finally {
      network.close()
    }
  }

  try {
    const store = network.run(buildStore)
    return {
      store,
      network,
      work,
      actions,
      holds,
      complaints,
      nudge: () => network.run(fireNextFakeTimer),
      explainWait: () =>
        paragraphs(
          section(
            'Still pending:',
            Array.from(work.jobs, (job) => job.describe()),
          ),
          describeFaults(),
        ),
      close: () => close(store),
    }
  } catch (error) {
    sagas.cancelAll()
    network.abort()
    network.close()
    throw error
  }
}
