/*
 * One owner's entries, numbered in the order in which they were stored. A storage cannot list its keys, so
 * two more records bound the numbers: `first` and `next`. No step costs more for a longer log.
 *
 * - The bounds may be too wide, and never too narrow. So `next` moves before an entry is set, and
 *   `first` after one is removed, and a crash between two steps leaves only a gap.
 * - A number is used once, and an entry is never overwritten by another.
 */
import { messageOf, NewerFormatError, type OutboxProblem, type SkipReason } from '../problem'
import { originalNumber, parseBound, parseEntry, toText } from './format'
import type { Bound, Entry, Position, Reading } from './format'
import type { OutboxStorage, Transact } from './storage'

/** If `next` is lost, this many unused numbers in a row are taken as the end of the log. */
const LONGEST_GAP = 1000
const READS_AT_ONCE = 100

/** By number, in order. */
export type Readings = Map<number, Reading<Entry>>

export interface Log {
  /** The prefix of its storage keys. */
  readonly name: string
  /** Whether it has looked for the entries of earlier pages. */
  readonly hasBeenRead: boolean
  keyOf(number: number): string
  /** Reads the entries that were added since it last looked. */
  readNew(): Promise<Readings>
  /** Reads every entry but those that are known already. */
  readAll(isKnown: (number: number) => boolean): Promise<Readings>
  read(numbers: readonly number[]): Promise<Readings>
  /** Also returns the earlier entries that were added since it last looked. */
  append(entry: Entry): Promise<{ number: number; earlier: Readings }>
  update(number: number, key: string, changes: Partial<Entry>): Promise<void>
  /** Stores a failed entry again as a waiting one, under a new number that `readNew` will find. */
  moveToEnd(number: number, key: string): Promise<void>
  /** Whether a write that was made before this one has failed or been skipped, and is still stored. */
  hasUnsentBefore(position: Position): Promise<boolean>
  /** With `key`, it spares another entry that has taken the number after the site's data was cleared. */
  remove(number: number, key?: string): Promise<void>
  /** Lets `first` move past an entry that stays stored. */
  skip(number: number): void
}

export function createLog(
  transact: Transact,
  prefix: string,
  owner: string | null,
  report: (problem: OutboxProblem) => void,
): Log {
  const name = `${prefix}:${JSON.stringify(owner)}`
  const keyOf = (suffix: number | 'first' | 'next'): string => `${name}:${suffix}`
  const skipped = new Set<number>()
  const damagedBounds = new Set<string>()
  /** It has looked at every number below this one. */
  let seen = 0
  let hasBeenRead = false

  async function readBound(
    storage: OutboxStorage,
    suffix: 'first' | 'next',
  ): Promise<Reading<Bound>> {
    const reading = parseBound(await storage.getItem(keyOf(suffix)))
    if (reading.status !== 'unreadable') return reading
    if (reading.why.kind === 'newer') throw new NewerFormatError(reading.why.reason)
    const message = `The outbox found ${keyOf(suffix)} damaged, and searched for its writes.`
    if (!damagedBounds.has(suffix)) report({ kind: 'damaged', message })
    damagedBounds.add(suffix)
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
      // Only this entry is at fault if the storage can still look up another key. If not, this throws.
      await storage.getItem(keyOf(Number.MAX_SAFE_INTEGER))
      const why: SkipReason = { kind: 'damaged', reason: `it cannot be read (${messageOf(error)})` }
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
    hasBeenRead = true
    return readings
  }

  async function narrow(storage: OutboxStorage, removed: number): Promise<void> {
    const bounds = await readBounds(storage)
    const kept = bounds.kept.filter((number) => number !== removed)
    let { at } = bounds
    for (; at < bounds.next; at++) {
      const reading = await readEntry(storage, at)
      if (reading.status === 'absent') continue
      const hasFailed = reading.status === 'read' && reading.value.failed
      if (!hasFailed && !skipped.has(at)) break
      kept.push(at)
    }
    await storage.setItem(keyOf('first'), toText({ at, kept }))
  }

  async function put(storage: OutboxStorage, next: number, entry: Entry): Promise<void> {
    await storage.setItem(keyOf('next'), toText({ at: next + 1 }))
    await storage.setItem(keyOf(next), toText(entry))
  }

  /** Runs `change` in a transaction, if that number still holds the entry with this key. */
  const withEntry = (
    number: number,
    key: string,
    change: (storage: OutboxStorage, entry: Entry) => unknown,
  ): Promise<boolean> =>
    transact('readwrite', async (storage) => {
      const reading = await readEntry(storage, number)
      if (reading.status !== 'read' || reading.value.key !== key) return false
      await change(storage, reading.value)
      return true
    })

  /** This is a transaction of its own, so that a full storage cannot undo the removal. */
  async function afterRemoval(number: number): Promise<void> {
    skipped.delete(number)
    // If it fails, a bound stays too wide, which is harmless.
    await transact('readwrite', (storage) => narrow(storage, number)).catch(() => {})
  }

  return {
    name,
    get hasBeenRead() {
      return hasBeenRead
    },
    keyOf,
    readNew: () => look(seen),
    readAll: (isKnown) => look(0, isKnown),
    read: (numbers) => transact('readonly', (storage) => readEach(storage, numbers)),
    skip: (number) => void skipped.add(number),

    async append(entry) {
      const appended = await transact('readwrite', async (storage) => {
        const { readings, next } = await scan(storage, seen)
        await put(storage, next, entry)
        return { number: next, earlier: readings }
      })
      seen = appended.number + 1
      hasBeenRead = true
      return appended
    },

    async update(number, key, changes) {
      await withEntry(number, key, (storage, entry) =>
        storage.setItem(keyOf(number), toText({ ...entry, ...changes })),
      )
    },

    async moveToEnd(number, key) {
      const hasMoved = await withEntry(number, key, async (storage, { failed, ...entry }) => {
        const { next } = await readBounds(storage)
        // A crash between these steps leaves two copies with one key, and never none.
        await put(storage, next, { retryOf: number, ...entry, serverErrors: 0 })
        await storage.removeItem(keyOf(number))
      })
      if (hasMoved) await afterRemoval(number)
    },

    hasUnsentBefore: (position) =>
      transact('readonly', async (storage) => {
        async function isEarlier(number: number): Promise<boolean> {
          const reading = await readEntry(storage, number)
          const retryOf = reading.status === 'read' ? reading.value.retryOf : undefined
          return (
            reading.status !== 'absent' &&
            originalNumber({ number, retryOf }) < originalNumber(position)
          )
        }
        const { at, kept } = await readBounds(storage)
        for (const number of kept) if (await isEarlier(number)) return true
        for (let number = at; number < position.number; number++) {
          if (await isEarlier(number)) return true
        }
        return false
      }),

    async remove(number, key) {
      await transact('readwrite', async (storage) => {
        const reading = await readEntry(storage, number)
        const isAnother = key && reading.status === 'read' && reading.value.key !== key
        if (!isAnother) await storage.removeItem(keyOf(number))
      })
      await afterRemoval(number)
    },
  }
}
