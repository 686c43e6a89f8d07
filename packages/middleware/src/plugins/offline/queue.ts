/*
 * Who may go now. Writes stand in the order of their dispatch, each until its final action.
 *
 * - A write joins the line if it would go while offline, or while the line has others.
 * - It then goes once there is a connection, no older write is left, and the line is not paused.
 * - A read waits for the connection alone.
 */
import type { ActiveRequest } from '../../engine/plugin'
import { exponentialBackoff } from '../../values/backoff'

export interface Line {
  /** Gives a write its place. */
  enter(request: ActiveRequest): void
  /** Whether the request would have to wait. A write that is asked about may join the line. */
  holds(request: ActiveRequest): boolean
  has(request: ActiveRequest): boolean
  /** Resolves when the request may go, or has ended. */
  turnOf(request: ActiveRequest): Promise<void>
  /** Takes a request out before its end. */
  release(request: ActiveRequest): void
  /** Stops the line for a while, which is longer each time until `noteReply`. */
  pause(): void
  noteReply(): void
  waiting(): { request: ActiveRequest; since: number }[]
}

export function createLine(
  isOnline: () => boolean,
  subscribe: (onChange: () => void) => () => void,
): Line {
  /** All unfinished writes, oldest first. One that left before the line began may yet be retried. */
  const writes = new Set<ActiveRequest>()
  const members = new Set<ActiveRequest>()
  const waiters = new Map<ActiveRequest, { go(): void; since: number }>()
  let unsubscribe: (() => void) | undefined
  let pauseTimer: ReturnType<typeof setTimeout> | undefined
  let pauses = 0

  const head = (): ActiveRequest | undefined => writes.values().next().value
  const mayGo = (request: ActiveRequest): boolean =>
    isOnline() && (!members.has(request) || (request === head() && pauseTimer === undefined))

  function letGo(request: ActiveRequest): void {
    waiters.get(request)?.go()
    waiters.delete(request)
    if (waiters.size > 0) return
    unsubscribe?.()
    unsubscribe = undefined
  }

  function advance(): void {
    const first = head()
    if (first && mayGo(first)) letGo(first)
  }

  function onChange(): void {
    for (const request of waiters.keys()) if (mayGo(request)) letGo(request)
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
    letGo(request)
    advance()
  }

  return {
    release,
    has: (request) => members.has(request),
    waiting: () => Array.from(waiters, ([request, { since }]) => ({ request, since })),

    enter(request) {
      writes.add(request)
      // One that waits in its lane keeps its place too.
      if (members.size > 0 || !isOnline()) members.add(request)
      request.onEnd(() => release(request))
    },

    holds(request) {
      if (writes.has(request) && (members.size > 0 || !isOnline())) members.add(request)
      return !mayGo(request)
    },

    async turnOf(request) {
      if (request.ended || mayGo(request)) return
      const turn = new Promise<void>((go) => waiters.set(request, { go, since: Date.now() }))
      const stopWatching = request.onEnd(() => letGo(request))
      // Some sources call back at once, before there is anything to unsubscribe.
      unsubscribe ??= subscribe(() => void Promise.resolve().then(onChange))
      await turn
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

    noteReply() {
      pauses = 0
    },
  }
}
