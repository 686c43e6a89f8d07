import { paragraphs, section } from '../messages/format'
import { dependsOnPauses, hasKeptState } from './blind-spots'
import { GAPS } from './gaps'
import { createJudge } from './judge'
import {
  checkOptions,
  faultsOf,
  FAULTS,
  type Explorable,
  type ExploreOptions,
  type Script,
} from './options'
import { follow } from './replay'
import { NOTHING_SENT, toError } from './report'
import type { Run } from './run'
import { createSearch } from './search'
import { shrink } from './shrink'
import { waitForLateWork } from './late-work'

/** How much was explored. */
export interface Exploration {
  runs: number
  /** Whether every order was run, and nothing that could change the result was left out. */
  exhaustive: boolean
  /** Why it is not exhaustive, in words. Comparisons of the result do not see this field. */
  readonly gaps: readonly string[]
}

/**
 * Reruns a flow for every order in which its steps, timers and replies can come. It rejects with
 * the simplest order that fails, in words; the error's `replay` runs that order again.
 *
 * @example
 * await exploreOrders({
 *   setup: () => createHarness({ reducer }),
 *   respond: () => ({ body: [order] }),
 *   steps: {
 *     'open orders': (h) => h.dispatch(loadOrders()),
 *     'sign out': (h) => h.dispatch(signOut()),
 *   },
 *   invariant: (state) => expect(state.user || !state.orders).toBeTruthy(),
 * })
 */
export async function exploreOrders<AnyHarness extends Explorable>(
  options: ExploreOptions<AnyHarness>,
): Promise<Exploration> {
  checkOptions(options)
  const flow = options as ExploreOptions<unknown>
  const result = await (flow.replay === undefined ? explore(flow) : replayOrder(flow, flow.replay))
  if (flow.requireExhaustive && !result.exhaustive) {
    throw new Error(section('No order failed, but the search was not exhaustive:', result.gaps))
  }
  return result
}

async function explore(flow: ExploreOptions<unknown> & Script): Promise<Exploration> {
  const { maxRuns = 500, seed = 1 } = flow
  const judge = createJudge(flow)
  // A run may add to its gaps after it has ended.
  const gapsOfRuns: Set<string>[] = []
  let ordinary: Run | undefined
  let hasSent = false
  let readsTime = false
  const search = createSearch(async (choose) => {
    const run = await judge(choose)
    if (hasKeptState((ordinary ??= run), run)) run.gaps.add(GAPS.keptState)
    gapsOfRuns.push(run.gaps)
    hasSent ||= run.requests > 0
    readsTime ||= Boolean(run.readsTime)
    return run
  }, seed)

  const failed = await search.findFailure(maxRuns)
  const runs = search.runs()
  if (failed) throw toError(await shrink(failed, judge, search), runs)
  if (readsTime && flow.steps && !flow.pauses && (await dependsOnPauses(flow, ordinary!))) {
    return explore({ ...flow, pauses: true })
  }
  await waitForLateWork()
  const gaps = new Set(gapsOfRuns.flatMap((each) => [...each]))
  if (!hasSent) throw new Error(paragraphs(NOTHING_SENT, ...gaps))
  if (!search.isComplete()) gaps.add(GAPS.sample(maxRuns))
  if (!search.isRepeatable()) gaps.add(GAPS.unrepeatable)
  return toExploration(runs, [...gaps])
}

async function replayOrder(flow: ExploreOptions<unknown>, replay: string): Promise<Exploration> {
  const ids = replay.split(' ').filter(Boolean)
  const named = FAULTS.filter((fault) => ids.some((id) => id.endsWith(`:${fault}`)))
  const judge = createJudge({
    ...flow,
    faults: [...faultsOf(flow), ...named],
    maxFaults: Infinity,
    overtake: flow.overtake || ids.some((id) => id.startsWith('h')),
    pauses: ids.some((id) => id.endsWith(':late')),
  })
  const run = await judge(follow(ids))
  if (run.failure) throw toError(run, 1)
  if (!run.requests) throw new Error(NOTHING_SENT)
  // A fixed flow may send other requests, so an order that no longer exists is no failure.
  return toExploration(1, [GAPS.replay])
}

function toExploration(runs: number, gaps: string[]): Exploration {
  const result = { runs, exhaustive: !gaps.length }
  return Object.defineProperty(result, 'gaps', { value: gaps }) as Exploration
}
