import { globalFetch } from '../app/network-conditions'
import { CONTENDERS, RTK_QUERY, TUTORIAL, type Contender } from '../implementations'
import { runLane, type Lane } from './run-lane'
import type { Scenario } from './scenarios'

export interface Comparison {
  scenario: Scenario
  lanes: Lane[]
  rtkQuery: Lane
  tutorial: Lane
  /** Whether `lanes` ended in the same state, with the same data stored, by the same requests. */
  agree: boolean
}

/**
 * Runs all implementations at once, each on a scratch database of its own. It rejects when
 * `signal` aborts, which by default is after a minute.
 */
export async function runScenario(
  scenario: Scenario,
  apiUrl: string,
  { contenders = CONTENDERS, fetch = globalFetch, signal = AbortSignal.timeout(60_000) } = {},
): Promise<Comparison> {
  async function run(contender: Contender, giveUp: Promise<unknown>): Promise<Lane> {
    const response = await fetch(`${apiUrl}/scratch`, { method: 'POST', signal })
    if (!response.ok) throw new Error(`The server made no scratch data: status ${response.status}.`)
    const baseUrl = `${apiUrl}/scratch/${((await response.json()) as { id: string }).id}`
    try {
      return await runLane(contender, scenario, { baseUrl, giveUp, fetch, signal })
    } finally {
      // Nothing depends on this, since the server evicts old scratch data by itself.
      fetch(baseUrl, { method: 'DELETE' }).catch(() => {})
    }
  }

  const never = new Promise(() => {})
  const compared = Promise.all(contenders.map((contender) => run(contender, never)))
  const [lanes, rtkQuery, tutorial] = await Promise.all([
    compared,
    run(RTK_QUERY, never),
    run(
      TUTORIAL,
      compared.catch(() => {}),
    ),
  ])
  const results = lanes.map(({ state, stored, requests }) =>
    JSON.stringify([state, stored, requests.map(({ label, outcome }) => [label, outcome])]),
  )
  return { scenario, lanes, rtkQuery, tutorial, agree: new Set(results).size === 1 }
}

/** What the user of this lane's app would see in the end. */
export function summarise({ state: { list, page, isSignedOut } }: Lane): string {
  if (list.pending) return 'Still spinning'
  if (list.problem) return `Says “${list.problem.message}”`
  if (list.wasCancelled) return 'Says it was cancelled'
  if (isSignedOut && !page) return 'Shows nothing'
  if (!page?.items) return 'Takes the error for the list'
  return `Shows ${page.items.map(({ name }) => name).join(', ')}`
}

export const VERDICTS = ['Right', 'By design', 'Wrong'] as const

export type Verdict = (typeof VERDICTS)[number]

/** An ending that follows from RTK Query's design is not called wrong. */
export function verdictOf({ scenario, rtkQuery }: Comparison, lane: Lane): Verdict {
  const ending = summarise(lane)
  if (ending === scenario.expected) return 'Right'
  return lane === rtkQuery && ending === scenario.rtkQuery?.expected ? 'By design' : 'Wrong'
}
