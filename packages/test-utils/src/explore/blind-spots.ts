/* Ways in which a search can be complete, and still say less than it seems to. */
import type { Script } from './options'
import { play } from './play'
import type { Run } from './run'
import { diff, shapeOf } from './same-state'

/**
 * Whether the flow sends other requests when the user pauses before each step. A pause without a
 * timer is no event, so a throttle that goes by the date would otherwise never let a step through.
 */
export async function dependsOnPauses(flow: Script, ordinary: Run): Promise<boolean> {
  const unjudged = { ...flow, check: undefined, invariant: undefined, pauses: true }
  const slow = await play(
    unjudged,
    (options) => options.find(({ id }) => id === `${options[0]!.id}:late`) ?? options[0]!,
  )
  return Boolean(slow.failure) || sendsOf(slow) !== sendsOf(ordinary)
}

const sendsOf = ({ moments }: Run): string =>
  moments.flatMap(({ sends }) => sends.length || []).join()

/** A store that outlives a run hands the next one its cache, and with that hides requests. */
export function hasKeptState({ start: first }: Run, { start }: Run): boolean {
  if (!first || !start || first.store.deref() !== start.store.deref()) return false
  return diff(shapeOf(first.state, first.state), shapeOf(start.state, start.state)).length > 0
}
