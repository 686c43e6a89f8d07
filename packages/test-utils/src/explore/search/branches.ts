/*
 * Each option that a run passed over is a branch: the same run up to that decision, and then that
 * option. A branch has a cost, which is low if it is likely to lead to a bug.
 *
 * A run's first deviation picks what it is about, and costs a multiple of the distance between the
 * two events that it swaps. A further deviation on the same subject is cheap, since many bugs need
 * two or three. One on another subject costs the full price again.
 */
import { eventOf, isDeviation, type Decision, type Option, type Outcome } from './decisions'
import { CLOSEST, Relations } from './relations'

const NEW_SUBJECT = 3

export interface Branch {
  /** The decisions of the run that passed it over, of which the first `depth` lead here. */
  decisions: readonly Decision[]
  relations: Relations
  depth: number
  option: Option
  faults: number
  deviations: number
  cost: number
  isTaken?: boolean
}

/** The branches at the decisions of this run, from the one at index `from` on. */
export function branchesOf({ decisions, effects }: Outcome, from: number): Branch[] {
  if (from >= decisions.length) return []
  const relations = new Relations(effects)
  const lastOffers = new Map(
    decisions.flatMap((decision) => decision.options.map(({ id }) => [id, decision] as const)),
  )
  /** The events that the deviations so far have delayed, or struck with a fault. */
  const subjects = new Set<string>()
  const branches: Branch[] = []
  const sofar = { faults: 0, deviations: 0, cost: 0 }

  function distanceOf(option: Option, instead: Option, decision: Decision): number {
    const event = eventOf(option)
    if (option.isFault) return relations.distanceToNearest(event)
    // An event that never happened was cancelled by the last one that was chosen in its place.
    const isCancelled = !relations.has(event) && lastOffers.get(option.id) === decision
    return isCancelled ? CLOSEST + 1 : relations.distance(event, eventOf(instead))
  }

  function costOf(option: Option, instead: Option, decision: Decision): number {
    const [event, other] = [eventOf(option), eventOf(instead)]
    const distance = distanceOf(option, instead, decision)
    // Each event gets its first kind of fault before any gets the second.
    const faultRank = option.isFault ? decision.options.indexOf(option) - 1 : 0
    let cost = NEW_SUBJECT * distance
    for (const subject of relations.areRelated(event, other) ? subjects : []) {
      if (!relations.areRelated(subject, other)) continue
      cost = Math.min(cost, Math.max(distance, relations.distance(subject, other)))
    }
    return cost + faultRank
  }

  for (const [depth, decision] of decisions.entries()) {
    const { options, chosen } = decision
    for (const option of depth < from ? [] : options) {
      if (option.id === chosen.id) continue
      branches.push({
        decisions,
        relations,
        depth,
        option,
        faults: sofar.faults + Number(Boolean(option.isFault)),
        deviations: sofar.deviations + Number(option !== options[0]),
        cost: sofar.cost + costOf(option, chosen, decision),
      })
    }
    if (!isDeviation(decision)) continue
    const subject = eventOf(options[0]!)
    // To delay an event further is the same idea as to delay it, and is not paid for again.
    if (chosen.isFault || !subjects.has(subject))
      sofar.cost += costOf(chosen, options[0]!, decision)
    subjects.add(subject)
    sofar.deviations++
    sofar.faults += Number(Boolean(chosen.isFault))
  }
  return branches
}
