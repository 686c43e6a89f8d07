import type { Dispatch } from 'redux'
import type { RequestMeta } from '../actions/lifecycle'
import type { RequestAction, RequestDispatch } from '../actions/request-action'
import type { RequestSpec } from '../actions/spec'
import type { HttpRequest } from '../http/http-request'
import type { Outcome } from '../http/outcome'
import type { OptionRule } from '../values/option-rule'

/**
 * Extends the middleware. It is called once for each store, so its state belongs in its closure.
 *
 * @example
 * const timing: Plugin = () => ({
 *   async send(request, next) {
 *     const start = performance.now()
 *     const outcome = await next()
 *     console.log(request.action.type, performance.now() - start)
 *     return outcome
 *   },
 * })
 */
export type Plugin = (store: PluginStore) => PluginHooks

/** The store, as a plugin sees it. */
export interface PluginStore<State = unknown> {
  dispatch: RequestDispatch & Dispatch
  getState(): State
}

/**
 * What a plugin can do. `send`, `attempt` and `exchange` nest in that order, and within each the first
 * plugin is outermost. Each may wait, call `next` again, or answer in its place. None has to watch
 * for aborts: the request ends at once regardless, and `next` then sends nothing.
 */
export interface PluginHooks {
  /** The spec options that it adds: each `true`, or a test and the words that finish "must be …". */
  options?: Record<string, OptionRule | true>
  /** Handlers by command type (see `createCommand`). Every plugin's handler for a type runs. */
  commands?: Record<string, (payload: never) => unknown>
  /** Wraps the request from its turn in the lane to its data: retries, `schema` and `transform`. */
  send?(request: ActiveRequest, next: () => Promise<Outcome>): Promise<Outcome>
  /** Wraps one attempt. Its headers are read, and its timeout starts, when `next` is called. */
  attempt?(request: ActiveRequest, next: () => Promise<Outcome>): Promise<Outcome>
  /** Wraps the call of `fetch` and the reading of its reply, within the timeout. */
  exchange?(
    request: ActiveRequest,
    next: (http?: HttpRequest) => Promise<Outcome>,
    http: HttpRequest,
  ): Promise<Outcome>
  /** Hears what happens to each request. An error thrown here is logged and changes nothing. */
  observe?(request: ActiveRequest, event: RequestEvent): void
}

/** A request between its STARTED and its final action. */
export interface ActiveRequest {
  readonly action: RequestAction
  /**
   * Its own copy of the spec, with the middleware's defaults filled in and `method` in capitals.
   * `headers` are the action's alone. A change applies from the next attempt on.
   */
  readonly spec: RequestSpec & { method: string; baseUrl?: string }
  /** The `meta` of its lifecycle actions. */
  readonly meta: RequestMeta
  /** Whether it goes to the origin of `baseUrl`, and so gets the default headers. */
  readonly ownOrigin: boolean
  /** What its latest attempt sent. */
  readonly http?: HttpRequest
  readonly ended: boolean
  /** Calls `cleanup` when the request ends, just before its final action. Returns the undo. */
  onEnd(cleanup: () => void): () => void
  /** Ends the request for all its callers. */
  abort(reason?: string): void
  /** Dispatches an action on the request's behalf. */
  dispatch<Action extends { type: string }>(action: Action): void
  /** Tells every `observe` hook. A `note` shows in devtools. */
  report(event: RequestEvent): void
}

/** What `observe` hears. `dispatching` and `dispatched` enclose each of a request's actions. */
export type RequestEvent =
  | { type: 'dispatching' | 'dispatched'; action: { type: string } }
  | { type: 'queued' | 'joined' | 'superseded' }
  | { type: 'backoff'; delay: number }
  | { type: 'note'; text: string }
