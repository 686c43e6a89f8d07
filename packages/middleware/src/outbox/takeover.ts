/*
 * Handles entries whose lock this tab does not hold: those of an earlier page or of another tab,
 * and its own after it has been on standby. Whoever gets an entry's lock reads the entry again. If
 * it is still waiting, that tab may send it.
 */
import type { Handover } from './handover'
import type { Item, Items } from './items'
import type { Rebuilder } from './rebuild'
import type { Reporter } from './reporter'
import type { SendQueue } from './send-queue'
import type { Entry, Reading } from './stored/format'
import type { Log, Readings } from './stored/log'
import type { Channel, Locks } from './tabs'
import { note, type Write } from './write'

export interface Takeover {
  /** Adds an item for each waiting entry and returns those. It reports the other entries. */
  learn(readings: Readings): Item[]
  /** Whether it needs a request. A suspended item needs one once a later write waits for it. */
  wants(item: Item): boolean
  /** Rebuilds, in order, the items that it wants and that no other tab has locked. */
  takeOver(candidates: readonly Item[]): Promise<void>
  /** Takes back the locks of the next writes, and ends those that another tab has taken. */
  reclaim(): Promise<void>
  /** Reads an item's entry again. If that is no longer waiting, it drops the item. */
  recheck(item: Item): Promise<void>
}

export interface TakeoverHost {
  log: Log
  locks: Locks
  channel: Channel
  items: Items
  sendQueue: SendQueue
  handover: Handover
  reporter: Reporter
  rebuild: Rebuilder['rebuild']
  isOpen(): boolean
  register(write: Write): void
  /** Ends the item's request in this tab, if it has one, and leaves its entry alone. */
  giveUp(item: Item): void
}

export function createTakeover(host: TakeoverHost): Takeover {
  const { log, locks, items, sendQueue, handover, reporter } = host

  const wants = (item: Item): boolean =>
    items.get(item.number) === item && !item.write && (!item.isSuspended || sendQueue.size > 0)

  /** Returns the entry if it is waiting to be sent, and reports it if it cannot be. */
  function waitingEntry(number: number, reading: Reading<Entry> | undefined): Entry | undefined {
    if (reading?.status === 'unreadable') reporter.skipped(number, reading.why)
    if (reading?.status !== 'read') return undefined
    if (!reading.value.failed) return reading.value
    reporter.foundFailed(number, reading.value, reading.value.failed)
    return undefined
  }

  /** Returns the item's entry, or drops the item if that is no longer waiting. */
  function confirm(item: Item, readings: Readings): Entry | undefined {
    const entry = waitingEntry(item.number, readings.get(item.number))
    if (entry?.key === item.key) return entry
    host.giveUp(item)
    items.delete(item)
    return undefined
  }

  /** Takes those of their locks that are free, and reads the entries that it has locked. */
  async function lockAndRead(wanted: Item[]): Promise<{ locked: Item[]; readings: Readings }> {
    const unlocked = wanted.filter((item) => !items.isLocked(item))
    await Promise.all(
      unlocked.map(async (item) => items.setLock(item, await locks.tryAcquire(item.key))),
    )
    const locked = wanted.filter(items.isLocked)
    const numbers = locked.map(({ number }) => number)
    return { locked, readings: numbers.length > 0 ? await log.read(numbers) : new Map() }
  }

  async function takeOver(candidates: readonly Item[]): Promise<void> {
    const mayTake = host.isOpen() && !handover.defersToOtherTab()
    try {
      const { locked, readings } = await lockAndRead(mayTake ? candidates.filter(wants) : [])
      const numbers: number[] = []
      let unfinished = 0
      for (const item of locked) {
        // Each STARTED runs the app's code, which may sign the owner out or make another write.
        if (!host.isOpen()) break
        const entry = confirm(item, readings)
        // In the offline queue, it would be behind newer writes that are waiting for it.
        if (entry) rebuild(item, entry, sendQueue.size > unfinished)
        if (!item.write) continue
        numbers.push(item.number)
        unfinished++
        item.write.request.onEnd(() => unfinished--)
      }
      if (numbers.length > 0) host.channel.post({ type: 'taken', numbers })
    } finally {
      for (const item of candidates) if (!item.write) items.unlock(item)
    }
  }

  function rebuild(item: Item, entry: Entry, skipsLine: boolean): void {
    const { key, since, serverErrors } = entry
    const rebuilt = host.rebuild(entry, (request) => {
      if (skipsLine) request.marks.skipsLine = true
      item.isSuspended = false
      item.write = { request, key, since, serverErrors, isRebuilt: true, number: item.number }
      host.register(item.write)
    })
    if (item.write && rebuilt.ok) {
      item.write.handle = rebuilt.handle
      note(item.write.request, 'rebuilt from storage')
    } else if (!item.write && !rebuilt.ok) {
      reporter.skipped(item.number, rebuilt.why)
      items.delete(item)
    }
  }

  return {
    wants,
    takeOver,

    learn(readings) {
      const found = Array.from(readings).flatMap(([number, reading]) => {
        const entry = waitingEntry(number, reading)
        return entry ? [{ number, key: entry.key, retryOf: entry.retryOf }] : []
      })
      found.forEach(items.add)
      return found
    },

    async reclaim() {
      const wanted = handover.unlockedHead()
      const { readings } = await lockAndRead(wanted)
      for (const item of wanted) {
        if (readings.has(item.number)) confirm(item, readings)
        else host.giveUp(item)
      }
    },

    async recheck(item) {
      confirm(item, await log.read([item.number]))
    },
  }
}
