import { section } from '../messages/format'
import type { Script } from './options'
import { play } from './play'
import { follow } from './replay'
import { countFaults, type Choose, type Run } from './run'
import { diff, shapeOf } from './same-state'

/** A minute, a second and a millisecond later, so that a time differs however it is written. */
const OTHER_CIRCUMSTANCES = { seed: 2, lateness: 61_001 }

/** Returns the way to play a run of this flow, and to have it judged. */
export function createJudge(flow: Script): (choose: Choose) => Promise<Run> {
  if (flow.check ?? flow.invariant) return (choose) => play(flow, choose)

  let ordinary: Run | undefined
  let expected: ReturnType<typeof shapeOf> | undefined

  async function playAgain(run: Run): Promise<ReturnType<typeof shapeOf>> {
    const again = await play(flow, follow(run.replay), OTHER_CIRCUMSTANCES)
    // A second play that went another way would make real differences pass for noise.
    const isTwin = !again.failure && again.replay.join() === run.replay.join()
    return shapeOf(run.state, isTwin ? again.state : run.state)
  }

  return async (choose) => {
    const run = await play(flow, choose)
    if (run.failure || countFaults(run)) return run
    ordinary ??= run.decisions.every(({ options, chosen }) => chosen === options[0])
      ? run
      : await play(flow, follow([]))
    if (ordinary.failure) return ordinary

    const shape = shapeOf(run.state, run.state)
    if (!diff(expected ?? shapeOf(ordinary.state, ordinary.state), shape).length) return run
    expected ??= await playAgain(ordinary)
    const differences = diff(expected, shape).length ? diff(expected, await playAgain(run)) : []
    if (!differences.length) return run
    const error = new Error(section('The two orders end in different states:', differences))
    return { ...run, failure: { error, comparedWith: ordinary } }
  }
}
