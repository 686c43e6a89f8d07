import { inspect } from 'node:util'
import { paragraphs, section } from '../messages/format'
import { Coverage } from './coverage'
import { GAPS } from './gaps'
import { checkExploreOptions, type Explorable, type ExploreOptions } from './options'
import type { ExploredFlow } from './options'
import { createOracle } from './oracle'
import { dependsOnPauses } from './pauses'
import { toReplay } from './replay'
import { toError } from './report/failure'
import { runWithin, type RunFlow } from './runs'
import type { Run } from './runtime/run'
import { Search } from './search/search'
import { shrink } from './search/shrink'
import { findSetupCause } from './setup-causes'
import { currentTest, waitForLateWork } from './test-runner'

/** How much was explored. */
export interface Exploration {
  runs: number
  /** Whether every order was run, and nothing that could change the result was left out. */
  exhaustive: boolean
  /** Why it is not exhaustive, in words. Comparisons of the result do not see this field. */
  readonly gaps: readonly string[]
}

type Options = ExploreOptions<unknown> & ExploredFlow
type Findings = Pick<Exploration, 'runs' | 'gaps'>

/**
 * Reruns a flow for every order in which its steps, timers and responses can come. It rejects with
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
  checkExploreOptions(options)
  const flow = options as Options
  const test = currentTest()
  const runFlow = runWithin(test)
  const start = (): Promise<Findings> =>
    flow.replay === undefined
      ? explore(flow, runFlow, test?.timeout)
      : replayOrder(flow, flow.replay, runFlow, test?.timeout)
  const { runs, gaps } = await (test ? test.run(start) : start())

  const warning = section(
    `exploreOrders found no failure in ${runs} ${runs === 1 ? 'run' : 'runs'}, but it was not exhaustive:`,
    gaps,
  )
  if (warning && flow.requireExhaustive) throw new Error(warning)
  if (warning) console.warn(warning)
  const exhaustive = !gaps.length
  return Object.defineProperties(
    { runs, exhaustive },
    { gaps: { value: gaps }, [inspect.custom]: { value: () => ({ runs, exhaustive, gaps }) } },
  ) as Exploration
}

async function explore(flow: Options, runFlow: RunFlow, testTimeout = 0): Promise<Findings> {
  const { maxRuns = 500, seed = 1 } = flow
  const oracle = createOracle(flow, runFlow)
  const coverage = new Coverage()
  const search = new Search<Run>(async (choose) => {
    const run = await oracle(choose)
    if (run) coverage.add(run)
    return run
  }, seed)

  let mayNeedPauses = Boolean(flow.steps) && !flow.pauses
  // Most flows that read the time do so in their first run, and then no budget is spent twice.
  for (const limit of [1, maxRuns]) {
    const failed = await search.findFailure(limit)
    if (failed) {
      const { runs } = search
      const setupCause = await findSetupCause(failed, coverage.ordinary!, oracle)
      const simplest = setupCause ? failed : await shrink(failed, oracle, search)
      throw toError(simplest, flow, runs, setupCause)
    }
    if (!mayNeedPauses || !coverage.readsTime) continue
    const needsPauses = await dependsOnPauses(flow, coverage.ordinary!, runFlow)
    if (needsPauses) return explore({ ...flow, pauses: true }, runFlow, testTimeout)
    search.isOutOfTime ||= needsPauses === undefined
    mayNeedPauses = false
  }

  await waitForLateWork()
  const { runs, isOutOfTime } = search
  const gaps = coverage.gaps()
  const emptiness = isOutOfTime ? undefined : coverage.explainEmptiness()
  if (emptiness) throw new Error(paragraphs(emptiness, ...gaps))
  if (isOutOfTime) gaps.push(GAPS.outOfTime(testTimeout, runs))
  else if (!search.isComplete) gaps.push(GAPS.sample(maxRuns))
  if (!search.isRepeatable) gaps.push(...coverage.explainUnrepeatable())
  return { runs, gaps }
}

async function replayOrder(
  given: Options,
  replay: string,
  runFlow: RunFlow,
  testTimeout = 0,
): Promise<Findings> {
  const { flow, choose } = toReplay(given, replay)
  const run = await createOracle(flow, runFlow)(choose)
  if (!run) return { runs: 0, gaps: [GAPS.replay, GAPS.outOfTime(testTimeout, 0)] }
  if (run.failure) throw toError(run, flow, 1, run.failure.setupCause)
  const coverage = new Coverage()
  coverage.add(run)
  const emptiness = coverage.explainEmptiness()
  if (emptiness) throw new Error(emptiness)
  // A fixed flow may send other requests, so an order that no longer exists is not a failure.
  return { runs: 1, gaps: [GAPS.replay] }
}
