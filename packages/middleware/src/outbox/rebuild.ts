/* Turns a stored entry into a request, using the creators of the running release. */
import { markRequest } from '../actions/marks'
import type { RequestAction, RequestHandle } from '../actions/request-action'
import type { ActiveRequest, PluginStore } from '../engine/plugin'
import type { Creator } from './options'
import { damagedArgument, unsendable, type SkipReason } from './problem'
import { restoreArgument } from './stored/argument'
import type { Entry } from './stored/format'

export type Rebuilt = { ok: true; handle: RequestHandle } | { ok: false; why: SkipReason }

export interface Rebuilder {
  /** Dispatches the entry's request. `bind` gets it before its STARTED. */
  rebuild(entry: Entry, bind: (request: ActiveRequest) => void): Rebuilt
  /** For the `start` hook. Returns whether the request is a rebuilt one, which is then bound. */
  recognise(request: ActiveRequest): boolean
}

/** Travels with a rebuilt action. It can be used once, and only during that action's `dispatch`. */
interface Ticket {
  bind(request: ActiveRequest): void
  status: 'open' | 'used' | 'expired'
}

export function createRebuilder(
  creators: ReadonlyMap<string, Creator>,
  store: PluginStore,
): Rebuilder {
  const REBUILT = Symbol('rebuilt')

  return {
    rebuild({ type, arg }, bind) {
      const creator = creators.get(type)
      if (!creator) {
        const reason = `outboxPlugin's requests have no creator of ${type}`
        return { ok: false, why: { kind: 'unknown-type', reason } }
      }
      let argument: unknown
      try {
        argument = restoreArgument(arg)
      } catch {
        return { ok: false, why: damagedArgument(type) }
      }
      const ticket: Ticket = { bind, status: 'open' }
      try {
        // A creator of this type was once called with this argument.
        const action = withoutAdmissionRules(creator(argument as never))
        const handle = store.dispatch(markRequest(action, { [REBUILT]: ticket }))
        if (ticket.status === 'open') throw new Error('it ended before it reached the plugin')
        return { ok: true, handle }
      } catch (error) {
        return { ok: false, why: unsendable(type, error) }
      } finally {
        if (ticket.status === 'open') ticket.status = 'expired'
      }
    },

    recognise(request) {
      // Only `rebuild` sets this mark.
      const ticket = request.marks[REBUILT] as Ticket | undefined
      // An action that is dispatched a second time is a new write.
      if (!ticket || ticket.status === 'used') return false
      if (ticket.status === 'expired') throw new Error('a middleware delayed a write of the outbox')
      ticket.status = 'used'
      ticket.bind(request)
      return true
    },
  }
}

/**
 * The write was admitted when it was first dispatched. Now it must not be skipped, join a
 * duplicate, or supersede or wait for a newer write.
 */
function withoutAdmissionRules(action: RequestAction): RequestAction {
  const { condition, concurrency, ...request } = action.meta.request
  return { ...action, meta: { ...action.meta, request } }
}
