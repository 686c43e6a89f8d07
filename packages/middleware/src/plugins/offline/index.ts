import { PLACES } from '../../engine/places'
import type { ActiveRequest, Plugin } from '../../engine/plugin'
import { isIdempotent } from '../../http/methods'
import type { Failed, Outcome } from '../../http/outcome'
import { checkOptions, ofType } from '../../values/option-rule'
import { isBrowserOnline, subscribeToReconnect } from '../../values/page-events'
import type { OfflineOptions } from './connection'
import { createLine } from './queue'

/** With the line's pauses, about 40 seconds. A request that can never connect must not block it for good. */
const MAX_RESENDS = 7

const isExempt = ({ spec, marks }: ActiveRequest): boolean =>
  spec.offline === false || marks.skipsLine === true

const needsPlace = (request: ActiveRequest): boolean => !isExempt(request) && !request.marks.read

/** A connection may break after the server has applied a write. */
const isSafeToResend = ({ http, marks }: ActiveRequest, { unsent }: Failed): boolean =>
  http !== undefined && !marks.spent && (unsent === true || isIdempotent(http))

/**
 * While there is no connection, attempts wait, and their timeouts with them. Once it is back, reads
 * go at once, and writes one at a time, in order. They are kept in memory, so a reload loses them.
 *
 * @example offlinePlugin({ isOnline: () => isConnected, subscribe: NetInfo.addEventListener })
 */
export function offlinePlugin(options: OfflineOptions = {}): Plugin {
  if (process.env.NODE_ENV !== 'production') {
    const callback = ofType('function')
    checkOptions('offlinePlugin', options, { isOnline: callback, subscribe: callback })
  }
  const { isOnline = isBrowserOnline, subscribe = subscribeToReconnect } = options

  return () => {
    const line = createLine(isOnline, subscribe)

    async function attemptInTurn(
      request: ActiveRequest,
      next: () => Promise<Outcome>,
    ): Promise<Outcome> {
      const cached = request.marks.read ? await request.askCache() : undefined
      if (cached) return cached

      for (let resends = 0; ; resends++) {
        // The connection may go again between a request's turn and this step.
        while (!request.ended && !isExempt(request) && line.holds(request)) {
          request.report({ type: 'note', text: 'Offline: waited for the connection' })
          await line.turnOf(request)
        }
        const outcome = await next()
        if (!line.has(request)) return outcome
        if (outcome.ok || outcome.kind !== 'network') {
          if (outcome.reply) line.noteReply()
          return outcome
        }
        line.pause()
        if (resends >= MAX_RESENDS || !isSafeToResend(request, outcome)) return outcome
      }
    }

    return {
      place: PLACES.offline,
      options: { offline: ofType('boolean') },

      start(request) {
        if (needsPlace(request)) line.enter(request)
      },

      send(request, next) {
        // Plugins further in have had their say by now.
        if (!needsPlace(request)) line.release(request)
        return next()
      },

      attempt(request, next) {
        const isFree = isExempt(request) || !(line.holds(request) || line.has(request))
        return isFree ? next() : attemptInTurn(request, next)
      },

      observe(request, { type }) {
        const mayBeMarked = type === 'marked' || type === 'queued'
        if (mayBeMarked && !needsPlace(request)) line.release(request)
      },

      holdings: () =>
        line.waiting().map(({ request: { action, spec }, since }) => ({
          kind: 'waiting',
          holder: 'offline line',
          action,
          since,
          tags: spec.tags ?? [],
        })),
    }
  }
}
