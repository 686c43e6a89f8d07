/* The rules of the `retry` option. The engine applies them to requests, and streams to connections. */
import type { HttpRequest } from '../http/http-request'
import { isIdempotent } from '../http/methods'
import type { Failed } from '../http/outcome'
import { readRetryAfter } from '../http/retry-after'
import { exponentialBackoff, withJitter } from '../values/backoff'
import type { RequestSpec, RetryOptions } from './spec'

const TEMPORARY_STATUSES = [408, 429, 500, 502, 503, 504]

/** 150 to 300 ms, doubled at each attempt. `maxDelay` is the only limit. */
const defaultDelay = (attempt: number): number =>
  withJitter(exponentialBackoff(attempt - 1, 300, Infinity))

export interface FailedAttempt {
  /** Counts from 1. */
  attempt: number
  failure: Failed
  http: HttpRequest | undefined
  /** An event stream's `retry:`. It is the first wait, and the minimum for later ones. */
  reconnectionTime?: number | undefined
}

/** Milliseconds to wait before the next attempt, or `undefined` to give up. */
export function delayUnder(
  retry: RequestSpec['retry'],
  { attempt, failure: { kind, reply }, http, reconnectionTime }: FailedAttempt,
): number | undefined {
  if (!retry) return undefined
  const policy: RetryOptions = typeof retry === 'number' ? { limit: retry } : retry
  const {
    limit = 2,
    delay = defaultDelay,
    maxDelay = 30_000,
    statuses = TEMPORARY_STATUSES,
  } = policy

  const hasTemporaryStatus =
    kind === 'http' && reply !== undefined && statuses.includes(reply.status)
  const isTemporary = hasTemporaryStatus || kind === 'network' || kind === 'timeout'
  // Without `http`, either nothing was sent, or the spec has `run` and so a `retry` of its own.
  const isSafe = !http || isIdempotent(http, policy.methods)
  if (attempt > limit || !isTemporary || !isSafe) return undefined

  const asked = readRetryAfter(reply?.headers)
  if (asked !== undefined) return asked <= maxDelay ? asked : undefined
  const backoff = reconnectionTime !== undefined && attempt === 1 ? 0 : delay(attempt)
  return Math.min(Math.max(backoff, reconnectionTime ?? 0), maxDelay)
}
