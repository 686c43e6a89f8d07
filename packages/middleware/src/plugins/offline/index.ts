import { PLACES } from '../../engine/places'
import type { ActiveRequest, Plugin } from '../../engine/plugin'
import { isIdempotent } from '../../http/methods'
import type { Failed, Outcome } from '../../http/outcome'
import { checkOptions, ofType } from '../../values/option-rule'
import { createConnection, type OfflineOptions } from './connection'
import { createOfflineQueue } from './queue'

/** With the pauses, this is about 40 seconds. A write that can never connect must not block the queue. */
const MAX_RESENDS = 7

const isExempt = ({ spec, marks }: ActiveRequest): boolean =>
  spec.offline === false || marks.skipsLine === true

const needsPosition = (request: ActiveRequest): boolean => !isExempt(request) && !request.marks.read

/** A connection may break after the server has applied a write. */
const isSafeToResend = ({ http, marks }: ActiveRequest, { unsent }: Failed): boolean =>
  http !== undefined && !marks.spent && (unsent === true || isIdempotent(http))

/**
 * While there is no connection, attempts wait, and their timeouts do not start. Once it is back,
 * writes are sent one at a time, in order, and each read follows the writes that were made before
 * it. The queue is kept in memory, so a reload loses it.
 *
 * @example offlinePlugin({ isOnline: () => isConnected, subscribe: NetInfo.addEventListener })
 */
export function offlinePlugin(options: OfflineOptions = {}): Plugin {
  if (process.env.NODE_ENV !== 'production') {
    const callback = ofType('function')
    checkOptions('offlinePlugin', options, { isOnline: callback, subscribe: callback })
  }

  return () => {
    const connection = createConnection(options)
    const queue = createOfflineQueue(connection)

    async function attemptInOrder(
      request: ActiveRequest,
      next: () => Promise<Outcome>,
    ): Promise<Outcome> {
      if (request.marks.read) queue.addRead(request)
      const cached = request.marks.read ? await request.askCache() : undefined
      if (cached) return cached

      for (let resends = 0; ; resends++) {
        // The connection may go again between the end of the wait and this step.
        while (!request.ended && !isExempt(request) && queue.mustWait(request)) {
          request.report({ type: 'note', text: 'Offline: waited for the connection' })
          await queue.wait(request)
        }
        const outcome = await next()
        if (!queue.has(request)) return outcome
        if (outcome.ok || outcome.kind !== 'network') {
          if (outcome.reply) queue.resetBackoff()
          return outcome
        }
        queue.pause()
        if (resends >= MAX_RESENDS || !isSafeToResend(request, outcome)) return outcome
      }
    }

    return {
      place: PLACES.offline,
      options: { offline: ofType('boolean') },

      start(request) {
        if (needsPosition(request)) queue.addWrite(request)
      },

      send(request, next) {
        // The `start` hooks of plugins further in may have changed its marks.
        if (!needsPosition(request)) queue.release(request)
        return next()
      },

      attempt(request, next) {
        const isFree = isExempt(request) || !(queue.mustWait(request) || queue.has(request))
        return isFree ? next() : attemptInOrder(request, next)
      },

      observe(request, { type }) {
        const mayBeMarked = type === 'marked' || type === 'queued'
        if (mayBeMarked && !needsPosition(request)) queue.release(request)
      },

      // Other plugins listen to the browser's `online` event themselves.
      subscribeToReconnect: options.subscribe && connection.subscribeToReconnect,

      holdings: () =>
        queue.waiting().map(({ request: { action, spec }, since }) => ({
          kind: 'waiting',
          holder: 'offline line',
          action,
          since,
          tags: spec.tags ?? [],
        })),
    }
  }
}
