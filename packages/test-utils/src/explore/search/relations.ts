/*
 * How closely two events of a run are related, as a distance: the smaller it is, the more likely it
 * is that their order matters.
 *
 * Two events are related if they, or the events that they lead to, touch the same thing. The fewer
 * events touch that thing, the closer they are. So two responses that write one field are close,
 * and two of thirty that each count a spinner down are not. The distance is the logarithm of that
 * number. Inputs and all that they lead to are what a test is about, so they count as closer.
 */
import type { Effect } from './decisions'

/** The distance of two events that are as closely related as can be. */
export const CLOSEST = 1

/** Added to the distance of two events of which neither comes from an input. */
const WITHOUT_INPUT = 2
/** Every event that comes from an input touches this. */
const INPUT = Symbol('input')

type Resource = string | typeof INPUT

interface EventNode {
  /** What it and the events that it led to have touched. */
  touches: Set<Resource>
  ancestors: Set<string>
  isFromInput: boolean
}

export class Relations {
  readonly #events = new Map<string, EventNode>()
  /** For each thing, the number of events that touched it. */
  readonly #counts = new Map<Resource, number>()
  /** Greater than the logarithm of any count. */
  readonly #noShare: number

  constructor(effects: readonly Effect[]) {
    for (const effect of effects) this.#add(effect)
    this.#noShare = logarithm(effects.length) + 2
  }

  /** Whether this event happened in the run. */
  has(id: string): boolean {
    return this.#events.has(id)
  }

  areRelated(a: string, b: string): boolean {
    return this.#rarestShare(a, b) < this.#noShare
  }

  distance(a: string, b: string): number {
    const hasInput = this.#events.get(a)?.isFromInput || this.#events.get(b)?.isFromInput
    return this.#rarestShare(a, b) + (hasInput ? 0 : WITHOUT_INPUT)
  }

  /** The distance from this event to the nearest one that is neither its cause nor its result. */
  distanceToNearest(id: string): number {
    const event = this.#events.get(id)
    if (event?.isFromInput) return CLOSEST
    let nearest = this.#noShare + WITHOUT_INPUT
    for (const [otherId, other] of this.#events) {
      if (otherId === id || other.ancestors.has(id) || event?.ancestors.has(otherId)) continue
      if (this.areRelated(id, otherId)) nearest = Math.min(nearest, this.distance(id, otherId))
    }
    return nearest
  }

  #add({ id, cause, isInput = false, touches }: Effect): void {
    const parent = cause === undefined ? undefined : this.#events.get(cause)
    const ancestors = new Set(parent ? [...parent.ancestors, cause!] : [])
    const isFromInput = isInput || Boolean(parent?.isFromInput)
    const own = new Set<Resource>(isFromInput ? [...touches, INPUT] : touches)
    for (const resource of own) {
      this.#counts.set(resource, (this.#counts.get(resource) ?? 0) + 1)
      for (const ancestor of ancestors) this.#events.get(ancestor)!.touches.add(resource)
    }
    this.#events.set(id, { touches: own, ancestors, isFromInput })
  }

  #rarestShare(a: string, b: string): number {
    if (a === b) return CLOSEST
    const others = this.#events.get(b)?.touches
    let rarest = this.#noShare
    for (const resource of this.#events.get(a)?.touches ?? []) {
      if (others?.has(resource)) rarest = Math.min(rarest, logarithm(this.#counts.get(resource)!))
    }
    return rarest
  }
}

const logarithm = (count: number): number => Math.max(CLOSEST, Math.ceil(Math.log2(count)))
