/* How soon a watched request may run again, given how its last runs ended. */
import type { FinalAction } from '../../actions/lifecycle'
import { readRetryAfter } from '../../http/retry-after'
import { exponentialBackoff } from '../../values/backoff'

const FIRST_BACKOFF = 250
const LONGEST_BACKOFF = 30_000

export interface Pace {
  /** Notes how a run ended. Without a final action, the app threw or the user left. */
  record(final: FinalAction | undefined): void
  /** Milliseconds until a trigger may set off a run. */
  untilAllowed(): number
  /** Milliseconds until the next poll, at this interval. */
  untilPoll(every: number): number
  /** Drops what the server asked of the user who has left. */
  forgetRetryAfter(): void
}

export function createPace(): Pace {
  let failures = 0
  let retryAfter = 0
  // Before a first run, polls count from now.
  let endedAt = Date.now()

  /** A clock that was set back makes no wait longer. */
  const remainderOf = (wait: number): number =>
    Math.max(Math.max(wait, retryAfter) - Math.max(Date.now() - endedAt, 0), 0)

  return {
    record(final) {
      endedAt = Date.now()
      retryAfter = (final?.error && readRetryAfter(final.meta.headers)) || 0
      // An abort counts too: an app that aborts and invalidates on each failure would never rest.
      const hasFailed = !final || (final.error && final.payload.kind !== 'skipped')
      failures = hasFailed ? failures + 1 : 0
    },
    untilAllowed: () =>
      remainderOf(
        failures < 2 ? 0 : exponentialBackoff(failures - 2, FIRST_BACKOFF, LONGEST_BACKOFF),
      ),
    untilPoll(every) {
      // One failure costs nothing, and each further one doubles the wait.
      const doublings = Math.max(failures - 1, 0)
      const backedOff = exponentialBackoff(doublings, every, Math.max(every, LONGEST_BACKOFF))
      return Math.max(remainderOf(backedOff), this.untilAllowed())
    },
    forgetRetryAfter() {
      retryAfter = 0
    },
  }
}
