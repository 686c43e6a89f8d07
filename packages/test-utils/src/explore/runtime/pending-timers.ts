/*
 * The timers of a run, and which of them may fire next.
 *
 * Polling never ends, so each timer and request has a depth: how many timers led to it since the
 * last step. A timer that is too deep fires only when the run cannot go on without it.
 */
import { byDueTime, type Timer, type Timers } from '../../clock/timers'
import { canRace, isGarbageCollection } from './library-timers'
import type { PendingRequest } from './pending-request'
import { createTiming, type Waiter } from './timing'
import type { User } from './user'

const MAX_DEPTH = 10
/** What a timer beyond `latency` adds to the depth. Any other adds 1. */
const LONG_WAIT = 5

export interface Situation {
  /** The store or the test waits for something. */
  hasWork: boolean
  /** `blocked`: the next step waits for its `when`, which a timer may bring about. */
  nextStep: 'possible' | 'blocked' | 'none'
}

export interface TimerOffer {
  timers: Timer[]
  /** Whether an ordinary user would wait for them before the next step. */
  areUrgent: boolean
  /** A timer that was left out for being too deep, if one was. */
  tooDeep: Timer | undefined
}

interface Entry extends Waiter {
  depth: number
  since: number
}

export class PendingTimers {
  readonly #timers: Timers
  readonly #user: User
  readonly #latency: number
  readonly #timing = createTiming()
  readonly #entries = new Map<Timer | PendingRequest, Entry>()
  #racing: Timer[] = []
  #isResponseDue = false
  /** The depth of the event that is under way. */
  #depth = 0
  #expectedTime: number

  constructor(timers: Timers, user: User, latency: number) {
    this.#timers = timers
    this.#user = user
    this.#latency = latency
    this.#expectedTime = timers.now()
  }

  /** The timers that have not yet taken part in an `update`. */
  newTimers(): Timer[] {
    return [...this.#timers.pending].filter((timer) => !this.#entries.has(timer))
  }

  /** Takes note of the timers and requests that have come and gone. */
  update(requests: readonly PendingRequest[]): void {
    const now = this.#timers.now()
    // If the test has moved its clock itself, all ages are known exactly.
    if (now !== this.#expectedTime) this.#timing.forgetAll()
    const awaited = requests.flatMap(({ waitsFor }) => waitsFor ?? [])
    const racing = [...this.#timers.pending]
      .filter((timer) => canRace(timer) || awaited.includes(timer))
      .sort(byDueTime)
    // No step waits for garbage collection. That fires only on the way to a later timer.
    this.#racing = racing.slice(0, racing.findLastIndex((timer) => !isGarbageCollection(timer)) + 1)

    const waiters = new Set<Waiter>()
    for (const timer of this.#racing) {
      const since = now + timer.left() - timer.delay
      waiters.add(this.#entryOf(timer, { limit: timer.delay, timerNumber: timer.number, since }))
    }
    this.#isResponseDue = false
    for (const request of requests) {
      const entry = this.#entryOf(request, { limit: this.#latency, since: now })
      if (request.fault === 'timeout') continue
      waiters.add(entry)
      this.#isResponseDue = true
    }
    this.#timing.update(waiters, (waiter) => now - (waiter as Entry).since)
  }

  offer({ hasWork, nextStep }: Situation): TimerOffer {
    const isShallow = (timer: Timer): boolean => this.#depthOf(timer) < MAX_DEPTH
    const isSoon = (timer: Timer): boolean => this.#latency > 0 && timer.left() <= this.#latency
    const hasSoon = this.#racing.some((timer) => isShallow(timer) && isSoon(timer))
    const mayWait = this.#isResponseDue
      ? this.#latency > 0
      : hasSoon || hasWork || nextStep !== 'none'
    const possible = mayWait
      ? this.#racing.filter((timer) => this.#timing.canFire(this.#entries.get(timer)!))
      : []
    const mustGoOn = hasSoon || (hasWork && !this.#isResponseDue && nextStep !== 'possible')
    const timers = mustGoOn ? possible : possible.filter(isShallow)
    const tooDeep = possible.find((timer) => !timers.includes(timer))
    return { timers, areUrgent: hasSoon || hasWork, tooDeep }
  }

  /** How long the user can do nothing before a timer is due, up to `latency`. */
  longestPause(): number {
    return Math.max(0, Math.min(this.#latency, ...this.#racing.map((timer) => timer.left() - 1)))
  }

  advanceToTimer(timer: Timer): void {
    this.#timing.advance(this.#entries.get(timer))
    this.#depth = this.#depthOf(timer) + (timer.delay > this.#latency ? LONG_WAIT : 1)
    this.#skip(Math.max(0, timer.left()))
  }

  advanceToResponse(request: PendingRequest): void {
    this.#timing.advance()
    this.#depth = this.#entries.get(request)!.depth
    this.#expectedTime = this.#timers.now()
  }

  advanceToStep(pause: number): void {
    this.#timing.advance()
    this.#depth = 0
    for (const entry of this.#entries.values()) entry.depth = 0
    this.#skip(pause)
  }

  #skip(milliseconds: number): void {
    this.#timers.skip(milliseconds)
    this.#expectedTime = this.#timers.now()
  }

  #depthOf(timer: Timer): number {
    return this.#user.isActing(timer.context.actor) ? 0 : this.#entries.get(timer)!.depth
  }

  #entryOf(key: Timer | PendingRequest, fields: Omit<Entry, 'depth'>): Entry {
    if (!this.#entries.has(key)) this.#entries.set(key, { ...fields, depth: this.#depth })
    return this.#entries.get(key)!
  }
}
