/*
 * `EventSource` may send `Last-Event-ID` to any origin, but `fetch` needs the server's permission.
 * Without it the first connection works and every later one fails. A browser reports that as it does
 * any network error, so this can name only the likely cause.
 */
import type { ActiveRequest } from '../engine/plugin'
import { isOwnOrigin } from '../http/origin'
import type { Outcome } from '../http/outcome'
import { isBrowserOnline } from '../values/page-events'

const REASON = 'could not resume; the server is down, or its CORS policy forbids Last-Event-ID'

/** Returns a function that gets the outcome of each connection that sent `Last-Event-ID`. */
export function createCorsHint(request: ActiveRequest): (outcome: Outcome) => Outcome {
  let isHeaderAllowed = false
  let hasWarned = false

  return (outcome) => {
    if (outcome.ok || isHeaderAllowed) return outcome
    isHeaderAllowed = outcome.reply !== undefined
    const isSameOrigin = isOwnOrigin(request.fullUrl(), globalThis.location?.href)
    if (isHeaderAllowed || isSameOrigin || outcome.kind !== 'network' || !isBrowserOnline()) {
      return outcome
    }
    // With `reconnect` the request never fails, so nobody would see the failure's message.
    if (process.env.NODE_ENV !== 'production' && !hasWarned) {
      hasWarned = true
      console.warn(
        `${request.action.type}: ${REASON}. ` +
          'Across origins, the server must list it in Access-Control-Allow-Headers.',
      )
    }
    return { ...outcome, reason: REASON }
  }
}
