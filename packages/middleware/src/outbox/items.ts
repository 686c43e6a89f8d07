import type { RequestMarks } from '../actions/marks'
import { originalNumber, type Position } from './stored/format'
import type { Release } from './tabs'
import type { Write } from './write'

/** What this tab knows of a stored entry that is waiting to be sent. */
export interface Item extends Position {
  readonly key: string
  /** Its request, if this tab has one. */
  write?: Write | undefined
  /** This tab ended its request. It is rebuilt at `resumeOutbox`, or when a later write needs it. */
  isSuspended?: boolean
  /** This tab is waiting for its lock. */
  isAwaited?: boolean
  /** The marks that every write gets while this one is stuck at the head of the queue. */
  marksWhileStuck?: RequestMarks
}

/** One owner's items by number, and the locks that this tab holds on them. */
export interface Items {
  readonly size: number
  get(number: number): Item | undefined
  add(item: Item): void
  delete(item: Item): void
  /** The first `count` items, in order. */
  head(count: number): Item[]
  inOrder(): Item[]
  /** Whether a write that was made before this one has been retried, and so now waits behind it. */
  hasOvertaken(item: Item): boolean
  setLock(item: Item, release: Release | undefined): void
  isLocked(item: Item): boolean
  unlock(item: Item): void
  locked(): Item[]
}

export function createItems(): Items {
  const byNumber = new Map<number, Item>()
  const retried = new Set<Item>()
  const releases = new Map<Item, Release>()
  /** No item has a lower number. Asking the `Map` for its first would walk past all deleted keys. */
  let lowest = 0

  return {
    get size() {
      return byNumber.size
    },
    get: (number) => byNumber.get(number),

    add(item) {
      lowest = byNumber.size === 0 ? item.number : Math.min(lowest, item.number)
      byNumber.set(item.number, item)
      if (item.retryOf !== undefined) retried.add(item)
    },

    delete(item) {
      if (byNumber.get(item.number) === item) byNumber.delete(item.number)
      retried.delete(item)
    },

    head(count) {
      while (byNumber.size > 0 && !byNumber.has(lowest)) lowest++
      const found: Item[] = []
      for (let number = lowest; found.length < Math.min(count, byNumber.size); number++) {
        const item = byNumber.get(number)
        if (item) found.push(item)
      }
      return found
    },

    inOrder: () => Array.from(byNumber.values()).sort((a, b) => a.number - b.number),

    hasOvertaken: (item) =>
      Array.from(retried).some((other) => originalNumber(other) < originalNumber(item)),

    setLock(item, release) {
      if (release) releases.set(item, release)
    },
    isLocked: (item) => releases.has(item),
    locked: () => Array.from(releases.keys()),

    unlock(item) {
      releases.get(item)?.()
      releases.delete(item)
    },
  }
}
