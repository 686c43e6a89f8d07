/*
 * An exempt request waits for no refresh, so a refresh may wait for it. That is how a renewal which
 * the app began, as on a timer, keeps its `dedupe` or `queue`, and its token is spent once.
 * It must then not stay in the offline line, whose head may be the write that expired.
 */
import type { ActiveRequest } from '../../engine/plugin'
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
  /** By lane, the one whose turn it is in a queue. */
  const atTurn = new Map<string, ActiveRequest>()

  /** The refresh's request has skipped its queue, but need not skip these. */
  async function sendInTurn(
    request: ActiveRequest,
    next: () => Promise<Outcome>,
  ): Promise<Outcome> {
    const { key } = request.meta
    for (let ahead = atTurn.get(key); ahead; ahead = atTurn.get(key)) {
      leaveOfflineLine(ahead)
      await new Promise(ahead.onEnd)
    }
    return takeTurn(request, next)
  }

  function takeTurn(request: ActiveRequest, next: () => Promise<Outcome>): Promise<Outcome> {
    const { key } = request.meta
    atTurn.set(key, request)
    request.onEnd(() => atTurn.get(key) === request && atTurn.delete(key))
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

    send(request, next) {
      if (request.spec.concurrency !== 'queue') return next()
      return isOfRefresh(request) ? sendInTurn(request, next) : takeTurn(request, next)
    },

    onRefresh: () => awaitable.forEach(leaveOfflineLine),
  }
}
