/*
 * The results, as plain data. A name's hash picks one of 32 shelves, and one of its 32 buckets. So a
 * change copies three small containers, and comparing two tables skips all that they share.
 */
import { hash } from '../../values/digest'
import { areOfOneProcess, type ResultKey } from './result-key'
import type { Stored } from './stored'

/** A key, as it is kept in the state. */
export interface Address {
  name: string
  maker: string
  shape: string
}

export interface Entry extends Address {
  stored: Stored
}

/** Sorted, so that the state does not depend on the order of responses. */
type Bucket = readonly Entry[]
type Shelf = Readonly<Record<string, Bucket>>
export type Table = Readonly<Record<string, Shelf>>

export const NO_RESULTS: Table = {}

const WIDTH = 32

function placeOf(name: string): { shelf: number; bucket: number } {
  const place = hash(name)
  return { shelf: place % WIDTH, bucket: Math.floor(place / WIDTH) % WIDTH }
}

/** The key's own entry, or else a matching entry from another process, if there is exactly one. */
export function findEntry(table: Table, { name, maker, shape }: ResultKey): Entry | undefined {
  const { shelf, bucket } = placeOf(name)
  const entries = table[shelf]?.[bucket] ?? []
  const own = entries.find((entry) => entry.name === name && entry.maker === maker)
  if (own) return own
  const alike = entries.filter(
    (entry) =>
      entry.name === name && !areOfOneProcess(entry.maker, maker) && entry.shape === shape(),
  )
  return alike.length === 1 ? alike[0] : undefined
}

export const keyAt = ({ name, maker, shape }: Address): ResultKey => ({
  name,
  maker,
  shape: () => shape,
})

/** Replaces the entry that the address finds. Without `stored`, it removes that entry. */
export function putEntry(table: Table, address: Address, stored: Stored | undefined): Table {
  const { name, maker, shape } = address
  const old = findEntry(table, keyAt(address))
  return changeBucket(table, name, (entries) => {
    const changed = entries.filter((entry) => entry !== old)
    if (stored) changed.push({ name, maker, shape, stored })
    return changed.sort((a, b) =>
      (a.name === b.name ? a.maker < b.maker : a.name < b.name) ? -1 : 1,
    )
  })
}

export const dropEntries = (table: Table, name: string): Table =>
  changeBucket(table, name, (entries) => entries.filter((entry) => entry.name !== name))

/** Leaves no empty container behind. */
function changeBucket(table: Table, name: string, change: (entries: Bucket) => Bucket): Table {
  const place = placeOf(name)
  const bucket = change(table[place.shelf]?.[place.bucket] ?? [])
  const shelf: Record<string, Bucket> = { ...table[place.shelf], [place.bucket]: bucket }
  const changed: Record<string, Shelf> = { ...table, [place.shelf]: shelf }
  if (bucket.length > 0) return changed
  delete shelf[place.bucket]
  if (Object.keys(shelf).length === 0) delete changed[place.shelf]
  return changed
}

/** The entries of `table` that are not in `other`. Containers that the two share are skipped. */
export function entriesOf(table: Table, other = NO_RESULTS): Entry[] {
  const found: Entry[] = []
  for (let place = 0; place < WIDTH; place++) {
    const shelf = table[place]
    if (!shelf || shelf === other[place]) continue
    for (let index = 0; index < WIDTH; index++) {
      const bucket = shelf[index]
      const shared = other[place]?.[index]
      if (!bucket || bucket === shared) continue
      for (const entry of bucket) if (!shared?.includes(entry)) found.push(entry)
    }
  }
  return found
}
