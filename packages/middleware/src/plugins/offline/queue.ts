/*
 * Decides which requests may be sent now. Writes keep the order of their dispatch, each until its
 * final action.
 *
 * - A write joins the queue if it is made while offline, or while the queue has other writes.
 * - It is sent once there is a connection, no older write is left, and the queue is not paused.
 * - A read that is made while offline waits for the connection, and then for the writes that were
 *   made before it, so that its response includes them. Nothing waits for a read.
 */
import type { ActiveRequest } from '../../engine/plugin'
import { exponentialBackoff } from '../../values/backoff'
import type { Connection } from './connection'

/** Once online, a read waits this long at most, so that a slow upload cannot keep a page empty. */
const LONGEST_READ_WAIT = 5000

export interface OfflineQueue {
  /** Gives a write its position. */
  addWrite(request: ActiveRequest): void
  /** Has a read wait for the writes that have been added so far. */
  addRead(request: ActiveRequest): void
  /** Whether the request has to wait. A write that does joins the queue. */
  mustWait(request: ActiveRequest): boolean
  /** Whether it is a write that has joined the queue. */
  has(request: ActiveRequest): boolean
  /** Resolves when the request may be sent, or has ended. */
  wait(request: ActiveRequest): Promise<void>
  /** Takes a request out before it has ended. */
  release(request: ActiveRequest): void
  /** Stops the writes for a while, which is longer each time until `resetBackoff`. */
  pause(): void
  resetBackoff(): void
  waiting(): { request: ActiveRequest; since: number }[]
}

interface QueuedRead {
  /** The position of the last write that it waits for. */
  after: number
  timer?: ReturnType<typeof setTimeout>
}

export function createOfflineQueue({ isOnline, subscribe }: Connection): OfflineQueue {
  /** The positions of all unfinished writes, oldest first. One that was sent online may be retried. */
  const writes = new Map<ActiveRequest, number>()
  const members = new Set<ActiveRequest>()
  const reads = new Map<ActiveRequest, QueuedRead>()
  const waiters = new Map<ActiveRequest, { resume(): void; since: number }>()
  let lastPosition = 0
  let unsubscribe: (() => void) | undefined
  let pauseTimer: ReturnType<typeof setTimeout> | undefined
  let pauses = 0

  const head = (): ActiveRequest | undefined => writes.keys().next().value

  const followsWrite = ({ after }: QueuedRead): boolean =>
    (writes.values().next().value ?? Infinity) <= after

  function maySend(request: ActiveRequest): boolean {
    if (!isOnline()) return false
    if (members.has(request)) return request === head() && pauseTimer === undefined
    const read = reads.get(request)
    return !read || !followsWrite(read)
  }

  function resume(request: ActiveRequest): void {
    waiters.get(request)?.resume()
    waiters.delete(request)
    if (waiters.size > 0) return
    unsubscribe?.()
    unsubscribe = undefined
  }

  function releaseRead(request: ActiveRequest): void {
    clearTimeout(reads.get(request)?.timer)
    reads.delete(request)
    resume(request)
  }

  function limitWait(request: ActiveRequest): void {
    const read = reads.get(request)
    if (!read || read.timer !== undefined || !isOnline()) return
    read.timer = setTimeout(() => {
      read.timer = undefined
      // If the connection has gone again, the wait starts anew when it is back.
      if (isOnline()) releaseRead(request)
    }, LONGEST_READ_WAIT)
  }

  function advance(): void {
    for (const [request, read] of reads) {
      if (followsWrite(read)) break
      releaseRead(request)
    }
    const first = head()
    if (first && maySend(first)) resume(first)
  }

  function onChange(): void {
    for (const request of waiters.keys()) {
      if (maySend(request)) resume(request)
      else limitWait(request)
    }
  }

  function endPause(): void {
    clearTimeout(pauseTimer)
    pauseTimer = undefined
  }

  function release(request: ActiveRequest): void {
    writes.delete(request)
    members.delete(request)
    if (members.size === 0) {
      endPause()
      pauses = 0
    }
    releaseRead(request)
    advance()
  }

  function joinIfNeeded(request: ActiveRequest): void {
    if (writes.has(request) && (members.size > 0 || !isOnline())) members.add(request)
  }

  return {
    release,
    has: (request) => members.has(request),
    waiting: () => Array.from(waiters, ([request, { since }]) => ({ request, since })),

    addWrite(request) {
      writes.set(request, ++lastPosition)
      // It joins now, so that it keeps its position even while it waits in its lane.
      joinIfNeeded(request)
      request.onEnd(() => release(request))
    },

    addRead(request) {
      if (writes.size === 0) return
      reads.set(request, { after: lastPosition })
      request.onEnd(() => releaseRead(request))
    },

    mustWait(request) {
      joinIfNeeded(request)
      return !maySend(request)
    },

    async wait(request) {
      if (request.ended || maySend(request)) return
      const resumed = new Promise<void>((resolve) => {
        waiters.set(request, { resume: resolve, since: Date.now() })
      })
      const stopWatching = request.onEnd(() => resume(request))
      unsubscribe ??= subscribe(onChange)
      limitWait(request)
      await resumed
      stopWatching()
    },

    pause() {
      endPause()
      const delay = exponentialBackoff(pauses)
      pauses++
      pauseTimer = setTimeout(() => {
        endPause()
        advance()
      }, delay)
    },

    resetBackoff() {
      pauses = 0
    },
  }
}
