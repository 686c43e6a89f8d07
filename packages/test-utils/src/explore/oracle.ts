/* Decides whether a run is wrong. Without `check` or `invariant`, it must end as the ordinary one does. */
import { section } from '../messages/format'
import { GAPS } from './gaps'
import type { ExploredFlow } from './options'
import type { RunFlow } from './runs'
import type { Run } from './runtime/run'
import { labelled } from './runtime/stray-errors'
import { countDeviations, countFaults, type Execute } from './search/decisions'
import { follow } from './search/follow'
import { describeDifference, findDifferences, markNoise } from './state/differences'
import { takeSnapshot, type Snapshot } from './state/snapshot'

/** A minute, a second and a millisecond later, so that a time differs however it is written. */
const OTHER_CIRCUMSTANCES = { seed: 2, dateOffset: 61_001 }

/** What the paths of a difference start from. */
export const rootOf = ({ select }: ExploredFlow): string => (select ? 'select(state)' : 'state')

/** Returns the function that makes a run of this flow, and gives it a failure if it is wrong. */
export function createOracle(flow: ExploredFlow, runFlow: RunFlow): Execute<Run> {
  if (flow.check ?? flow.invariant) return (choose) => runFlow(flow, choose)

  let ordinary: Run | undefined
  let expected: Snapshot | undefined
  let isNoiseMarked = false

  function snapshotOf({ settled }: Run): Snapshot {
    try {
      return takeSnapshot(flow.select ? flow.select(settled!.state) : settled!.state)
    } catch (error) {
      throw labelled('select threw', error)
    }
  }

  /** Runs the same order again, to see which parts of its final state are ids and times. */
  async function withNoiseMarked(run: Run, snapshot: Snapshot): Promise<Snapshot | undefined> {
    const again = await runFlow(flow, follow(run.replay), OTHER_CIRCUMSTANCES)
    if (!again) return undefined
    // A repeat that went another way would make real differences look like noise.
    const isRepeat = !again.failure && again.replay.join() === run.replay.join()
    return isRepeat ? markNoise(snapshot, snapshotOf(again)) : snapshot
  }

  async function compare(run: Run): Promise<Run | undefined> {
    ordinary ??= countDeviations(run) ? await runFlow(flow, follow([])) : run
    if (!ordinary || ordinary.failure) return ordinary
    expected ??= snapshotOf(ordinary)
    if (flow.select && expected.type === 'Undefined') run.gaps.add(GAPS.nothingSelected)
    if (run.stepsTaken !== ordinary.stepsTaken) {
      const shorter = run.stepsTaken < ordinary.stepsTaken ? run : ordinary
      run.gaps.add(GAPS.stepSometimesTaken(shorter.blockedStep!.name))
      return run
    }

    const snapshot = snapshotOf(run)
    if (!findDifferences(expected, snapshot).length) return run
    if (!isNoiseMarked) {
      const marked = await withNoiseMarked(ordinary, expected)
      if (!marked) return undefined
      expected = marked
      isNoiseMarked = true
      if (!findDifferences(expected, snapshot).length) return run
    }
    const actual = await withNoiseMarked(run, snapshot)
    if (!actual) return undefined
    const differences = findDifferences(expected, actual)
    if (!differences.length) return run

    const lines = differences.map((each) => describeDifference(each, rootOf(flow)))
    const error = new Error(section('The two orders end in different states:', lines))
    const paths = differences.map(({ path }) => path)
    return { ...run, failure: { error, comparison: { ordinary, paths } } }
  }

  return async (choose) => {
    const run = await runFlow(flow, choose)
    if (!run || run.failure || countFaults(run)) return run
    return compare(run).catch((error: unknown) => ({ ...run, failure: { error } }))
  }
}
