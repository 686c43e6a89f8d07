import type { ExploredFlow } from './options'
import type { RunFlow } from './runs'
import { sendsOf, type Run } from './runtime/run'
import type { Choose } from './search/decisions'

const pauseBeforeEachStep: Choose = (options) =>
  options.find(({ id }) => id === `${options[0]!.id}:late`) ?? options[0]!

/**
 * Whether the flow sends other requests when the user pauses before each step. A pause without a
 * timer is not an event, so a throttle that reads the date would otherwise never let a step through.
 * It resolves with nothing if there was no time to find out.
 */
export async function dependsOnPauses(
  flow: ExploredFlow,
  ordinary: Run,
  runFlow: RunFlow,
): Promise<boolean | undefined> {
  const unchecked = { ...flow, check: undefined, invariant: undefined, pauses: true }
  const slow = await runFlow(unchecked, pauseBeforeEachStep)
  return slow && (Boolean(slow.failure) || sendsOf(slow) !== sendsOf(ordinary))
}
