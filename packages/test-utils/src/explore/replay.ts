import { FAULTS, faultsOf, type ExploredFlow } from './options'
import type { Choose } from './search/decisions'
import { follow } from './search/follow'

/** The choices of a `replay` value, and the flow with whatever options they need turned on. */
export function toReplay(
  flow: ExploredFlow,
  replay: string,
): { flow: ExploredFlow; choose: Choose } {
  const ids = replay.split(' ').filter(Boolean)
  const named = FAULTS.filter((fault) => ids.some((id) => id.endsWith(`:${fault}`)))
  return {
    flow: {
      ...flow,
      faults: [...faultsOf(flow), ...named],
      maxFaults: Infinity,
      overtake: flow.overtake || ids.some((id) => id.startsWith('h')),
      pauses: ids.some((id) => id.endsWith(':late')),
    },
    choose: follow(ids),
  }
}
