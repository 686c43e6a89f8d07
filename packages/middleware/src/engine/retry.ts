import type { RetryOptions } from '../actions/spec'
import type { Failed } from '../http/outcome'
import { isObject } from '../values/kinds'
import type { Flight } from './flight'

/** Milliseconds to wait before the next attempt, or `undefined` to give up. */
export function retryDelay(
  { spec: { retry, method }, http }: Flight,
  { kind, reply }: Failed,
  attempt: number,
): number | undefined {
  const {
    limit = 2,
    delay = () => 75 * 2 ** attempt * (1 + Math.random()),
    maxDelay = 30_000,
    methods = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE'],
    statuses = [408, 429, 500, 502, 503, 504],
  }: RetryOptions = isObject(retry) ? retry : { limit: (retry as number) || 0 }

  const mayPass =
    kind === 'http' ? statuses.includes(reply!.status) : kind === 'network' || kind === 'timeout'
  const isSafe =
    http?.init.headers.has('idempotency-key') ||
    methods.some((name) => name.toUpperCase() === method)
  if (attempt > limit || !mayPass || !isSafe || http?.init.duplex) return undefined

  // Seconds, or a date. An absent or unreadable header gives NaN.
  const retryAfter = reply?.headers['retry-after'] || undefined
  const asked = /^[a-z]/i.test(retryAfter!)
    ? Date.parse(retryAfter!) - Date.now()
    : +retryAfter! * 1000
  if (asked > maxDelay) return undefined
  return asked >= 0 ? asked : Math.min(delay(attempt), maxDelay)
}
