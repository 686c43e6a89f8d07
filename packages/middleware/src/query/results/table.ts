/*
 * The results, as plain data. A name's hash picks one of 32 shelves, and one of its 32 buckets. So a
 * change copies three small containers, and comparing two tables skips all that they share.
 */
import { hash } from '../../values/digest'
import { areOfOneProcess, isSameKey, type ResultKey } from './result-key'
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
export function findEntry(table: Table, key: ResultKey): Entry | undefined {
  const { shelf, bucket } = placeOf(key.name)
  const entries = table[shelf]?.[bucket]
  if (!entries) return undefined
  for (const entry of entries) if (isSameKey(entry, key)) return entry
  return findOfOtherProcess(entries, key)
}

function findOfOtherProcess(entries: Bucket, { name, maker, shape }: ResultKey): Entry | undefined {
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
  const shelf: Record<string, Bucket> = { ...table[place.shelf] }
  const changed: Record<string, Shelf> = { ...table }
  shelf[place.bucket] = bucket
  changed[place.shelf] = shelf
  if (bucket.length > 0) return changed
  delete shelf[place.bucket]
  if (Object.keys(shelf).length === 0) delete changed[place.shelf]
  return changed
}

export const entriesOf = (table: Table): Entry[] =>
  Object.values(table).flatMap((shelf) => Object.values(shelf).flat())

const NO_ENTRIES: Bucket = []

/** Calls back with the name of each entry that differs. Containers that the tables share are skipped. */
export function forEachChange(
  before: Table,
  after: Table,
  onChange: (name: string, isRemoved: boolean) => void,
): void {
  for (let shelf = 0; shelf < WIDTH; shelf++) {
    const oldShelf = before[shelf]
    const newShelf = after[shelf]
    if (oldShelf === newShelf) continue
    for (let bucket = 0; bucket < WIDTH; bucket++) {
      const oldEntries = oldShelf?.[bucket] ?? NO_ENTRIES
      const newEntries = newShelf?.[bucket] ?? NO_ENTRIES
      if (oldEntries === newEntries) continue
      const added = newEntries.filter((entry) => !oldEntries.includes(entry))
      for (const { name } of added) onChange(name, false)
      for (const entry of oldEntries) {
        const isRemoved =
          !newEntries.includes(entry) && !added.some(({ name }) => name === entry.name)
        if (isRemoved) onChange(entry.name, true)
      }
    }
  }
}
