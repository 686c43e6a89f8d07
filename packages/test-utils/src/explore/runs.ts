import { DEFAULT_TIMEOUT } from '../clock/waiting'
import type { ExploredFlow } from './options'
import { execute } from './runtime/execution'
import type { Run } from './runtime/run'
import type { Circumstances } from './runtime/sandbox'
import type { Choose } from './search/decisions'
import type { RunningTest } from './test-runner'

/** Makes one run of a flow. It resolves with nothing if the test has no time left for that. */
export type RunFlow = (
  flow: ExploredFlow,
  choose: Choose,
  circumstances?: Circumstances,
) => Promise<Run | undefined>

const USUAL: Circumstances = { seed: 1, dateOffset: 0 }

const TEST_ENDED =
  'exploreOrders was stopped, because its test had ended. Await it, or return its promise from the test.'

/** Makes runs for as long as the test lasts. The first is always made. */
export function runWithin(test: RunningTest | undefined): RunFlow {
  let isFirst = true
  return async (flow, choose, circumstances = USUAL) => {
    const { timeout = DEFAULT_TIMEOUT } = flow
    const timeLeft = test && !isFirst ? test.timeLeft() : Infinity
    const signal = test?.signal
    isFirst = false
    const run =
      timeLeft > 0 && !signal?.aborted
        ? await execute(flow, choose, {
            ...circumstances,
            timeout: Math.min(timeout, timeLeft),
            signal,
          })
        : undefined
    if (signal?.aborted) throw new Error(TEST_ENDED)
    const isCutShort = timeLeft < timeout && (run?.failure?.isStuck || test!.timeLeft() <= 0)
    return isCutShort ? undefined : run
  }
}
