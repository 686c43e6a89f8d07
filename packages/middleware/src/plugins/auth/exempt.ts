/*
 * An exempt request waits for no refresh, so a refresh may wait for it. That is how a renewal which
 * the app began, as on a timer, keeps its `dedupe` or `queue`, and its token is spent once.
 * It must then not stay in the offline line, whose head may be the write that expired.
 */
import type { ActiveRequest } from '../../engine/plugin'
import { createRequestsByKey } from '../../engine/requests-by-key'
import type { Outcome } from '../../http/outcome'
import { isOfRefresh } from './refresh'

export interface ExemptRequests {
  start(request: ActiveRequest, isRefreshing: boolean): void
  send(request: ActiveRequest, next: () => Promise<Outcome>): Promise<Outcome>
  /** A refresh begins. */
  onRefresh(): void
}

export const isExempt = (request: ActiveRequest): boolean =>
  request.spec.auth === false || !request.ownOrigin || isOfRefresh(request)

function leaveOfflineLine(request: ActiveRequest): void {
  request.marks.skipsLine = true
  request.report({ type: 'marked' })
}

export function createExemptRequests(): ExemptRequests {
  /** Those that a refresh may await, or join, without the plugin's knowing. */
  const awaitable = new Set<ActiveRequest>()
  /** For each `queue` lane, the request that is being sent. */
  const queues = createRequestsByKey<{ sending?: ActiveRequest }>(() => ({}))

  /** A request of the refresh has skipped its queue, but can still wait for exempt requests in it. */
  async function sendInTurn(
    request: ActiveRequest,
    next: () => Promise<Outcome>,
  ): Promise<Outcome> {
    const queue = queues.add(request)
    while (isOfRefresh(request) && queue.sending && !queue.sending.ended) {
      leaveOfflineLine(queue.sending)
      await new Promise(queue.sending.onEnd)
    }
    queue.sending = request
    return next()
  }

  return {
    start(request, isRefreshing) {
      const { spec, marks } = request
      const isJoinable = spec.concurrency === 'dedupe'
      if (isJoinable) marks.skipsLane = true
      if (!isJoinable && spec.auth !== false) return
      if (isRefreshing) marks.skipsLine = true
      awaitable.add(request)
      request.onEnd(() => awaitable.delete(request))
    },

    send: (request, next) =>
      request.spec.concurrency === 'queue' ? sendInTurn(request, next) : next(),

    onRefresh: () => awaitable.forEach(leaveOfflineLine),
  }
}
