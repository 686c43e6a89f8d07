/* Whether a stream connects again after a failure, and when. */
import { delayUnder } from '../actions/retry-policy'
import type { Failed } from '../http/outcome'
import { readRetryAfter } from '../http/retry-after'
import { exponentialBackoff, withJitter } from '../values/backoff'
import type { Stream } from './stream'

/** Gets each failure in turn. Returns the milliseconds to wait, or `undefined` to end the stream. */
type Policy = (failure: Failed) => number | undefined

/**
 * The `retry` option.
 *
 * - Before its first message, a stream is retried as any request is.
 * - After it, only an SSE GET that has an id to resume from is sent again.
 * - `limit` counts failures in a row. A connection that brought a new id restarts the count.
 */
export function createRetryPolicy(stream: Stream): Policy {
  const { request, spec } = stream
  let attempt = 0
  let previousId = ''

  return (failure) => {
    const { lastEventId, reconnectionTime } = stream
    const canResume = spec.method === 'GET' && lastEventId !== ''
    // In the HTML standard, a 204 is how a server tells its client not to reconnect.
    if (failure.reply?.status === 204 || (request.marks.spent && !canResume)) return undefined
    attempt = canResume && lastEventId !== previousId ? 1 : attempt + 1
    previousId = lastEventId
    return delayUnder(spec.retry, { attempt, failure, http: request.http, reconnectionTime })
  }
}

/** Longer than a retry's, since a server that closes each stream at once is called at this rate. */
const defaultDelay = (attempt: number): number =>
  withJitter(exponentialBackoff(attempt - 1, 1000, Infinity))

/**
 * The `reconnect` option. It has no limit, and needs no ids. Of `retry`, it uses only `delay` and
 * `maxDelay`, and those never shorten a wait that the server asked for.
 */
export function createReconnectPolicy(stream: Stream): Policy {
  const { retry } = stream.spec
  const { delay = defaultDelay, maxDelay = 30_000 } = typeof retry === 'object' ? retry : {}
  let attempt = 0
  let previousOpenCount = 0

  return (failure) => {
    if (!isTemporary(failure)) return undefined
    const { openCount, reconnectionTime } = stream
    const hadOpened = openCount > previousOpenCount
    previousOpenCount = openCount
    attempt = hadOpened ? 1 : attempt + 1
    if (hadOpened && reconnectionTime !== undefined) return reconnectionTime

    const retryAfter = readRetryAfter(failure.reply?.headers)
    return Math.max(Math.min(delay(attempt), maxDelay), reconnectionTime ?? 0, retryAfter ?? 0)
  }
}

function isTemporary({ kind, reply }: Failed): boolean {
  if (!reply || reply.status === 200) return kind === 'network' || kind === 'timeout'
  // Any other status decides, even if its body then broke off.
  return reply.status === 408 || reply.status === 429 || reply.status >= 500
}
