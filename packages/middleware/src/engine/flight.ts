/*
 * One request, from STARTED to its final action. The law is kept here:
 *
 * - It ends once. The first outcome wins, and later ones are dropped.
 * - Its cleanups run before the final action, which therefore cannot leave anything behind.
 * - An error from a reducer or subscriber is a bug in the app, never a FAILURE.
 * - If it ends before STARTED went out, no action goes out at all.
 */
import { lifecycleType, type FinalAction, type RequestMeta } from '../actions/lifecycle'
import type { RequestAction } from '../actions/request-action'
import type { HttpRequest } from '../http/http-request'
import { failed, type Outcome, type ReplyHead } from '../http/outcome'
import { isOwnOrigin } from '../http/url'
import type { Context } from './engine'
import { toFinalAction } from './final-action'
import type { ActiveRequest } from './plugin'

/** A request as the engine sees it. */
export interface Flight extends ActiveRequest {
  /** The final action. Rejects only for a bug in the app. */
  readonly result: Promise<FinalAction>
  /** How many handles still want the result: more than one under `dedupe`. */
  callers: number
  http?: HttpRequest
  ended: boolean
  /** The reply whose body is being read. */
  reply?: ReplyHead
  /** Its neighbours in its lane. */
  older?: Flight
  newer?: Flight
  /** Set while it waits in a queue. */
  onTurn?: () => void
  /** Dispatches STARTED. If the app throws, the request is dropped and the error passes on. */
  start(): void
  end(outcome: Outcome): void
}

export function createFlight(
  { store, plugins, options, defaults }: Context,
  action: RequestAction,
  requestId: string,
): Flight {
  // V8 adds fields to a spread copy many times more slowly than to one made like this.
  const spec = Object.assign({}, action.meta.request) as Flight['spec']
  const ownOrigin = isOwnOrigin(spec.url, options.baseUrl)
  spec.method = spec.method?.toUpperCase() ?? 'GET'
  if (ownOrigin) spec.credentials ??= options.credentials
  for (const name in defaults) spec[name as 'fetch'] ??= defaults[name as 'fetch']

  const meta = {} as RequestMeta
  for (const name in action.meta) if (name !== 'request') meta[name] = action.meta[name]
  meta.requestId = requestId
  meta.key = spec.key ?? action.type
  if (!spec.sensitive && action.payload !== undefined) meta.arg = action.payload

  const cleanups = new Set<() => void>()
  let started = false
  let resolve: (action: FinalAction) => void
  let reject: (error: unknown) => void

  function cleanUp(): void {
    flight.ended = true
    cleanups.forEach(isolate)
    cleanups.clear()
  }

  const flight: Flight = {
    action,
    spec,
    meta,
    ownOrigin,
    ended: false,
    callers: 1,
    result: new Promise((onResolve, onReject) => {
      resolve = onResolve
      reject = onReject
    }),

    start() {
      started = true
      try {
        flight.dispatch({ type: lifecycleType(action.type, 'started', spec.types), meta })
      } catch (error) {
        cleanUp()
        // The first caller gets the error thrown. Only callers that joined need a rejection.
        if (flight.callers > 1) reject(error)
        throw error
      }
    },

    end(outcome) {
      if (flight.ended) return
      const final = toFinalAction(flight, outcome)
      cleanUp()
      try {
        if (started) flight.dispatch(final)
        resolve(final)
      } catch (error) {
        reject(error)
      }
    },

    abort: (reason) => flight.end(failed('aborted', flight.reply, reason)),

    onEnd(cleanup) {
      if (flight.ended) cleanup()
      else cleanups.add(cleanup)
      return () => cleanups.delete(cleanup)
    },

    dispatch(action) {
      flight.report({ type: 'dispatching', action })
      store.dispatch(action)
      flight.report({ type: 'dispatched', action })
    },

    report(event) {
      for (const { observe } of plugins) if (observe) isolate(() => observe(flight, event))
    },
  }
  return flight
}

/** A fault in a plugin's bookkeeping must not keep a request from ending. */
function isolate(callback: () => void): void {
  try {
    callback()
  } catch (error) {
    console.error(error)
  }
}
