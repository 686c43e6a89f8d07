/* How a run goes on after its branch. None of these adds a fault. */
import type { Branch } from './branches'
import { eventOf, type Choose } from './decisions'

export const ordinarily: Choose = (options) => options[0]!

export const atRandom =
  (randomBelow: (count: number) => number): Choose =>
  (options) => {
    const faultless = options.filter(({ isFault }) => !isFault)
    return faultless[randomBelow(faultless.length)]!
  }

/**
 * Keeps back the event that the branch has passed, for as long as events that are as closely
 * related to it can go first. One run then lets a whole later request overtake an earlier one.
 */
export function delayingFurther({ decisions, depth, option, relations }: Branch): Choose {
  const ordinary = decisions[depth]!.options[0]!
  const delayed = ordinary.id
  const isSwap = !option.isFault && option !== ordinary
  if (!isSwap || !relations.areRelated(eventOf(option), delayed)) return ordinarily
  const limit = relations.distance(eventOf(option), delayed)

  return (options) => {
    if (options[0]!.id !== delayed) return options[0]!
    // An event that the earlier run did not have is a result of this branch.
    const isClose = (id: string): boolean =>
      !relations.has(id) || relations.distance(id, delayed) <= limit
    return options.slice(1).find(({ id, variantOf }) => !variantOf && isClose(id)) ?? options[0]!
  }
}
