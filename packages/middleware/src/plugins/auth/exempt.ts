/*
 * An exempt request never waits for a refresh, so a refresh can safely wait for it. A token renewal
 * that the app started, for example on a timer, therefore keeps its `dedupe` or `queue`, and the
 * refresh token is used only once. While a refresh may be waiting for it, the exempt request must
 * leave the offline queue, since the first write in that queue may be waiting for the refresh.
 */
import type { ActiveRequest } from '../../engine/plugin'
import { createRequestsByKey } from '../../engine/requests-by-key'
import type { Outcome } from '../../http/outcome'
import { isOfRefresh } from './refresh'

export interface ExemptRequests {
  start(request: ActiveRequest, isRefreshing: boolean): void
  send(request: ActiveRequest, next: () => Promise<Outcome>): Promise<Outcome>
  /** Called when a refresh starts. */
  onRefresh(): void
}

export const isExempt = (request: ActiveRequest): boolean =>
  request.spec.auth === false || !request.ownOrigin || isOfRefresh(request)

function leaveOfflineQueue(request: ActiveRequest): void {
  request.marks.skipsLine = true
  request.report({ type: 'marked' })
}

export function createExemptRequests(): ExemptRequests {
  /** The requests that a refresh may await or join without the plugin noticing. */
  const awaitable = new Set<ActiveRequest>()
  /** For each `queue` lane, the request that is being sent. */
  const queues = createRequestsByKey<{ sending?: ActiveRequest }>(() => ({}))

  /** A request of the refresh has skipped its queue, but can still wait for exempt requests in it. */
  async function sendAfterExempt(
    request: ActiveRequest,
    next: () => Promise<Outcome>,
  ): Promise<Outcome> {
    const queue = queues.add(request)
    while (isOfRefresh(request) && queue.sending && !queue.sending.ended) {
      leaveOfflineQueue(queue.sending)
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
      request.spec.concurrency === 'queue' ? sendAfterExempt(request, next) : next(),

    onRefresh: () => awaitable.forEach(leaveOfflineQueue),
  }
}
