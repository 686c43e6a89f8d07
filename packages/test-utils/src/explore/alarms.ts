/*
 * The timers of a run, and which of them may fire next.
 *
 * Polling never ends, so each timer and request has a depth: how many timers led to it since the
 * last step. A timer that is too deep fires only when the run cannot get on without it.
 */
import type { Timer, Timers } from '../clock/timers'
import { canRace, isGarbageCollection } from '../adapters/library-timers'
import { createTiming, type Waiter } from './timing'
import type { Trip } from './trip'
import type { User } from './user'

const MAX_DEPTH = 10
/** What a timer beyond `latency` adds to the depth. Any other adds 1. */
const LONG_WAIT = 5

export interface Situation {
  /** The store or the test waits for something. */
  hasWork: boolean
  canStep: boolean
}

export interface Alarms {
  /** The timers that were set since the last `update`. */
  news(): Timer[]
  /** Notes the timers and requests that have come and gone. */
  update(trips: readonly Trip[]): void
  /** `areUrgent`: an ordinary user would wait for them before the next step. */
  offer(situation: Situation): { timers: Timer[]; areUrgent: boolean; isCutShort: boolean }
  /** How long the user can do nothing before a timer is due, up to `latency`. */
  longestPause(): number
  /** Lets time pass until this happens. `undefined` is a step. */
  advanceTo(cause: Timer | Trip | undefined): void
}

interface Entry extends Waiter {
  depth: number
  since: number
}

export const byDueTime = (a: Timer, b: Timer): number => a.left() - b.left() || a.number - b.number

export function createAlarms(timers: Timers, user: User, latency: number): Alarms {
  const timing = createTiming()
  const entries = new Map<Timer | Trip, Entry>()
  let racing: Timer[] = []
  let hasReplyDue = false
  let depth = 0
  let expectedTime = timers.now()

  const isSoon = (timer: Timer): boolean => latency > 0 && timer.left() <= latency
  const depthOf = (timer: Timer): number =>
    user.isActing(timer.context.actor) ? 0 : entries.get(timer)!.depth
  const isFresh = (timer: Timer): boolean => depthOf(timer) < MAX_DEPTH

  function entryOf(key: Timer | Trip, fields: Omit<Entry, 'depth'>): Entry {
    if (!entries.has(key)) entries.set(key, { ...fields, depth })
    return entries.get(key)!
  }

  return {
    news: () => [...timers.pending].filter((timer) => !entries.has(timer)),

    update(trips) {
      const now = timers.now()
      // If the test has moved its clock itself, all ages are known exactly.
      if (now !== expectedTime) timing.forgetAll()
      const outwaited = trips.flatMap(({ outwaits }) => outwaits ?? [])
      racing = [...timers.pending].filter((timer) => canRace(timer) || outwaited.includes(timer))
      racing.sort(byDueTime)
      // No step waits a minute for a sweep. It fires only on the way to a later timer.
      racing.length = racing.findLastIndex((timer) => !isGarbageCollection(timer)) + 1

      const waiters = new Set<Waiter>()
      for (const timer of racing) {
        const since = now + timer.left() - timer.delay
        waiters.add(entryOf(timer, { limit: timer.delay, timerNumber: timer.number, since }))
      }
      hasReplyDue = false
      for (const trip of trips) {
        const entry = entryOf(trip, { limit: latency, since: now })
        if (trip.fault === 'timeout') continue
        waiters.add(entry)
        hasReplyDue = true
      }
      timing.update(waiters, (waiter) => now - (waiter as Entry).since)
    },

    offer({ hasWork, canStep }) {
      const fresh = racing.filter(isFresh)
      const hasSoon = fresh.some(isSoon)
      const mayWait = hasReplyDue ? latency > 0 : hasSoon || hasWork || canStep
      const possible = mayWait ? racing.filter((timer) => timing.canFire(entries.get(timer)!)) : []
      const mustGoOn = hasSoon || (hasWork && !hasReplyDue && !canStep)
      const offered = mustGoOn ? possible : possible.filter(isFresh)
      return {
        timers: offered,
        areUrgent: hasSoon || hasWork,
        isCutShort: offered.length < possible.length,
      }
    },

    longestPause: () => Math.max(0, Math.min(latency, ...racing.map((timer) => timer.left() - 1))),

    advanceTo(cause) {
      const isTimer = cause && 'delay' in cause
      timing.advance(isTimer ? entries.get(cause) : undefined)
      if (isTimer) {
        depth = depthOf(cause) + (cause.delay > latency ? LONG_WAIT : 1)
        timers.skip(Math.max(0, cause.left()))
      } else if (cause) {
        depth = entries.get(cause)!.depth
      } else {
        depth = 0
        for (const entry of entries.values()) entry.depth = 0
      }
      expectedTime = timers.now()
    },
  }
}
