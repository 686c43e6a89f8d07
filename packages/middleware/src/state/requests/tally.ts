/*
 * Counts by name, as plain arrays. A name's hash picks one of 64 shelves and one of its 64 buckets,
 * so a change copies three short arrays, where an object would have to be copied whole.
 */
import { hash } from '../../values/digest'

type Bucket = readonly (readonly [name: string, count: number])[]

export type Tally = readonly (readonly Bucket[])[]

const WIDTH = 64

/** The hash is cut to the 30 bits that JavaScript engines store as a small integer. */
export const hashOf = (name: string): number => hash(name) >>> 2

function placeOf(name: string): { shelf: number; bucket: number } {
  const place = hashOf(name)
  return { shelf: place % WIDTH, bucket: Math.floor(place / WIDTH) % WIDTH }
}

export function isTallied(tally: Tally, name: string): boolean {
  const { shelf, bucket } = placeOf(name)
  return tally[shelf]?.[bucket]?.some(([other]) => other === name) ?? false
}

export function addToTally(tally: Tally, name: string, amount: 1 | -1): Tally {
  const place = placeOf(name)
  const shelf = tally[place.shelf] ?? []
  const bucket = shelf[place.bucket] ?? []
  const old = bucket.find(([other]) => other === name)
  const count = (old?.[1] ?? 0) + amount
  const changed = bucket.filter((entry) => entry !== old)
  if (count > 0) changed.push([name, count])
  return replace(tally, place.shelf, replace(shelf, place.bucket, changed))
}

/** Leaves no holes, which JSON would turn into `null`. */
function replace<Item>(
  lists: readonly (readonly Item[])[],
  index: number,
  list: readonly Item[],
): (readonly Item[])[] {
  const copy = lists.slice()
  while (copy.length < index) copy.push([])
  copy[index] = list
  return copy
}
