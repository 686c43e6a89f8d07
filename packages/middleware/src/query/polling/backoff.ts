import { exponentialBackoff } from '../../values/backoff'

const FIRST_BACKOFF = 250
const LONGEST_BACKOFF = 30_000

/** A reset this soon after a failure may be the app's reaction to it, such as from an effect. */
const REACTION_TIME = 1000

/** Decides how soon a poller may run again, from how its last runs ended. */
export class Backoff {
  private failures = 0
  private retryAfter = 0
  /** Before the first run, polls count from now. */
  private endedAt = Date.now()
  /** Whether there has been a reset since the last success. */
  private wasReset = false

  record(hasFailed: boolean, retryAfter = 0): void {
    this.endedAt = Date.now()
    this.retryAfter = hasFailed ? retryAfter : 0
    this.failures = hasFailed ? this.failures + 1 : 0
    this.wasReset &&= hasFailed
  }

  /** Forgets the failures. A `Retry-After` still holds. */
  clear(): void {
    this.failures = 0
  }

  /**
   * Forgets the failures, unless the app seems to reset at each of them, as one does that signs
   * out at every 401. Its requests would otherwise repeat without a pause.
   */
  reset(isDuringRun: boolean): void {
    const isReaction = isDuringRun || (this.wasReset && this.elapsed() < REACTION_TIME)
    if (!isReaction && this.failures > 1) this.clear()
    this.wasReset = this.failures > 0
  }

  /** Milliseconds until a trigger may start a run. The first failure causes no wait. */
  untilAllowed(): number {
    const { failures } = this
    return this.remainderOf(
      failures < 2 ? 0 : exponentialBackoff(failures - 2, FIRST_BACKOFF, LONGEST_BACKOFF),
    )
  }

  /** Milliseconds until the next poll. Each failure after the first doubles the interval. */
  untilPoll(every: number): number {
    const doublings = Math.max(this.failures - 1, 0)
    const interval = exponentialBackoff(doublings, every, Math.max(every, LONGEST_BACKOFF))
    return Math.max(this.remainderOf(interval), this.untilAllowed())
  }

  private remainderOf(wait: number): number {
    return Math.max(Math.max(wait, this.retryAfter) - this.elapsed(), 0)
  }

  /** It is never negative, so a clock that was set back makes no wait longer. */
  private elapsed(): number {
    return Math.max(Date.now() - this.endedAt, 0)
  }
}
