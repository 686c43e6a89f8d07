import type { Middleware, UnknownAction } from 'redux'
import type { Api } from '../app/implementation'
import { fetchUnder } from '../app/network-conditions'
import { isBusy, type AppState } from '../app/reducer'
import { createAppStore } from '../app/store'
import type { ExpensePage } from '../expense'
import type { Contender } from '../implementations'
import { subjectOfRequest, toEvent, type Span, type TimedEvent } from './recording'
import type { Scenario } from './scenarios'

/** What one implementation did in one scenario. */
export interface Lane {
  name: string
  requests: Span[]
  actions: TimedEvent[]
  /** The user's steps that have a label. */
  userSteps: TimedEvent[]
  state: AppState
  /** The names that the server holds in the end. */
  stored: string[]
  duration: number
}

const sleep = (delay: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, delay))

interface LaneOptions {
  /** The address of the lane's scratch data. */
  baseUrl: string
  /** Once it resolves, the lane stops waiting for a request that the scenario stalls. */
  giveUp: Promise<unknown>
  fetch: Api['fetch']
  signal: AbortSignal
}

/** Runs a scenario on a new store. */
export async function runLane(
  { name, implementation }: Contender,
  { network, api, startsLoaded, steps }: Scenario,
  options: LaneOptions,
): Promise<Lane> {
  const { baseUrl, giveUp, fetch, signal } = options
  const requests: Span[] = []
  const actions: Lane['actions'] = []
  const userSteps: Lane['userSteps'] = []
  let start: number | undefined = undefined
  let isUserDone = false
  let hasGivenUp = false
  void giveUp.then(() => (hasGivenUp = true))
  const now = (): number => performance.now() - start!
  const conditionsOf = (index: number): Scenario['network'][number] =>
    network[index] ?? network.at(-1)!
  // The first request is overtaken once the user is done, and every later one has ended.
  const isOvertaken = (): boolean => isUserDone && requests.slice(1).every(({ end }) => end)
  const badFetch = fetchUnder(() => conditionsOf(requests.length - 1), { send: fetch, isOvertaken })

  const recordingFetch: Api['fetch'] = async (url, init) => {
    if (start === undefined) return fetch(url, init)
    const span: Span = {
      subject: subjectOfRequest(url, init),
      label: `${init.method ?? 'GET'} ${url.slice(url.indexOf(baseUrl) + baseUrl.length)}`,
      start: now(),
      outcome: 'no response',
    }
    requests.push(span)
    try {
      const response = await badFetch(url, init)
      // A request has ended only when its body has arrived. Until then, another could overtake it.
      await response.clone().arrayBuffer()
      span.outcome = String(response.status)
      return response
    } catch (error) {
      span.outcome = init.signal?.aborted ? 'aborted' : 'dropped'
      throw error
    } finally {
      span.end = now()
    }
  }
  const logger: Middleware = () => (next) => (action) => {
    if (start !== undefined) actions.push(toEvent(action as UnknownAction, now()))
    return next(action)
  }
  const store = createAppStore(implementation, { ...api, baseUrl, fetch: recordingFetch, logger })
  const isStalled = (): boolean =>
    requests.some(({ end }, index) => !end && conditionsOf(index).fault === 'stall')
  // The state does not show a request whose response is only wanted for a cache.
  const isWorking = (): boolean => isBusy(store.getState()) || requests.some(({ end }) => !end)
  async function settle(): Promise<void> {
    while (isWorking() && !(hasGivenUp && isStalled())) {
      signal.throwIfAborted()
      await sleep(10)
    }
  }

  try {
    if (startsLoaded) store.dispatch(implementation.listExpenses({ pageSize: 1 }))
    await settle()
    start = performance.now()
    for (const [at, act, label] of steps) {
      if (at === 'idle') await settle()
      else if (at) await sleep(at - now())
      if (label) userSteps.push({ type: label, at: now() })
      const action = act(implementation, store.getState())
      if (action) store.dispatch(action)
    }
    // Some implementations send a moment after the dispatch.
    await sleep(10)
    isUserDone = true
    await settle()

    const lane = {
      name,
      requests,
      actions: [...actions],
      userSteps,
      state: store.getState(),
      duration: now(),
    }
    return { ...lane, stored: await readStoredNames(options) }
  } finally {
    // Otherwise a cache's timers would outlive the scenario.
    store.dispatch(implementation.signOut())
  }
}

async function readStoredNames({ baseUrl, fetch, signal }: LaneOptions): Promise<string[]> {
  const response = await fetch(`${baseUrl}/expenses?pageSize=100`, { signal })
  if (!response.ok) throw new Error(`The scratch data is gone: status ${response.status}.`)
  return ((await response.json()) as ExpensePage).items.map(({ name }) => name)
}
