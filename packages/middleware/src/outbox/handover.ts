/*
 * Keeps a tab that is hidden, frozen or signed out from holding up an active one.
 *
 * - Such a tab is on standby. It holds locks only during an attempt or work on the storage, and
 *   none at all once it is frozen. No lock is ever stolen.
 * - It keeps its requests, and reclaims their locks before the next attempt. A request whose entry
 *   another tab has taken in the meantime ends as `aborted`.
 * - It polls for another tab's lock instead of waiting for it, since a lock that was granted to a
 *   frozen tab would never be released.
 * - Tabs do not pass a stuck write back and forth. One that is on standby or has lost a write, and
 *   that has no write of its own, leaves entries alone while another tab is still trying them.
 */
import { sleep, type Interruption } from '../engine/timers'
import { exponentialBackoff } from '../values/backoff'
import { isPageHidden, listen } from '../values/page-events'
import type { Item, Items } from './items'
import type { SendQueue } from './send-queue'
import type { Channel, Locks, Release } from './tabs'
import type { Write } from './write'

const FIRST_POLL_DELAY = 1000
/** A tab that still tries says so after each attempt. A hidden tab's timers may be a minute late. */
const HEARTBEAT_TIMEOUT = 90_000
/** A token refresh that takes longer than this is probably waiting for the user. */
const SLOW_REFRESH = 5000

export interface Handover {
  /** Keeps this tab's locks until the returned function is called. */
  keepLocks(): () => void
  /** Releases the locks soon, if this tab is on standby. */
  review(): void
  /** The write's next attempt should begin at once. If it does not, it is waiting for a sign-in. */
  expectAttempt(write: Write): void
  stopExpecting(write: Write): void
  /** Whether `unlockedHead` has any items. */
  lacksLocks(): boolean
  /** Those of the next two items to be sent whose locks this tab has released. */
  unlockedHead(): Item[]
  /** Whether this tab should leave all entries to the tab that is trying them. */
  defersToOtherTab(): boolean
  /** Resolves with the lock, or with nothing when it is time to look at the queue again. */
  waitForLock(item: Item): Promise<Release | undefined>
  /**
   * Calls back now, or when the tab resumes. Chromium delivers channel messages to a frozen tab, but
   * not the events of IndexedDB. A transaction that began there would block every other tab's.
   */
  whenNotFrozen(callback: () => void): void
  onHeartbeat(): void
  onWriteLost(): void
  /** The user or the app has turned to this tab. */
  onActive(): void
  close(): void
}

export interface HandoverHost {
  items: Items
  sendQueue: SendQueue
  locks: Locks
  channel: Channel
  onVisible(): void
}

export function createHandover(host: HandoverHost): Handover {
  const { items, sendQueue, locks, channel } = host
  const lockWaits = new Set<() => void>()
  const untilResumed: (() => void)[] = []
  const polls = new WeakMap<Item, number>()
  const refreshTimers = new WeakMap<Write, () => void>()
  let releaseTimer: ReturnType<typeof setTimeout> | undefined
  let busy = 0
  let isFrozen = false
  let hasLostWrite = false
  let lastHeartbeat = -Infinity

  const isOnStandby = (): boolean =>
    locks.areShared && (isFrozen || isPageHidden() || sendQueue.current?.needsSignIn === true)

  const isPassive = (): boolean => isOnStandby() || (hasLostWrite && sendQueue.size === 0)

  const defersToOtherTab = (): boolean =>
    sendQueue.size === 0 && isPassive() && Date.now() - lastHeartbeat < HEARTBEAT_TIMEOUT

  // Holding the second lock too keeps a tab that waits for the head from taking the next write.
  const unlockedHead = (): Item[] =>
    items.head(2).filter((item) => item.write && !item.write.settled && !items.isLocked(item))

  function releaseLocks(): void {
    const locked = items.locked()
    if (locked.length > 0 && !isFrozen) channel.post({ type: 'heartbeat' })
    for (const item of locked) {
      // From now on another tab may send it, and a 409 may mean that its attempt is still running.
      if (item.write) item.write.isRepeat = item.write.mayHaveArrived = true
      items.unlock(item)
    }
  }

  function releaseIfIdle(): void {
    if (busy === 0 && isOnStandby()) releaseLocks()
  }

  function review(): void {
    clearTimeout(releaseTimer)
    // The delay lets a tab that is making progress begin its next attempt first.
    if (busy === 0 && isOnStandby()) releaseTimer = setTimeout(releaseIfIdle)
  }

  const onStateChange: Interruption = (interrupt) => {
    lockWaits.add(interrupt)
    return () => lockWaits.delete(interrupt)
  }
  const interruptLockWaits = (): void => lockWaits.forEach((interrupt) => interrupt())

  function onActive(): void {
    hasLostWrite = false
    interruptLockWaits()
  }

  function onPageChange(): void {
    if (isFrozen) releaseLocks()
    else releaseIfIdle()
    if (isFrozen || isPageHidden()) return interruptLockWaits()
    onActive()
    host.onVisible()
  }

  function setFrozen(value: boolean): void {
    isFrozen = value
    if (!isFrozen) for (const callback of untilResumed.splice(0)) callback()
    onPageChange()
  }

  const page = locks.areShared ? globalThis.document : undefined
  const unsubscribes = [
    listen(page, 'visibilitychange', onPageChange),
    listen(page, 'freeze', () => setFrozen(true)),
    listen(page, 'resume', () => setFrozen(false)),
  ]

  return {
    review,
    onActive,
    unlockedHead,
    defersToOtherTab,
    lacksLocks: () => unlockedHead().length > 0,
    stopExpecting: (write) => refreshTimers.get(write)?.(),

    keepLocks() {
      let isKeeping = true
      busy++
      return () => {
        if (isKeeping) busy--
        isKeeping = false
        review()
      }
    },

    expectAttempt(write) {
      if (!locks.areShared) return
      const timer = setTimeout(() => {
        write.needsSignIn = true
        review()
      }, SLOW_REFRESH)
      const unsubscribe = write.request.onEnd(() => clearTimeout(timer))
      refreshTimers.set(write, () => {
        clearTimeout(timer)
        unsubscribe()
      })
    },

    async waitForLock(item) {
      const { key } = item
      if (!isPassive()) return locks.acquireUnless(key, onStateChange)
      const release = isFrozen || defersToOtherTab() ? undefined : await locks.tryAcquire(key)
      if (release) return release
      const earlierPolls = polls.get(item) ?? 0
      polls.set(item, earlierPolls + 1)
      await sleep(exponentialBackoff(earlierPolls, FIRST_POLL_DELAY), onStateChange)
      return undefined
    },

    whenNotFrozen(callback) {
      if (isFrozen) untilResumed.push(callback)
      else callback()
    },

    onHeartbeat() {
      lastHeartbeat = Date.now()
    },

    onWriteLost() {
      hasLostWrite = true
      lastHeartbeat = Date.now()
    },

    close() {
      for (const unsubscribe of unsubscribes) unsubscribe()
      interruptLockWaits()
    },
  }
}
