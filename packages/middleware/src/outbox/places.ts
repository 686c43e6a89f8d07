import type { Place } from './write'

export function unlock(place: Place): void {
  place.release?.()
  place.release = undefined
  place.write = undefined
}

/** The places of one owner, by number. */
export interface Places {
  readonly size: number
  get(number: number): Place | undefined
  add(place: Place): void
  delete(place: Place): void
  first(): Place | undefined
  inOrder(): Place[]
}

export function createPlaces(): Places {
  const byNumber = new Map<number, Place>()
  /** No place is lower. Asking the `Map` for its first walks past all that it has deleted. */
  let lowest = 0

  return {
    get size() {
      return byNumber.size
    },
    get: (number) => byNumber.get(number),
    add(place) {
      lowest = byNumber.size === 0 ? place.number : Math.min(lowest, place.number)
      byNumber.set(place.number, place)
    },
    delete(place) {
      if (byNumber.get(place.number) === place) byNumber.delete(place.number)
    },
    first() {
      while (byNumber.size > 0 && !byNumber.has(lowest)) lowest++
      return byNumber.get(lowest)
    },
    inOrder: () => Array.from(byNumber.values()).sort((a, b) => a.number - b.number),
  }
}
