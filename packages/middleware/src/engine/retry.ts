import { delayUnder } from '../actions/retry-policy'
import type { Failed } from '../http/outcome'
import type { ActiveRequest } from './plugin'

/** Milliseconds to wait before the next attempt, or `undefined` to give up. */
export function retryDelay(
  { spec, http, marks }: ActiveRequest,
  failure: Failed,
  attempt: number,
): number | undefined {
  return marks.spent ? undefined : delayUnder(spec.retry, { attempt, failure, http })
}
