/* From an entry to a request, by the creators of this release. */
import { markRequest } from '../actions/marks'
import type { RequestAction, RequestHandle } from '../actions/request-action'
import type { ActiveRequest, PluginStore } from '../engine/plugin'
import type { Creator } from './options'
import { unsendable, type Obstacle } from './problem'
import { restoreArgument } from './stored/argument'
import type { Entry } from './stored/format'

export type Rebuilt = { ok: true; handle: RequestHandle } | { ok: false; why: Obstacle }

export interface Rebuilder {
  /** Dispatches the entry's request. `bind` gets it before its STARTED. */
  rebuild(entry: Entry, bind: (request: ActiveRequest) => void): Rebuilt
  /** For the `start` hook. Returns whether the request is a rebuilt one, which is then bound. */
  meet(request: ActiveRequest): boolean
}

/** Goes with a rebuilt action, and is good once, within its `dispatch`. */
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
        return { ok: false, why: { kind: 'damaged', reason: `the argument of ${type} is damaged` } }
      }
      const ticket: Ticket = { bind, status: 'open' }
      try {
        // It is what a creator of this type was called with.
        const action = withoutGates(creator(argument as never))
        const handle = store.dispatch(markRequest(action, { [REBUILT]: ticket }))
        if (ticket.status === 'open') throw new Error('it ended before it reached the plugin')
        return { ok: true, handle }
      } catch (error) {
        return { ok: false, why: unsendable(type, error) }
      } finally {
        if (ticket.status === 'open') ticket.status = 'expired'
      }
    },

    meet(request) {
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

/** It was let in once. It must not now be skipped, join a twin, or supersede or await a newer write. */
function withoutGates(action: RequestAction): RequestAction {
  const { condition, concurrency, ...request } = action.meta.request
  return { ...action, meta: { ...action.meta, request } }
}
