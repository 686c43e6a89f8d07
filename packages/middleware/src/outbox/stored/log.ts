/*
 * One owner's entries, numbered in the order of their storing. A storage cannot list its keys, so
 * two more records bound the numbers: `first` and `next`. No step costs more for a longer log.
 *
 * - The bounds may be too wide, and never too narrow. So `next` moves before an entry is set, and
 *   `first` after one is removed, and a crash between two steps leaves only a gap.
 * - A number is used once, and an entry is never written over by another.
 */
import { messageOf, NewerFormatError, type Obstacle, type OutboxProblem } from '../problem'
import { parseBound, parseEntry, toText } from './format'
import type { Bound, Entry, Reading } from './format'
import type { OutboxStorage, Transact } from './storage'

/** With `next` lost, this many empty places in a row are taken for the end. */
const LONGEST_GAP = 1000
const READS_AT_ONCE = 100

/** By number, in order. */
export type Readings = Map<number, Reading<Entry>>

export interface Log {
  /** Begins each of its storage keys. */
  readonly name: string
  keyOf(number: number): string
  /** Reads the entries that came since it last looked. */
  readNew(): Promise<Readings>
  /** Reads every entry but those that are known already. */
  readAll(isKnown: (number: number) => boolean): Promise<Readings>
  read(numbers: readonly number[]): Promise<Readings>
  /** Also gives the entries before it that came since it last looked. */
  append(entry: Entry): Promise<{ number: number; earlier: Readings }>
  saveServerErrors(number: number, key: string, serverErrors: number): Promise<void>
  /** With `key`, it leaves any other entry, as one that took the number after the site's data was cleared. */
  remove(number: number, key?: string): Promise<void>
  /** Lets `first` move past an entry that stays. */
  pass(number: number): void
}

export function createLog(
  transact: Transact,
  prefix: string,
  owner: string | null,
  report: (problem: OutboxProblem) => void,
): Log {
  const name = `${prefix}:${JSON.stringify(owner)}`
  const keyOf = (place: number | 'first' | 'next'): string => `${name}:${place}`
  const passed = new Set<number>()
  const damagedBounds = new Set<string>()
  /** It has looked at every number below this one. */
  let seen = 0

  async function readBound(
    storage: OutboxStorage,
    place: 'first' | 'next',
  ): Promise<Reading<Bound>> {
    const reading = parseBound(await storage.getItem(keyOf(place)))
    if (reading.status !== 'unreadable') return reading
    if (reading.why.kind === 'newer') throw new NewerFormatError(reading.why.reason)
    const message = `The outbox found ${keyOf(place)} damaged, and searched for its writes.`
    if (!damagedBounds.has(place)) report({ kind: 'damaged', message })
    damagedBounds.add(place)
    return reading
  }

  async function readBounds(storage: OutboxStorage): Promise<Required<Bound> & { next: number }> {
    const first = await readBound(storage, 'first')
    const last = await readBound(storage, 'next')
    const { at, kept = [] } = first.status === 'read' ? first.value : { at: 0 }
    const isNew = first.status === 'absent' && last.status === 'absent'
    const gap = last.status === 'read' || isNew ? 1 : LONGEST_GAP

    let next = Math.max(at, seen, last.status === 'read' ? last.value.at : 0)
    for (let number = next; number < next + gap; number++) {
      if ((await readEntry(storage, number)).status !== 'absent') next = number + 1
    }
    return { at, kept, next }
  }

  async function readEntry(storage: OutboxStorage, number: number): Promise<Reading<Entry>> {
    const readOnce = async (): Promise<Reading<Entry>> =>
      parseEntry(await storage.getItem(keyOf(number)), owner)
    try {
      return await readOnce().catch(readOnce)
    } catch (error) {
      // The fault is this entry's own only if the storage still gives others, even an absent one.
      await storage.getItem(keyOf(Number.MAX_SAFE_INTEGER))
      const why: Obstacle = { kind: 'damaged', reason: `it cannot be read (${messageOf(error)})` }
      return { status: 'unreadable', why }
    }
  }

  async function readEach(storage: OutboxStorage, numbers: readonly number[]): Promise<Readings> {
    const readings: Readings = new Map()
    for (let from = 0; from < numbers.length; from += READS_AT_ONCE) {
      const batch = numbers
        .slice(from, from + READS_AT_ONCE)
        .map(async (number) => [number, await readEntry(storage, number)] as const)
      for (const [number, reading] of await Promise.all(batch)) readings.set(number, reading)
    }
    return readings
  }

  async function scan(
    storage: OutboxStorage,
    from: number,
    isKnown: (number: number) => boolean = () => false,
  ): Promise<{ readings: Readings; next: number }> {
    const { at, kept, next } = await readBounds(storage)
    const numbers = kept.filter((number) => number >= from)
    for (let number = Math.max(at, from); number < next; number++) numbers.push(number)
    const unknown = numbers.filter((number) => !isKnown(number))
    return { readings: await readEach(storage, unknown), next }
  }

  async function look(from: number, isKnown?: (number: number) => boolean): Promise<Readings> {
    const { readings, next } = await transact('readonly', (storage) => scan(storage, from, isKnown))
    seen = next
    return readings
  }

  async function narrow(storage: OutboxStorage, removed: number): Promise<void> {
    const bounds = await readBounds(storage)
    const kept = bounds.kept.filter((number) => number !== removed)
    let { at } = bounds
    for (; at < bounds.next; at++) {
      if ((await readEntry(storage, at)).status === 'absent') continue
      if (!passed.has(at)) break
      kept.push(at)
    }
    await storage.setItem(keyOf('first'), toText({ at, kept }))
  }

  return {
    name,
    keyOf,
    readNew: () => look(seen),
    readAll: (isKnown) => look(0, isKnown),
    read: (numbers) => transact('readonly', (storage) => readEach(storage, numbers)),
    pass: (number) => void passed.add(number),

    async append(entry) {
      const text = toText(entry)
      const appended = await transact('readwrite', async (storage) => {
        const { readings, next } = await scan(storage, seen)
        await storage.setItem(keyOf('next'), toText({ at: next + 1 }))
        await storage.setItem(keyOf(next), text)
        return { number: next, earlier: readings }
      })
      seen = appended.number + 1
      return appended
    },

    saveServerErrors: (number, key, serverErrors) =>
      transact('readwrite', async (storage) => {
        const reading = await readEntry(storage, number)
        if (reading.status !== 'read' || reading.value.key !== key) return
        await storage.setItem(keyOf(number), toText({ ...reading.value, serverErrors }))
      }),

    async remove(number, key) {
      await transact('readwrite', async (storage) => {
        const reading = await readEntry(storage, number)
        const isAnother = key && reading.status === 'read' && reading.value.key !== key
        if (!isAnother) await storage.removeItem(keyOf(number))
      })
      passed.delete(number)
      // Apart from the removal, which a full storage must not refuse. A bound may stay too wide.
      await transact('readwrite', (storage) => narrow(storage, number)).catch(() => {})
    },
  }
}
