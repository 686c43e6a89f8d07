import type { Middleware, UnknownAction } from 'redux'
import type { Api } from '../app/implementation'
import { fetchUnder } from '../app/network-conditions'
import { isBusy, type AppState } from '../app/reducer'
import { createAppStore } from '../app/store'
import type { ExpensePage } from '../expense'
import type { Contender } from '../implementations'
import type { Scenario } from './scenarios'

/** One HTTP request. Times are milliseconds from the scenario's start. */
export interface Span {
  label: string
  start: number
  end?: number
  /** A status, `aborted`, `dropped` or `no reply`. */
  outcome: string
}

/** How one implementation fared in one scenario. */
export interface Lane {
  name: string
  requests: Span[]
  actions: { type: string; at: number }[]
  state: AppState
  /** The names that the server holds in the end. */
  stored: string[]
  duration: number
}

const sleep = (delay: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, delay))

/** Plays a scenario on a new store, against scratch data. `giveUp` ends the wait for a stalled one. */
export async function runLane(
  { name, implementation }: Contender,
  { network, api, startsLoaded, steps }: Scenario,
  baseUrl: string,
  giveUp: Promise<unknown>,
): Promise<Lane> {
  const requests: Span[] = []
  const actions: Lane['actions'] = []
  let start: number | undefined = undefined
  let isUserDone = false
  let hasGivenUp = false
  void giveUp.then(() => (hasGivenUp = true))
  const now = (): number => performance.now() - start!
  const conditionsOf = (index: number): Scenario['network'][number] =>
    network[index] ?? network.at(-1)!
  // The first request is overtaken once the user is done, and every later one has ended.
  const isOvertaken = (): boolean => isUserDone && requests.slice(1).every(({ end }) => end)
  const badFetch = fetchUnder(() => conditionsOf(requests.length - 1), isOvertaken)

  const recordingFetch: Api['fetch'] = async (url, init) => {
    if (start === undefined) return fetch(url, init)
    const span: Span = {
      label: `${init.method ?? 'GET'} ${url.slice(url.indexOf(baseUrl) + baseUrl.length)}`,
      start: now(),
      outcome: 'no reply',
    }
    requests.push(span)
    try {
      const response = await badFetch(url, init)
      // A request has ended only once its body is in, or another could still get ahead of it.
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
    if (start !== undefined) actions.push({ type: (action as UnknownAction).type, at: now() })
    return next(action)
  }
  const store = createAppStore(implementation, { ...api, baseUrl, fetch: recordingFetch, logger })
  const isStalled = (): boolean =>
    requests.some(({ end }, index) => !end && conditionsOf(index).fault === 'stall')
  // The state does not tell of a request whose reply is only wanted for a cache.
  const isWorking = (): boolean => isBusy(store.getState()) || requests.some(({ end }) => !end)
  async function settle(): Promise<void> {
    while (isWorking() && !(hasGivenUp && isStalled())) await sleep(10)
  }

  if (startsLoaded) store.dispatch(implementation.listExpenses({ pageSize: 1 }))
  await settle()
  start = performance.now()
  for (const [at, act] of steps) {
    if (at === 'idle') await settle()
    else if (at) await sleep(at - now())
    const action = act(implementation, store.getState())
    if (action) store.dispatch(action)
  }
  // Some implementations send a moment after the dispatch.
  await sleep(10)
  isUserDone = true
  await settle()

  const lane = { name, requests, actions: [...actions], state: store.getState(), duration: now() }
  // A cache's timers would outlive the scenario.
  store.dispatch(implementation.signOut())
  const { items } = (await (await fetch(`${baseUrl}/expenses?pageSize=100`)).json()) as ExpensePage
  return { ...lane, stored: items.map((item) => item.name) }
}
