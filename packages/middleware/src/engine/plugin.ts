import type { Dispatch } from 'redux'
import type { RequestMeta } from '../actions/lifecycle'
import type { RequestMarks } from '../actions/marks'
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
  /** Lists what all of the store's plugins have cached, watched or queued. */
  holdings?(): Holding[]
  /** Subscribes to every plugin's own source of reconnects. Returns an unsubscribe function. */
  subscribeToReconnect?(onReconnect: () => void): () => void
  /** Does what `resetRequests` does, but lets some requests finish and dispatches no reset action. */
  reset?(mayFinish: (request: ActiveRequest) => boolean): void
}

/**
 * What a plugin can do. `send`, `attempt` and `exchange` (or `run`) nest in that order. Each may
 * wait, call `next` again, or return an outcome of its own. None has to handle aborts: the request
 * ends at once regardless, and `next` then sends nothing.
 */
export interface PluginHooks {
  /**
   * Lower is further out. Plugins with the same place nest as listed, the first outermost.
   * @default 0, which is outside of every bundled plugin but progress
   */
  place?: number
  /** The spec options that it adds: each `true`, or a test and the words that finish "must be …". */
  options?: Record<string, OptionRule | true>
  /** Those of its options in which two requests may differ, and still be joined by `dedupe`. */
  joinsDespite?: readonly string[]
  /** Handlers by command type (see `createCommand`). Every plugin's handler for a type runs. */
  commands?: Record<string, (payload: never) => unknown>
  /** Wraps the handling of every action that enters the middleware. It must return `next(action)`. */
  dispatch?(action: unknown, next: (action: unknown) => unknown): unknown
  /** Is called for each request within `dispatch`, before its STARTED. Set its `marks` here. */
  start?(request: ActiveRequest): void
  /** Wraps all attempts of a request, and its `schema` and `transform`. */
  send?(request: ActiveRequest, next: () => Promise<Outcome>): Promise<Outcome>
  /** Wraps one attempt. Its headers are read, and its timeout starts, when `next` is called. */
  attempt?(request: ActiveRequest, next: () => Promise<Outcome>): Promise<Outcome>
  /** Wraps the call of `fetch` and the reading of its response, within the timeout. */
  exchange?(
    request: ActiveRequest,
    next: (http?: HttpRequest) => Promise<Outcome>,
    http: HttpRequest,
  ): Promise<Outcome>
  /** Wraps the call of the spec's `run`. It is used instead of `exchange` for such requests. */
  run?(request: ActiveRequest, next: () => Promise<Outcome>, signal: AbortSignal): Promise<Outcome>
  /** Whether its `exchange` or `run` hook may answer this request from memory. See `askCache`. */
  mayAnswer?(request: ActiveRequest): boolean
  /** Is notified of each request's events. An error thrown here is logged and changes nothing. */
  observe?(request: ActiveRequest, event: RequestEvent): void
  /** Drops all of the user's data. `resetRequests` calls it once every request has ended. */
  reset?(): void
  /** Lists what it has cached, watched or queued, for devtools. */
  holdings?(): Holding[]
  /** Its own source of reconnects, beside the browser's `online` event. Returns an unsubscribe function. */
  subscribeToReconnect?(onReconnect: () => void): () => void
}

/** A request between its STARTED and its final action. */
export interface ActiveRequest {
  readonly action: RequestAction
  /**
   * Its own copy of the spec, with the middleware's defaults filled in and `method` in capitals.
   * `headers` and `params` are the action's alone. A change applies from the next attempt on.
   * With `run`, `url` is empty, and `method` is `RUN` unless the spec gives one.
   */
  readonly spec: RequestSpec & { method: string; baseUrl?: string }
  /** The `meta` of its lifecycle actions. */
  readonly meta: RequestMeta
  /** Flags by which plugins tell each other about the request. Any plugin may set them. */
  readonly marks: RequestMarks
  /** Whether it goes to the origin of `baseUrl`, and so gets the default headers. */
  readonly ownOrigin: boolean
  /** What its latest attempt sent. */
  readonly http?: HttpRequest
  readonly ended: boolean
  /** Its URL, as far as that is known before an attempt. */
  fullUrl(): string
  /** Resolves with a cached response if a plugin has one, and sends nothing. */
  askCache(): Promise<Outcome | undefined>
  /** Restarts the current attempt's timeout, such as when part of a stream has arrived. */
  restartTimeout(): void
  /** Calls `cleanup` just before the request's final action. Returns an unsubscribe function. */
  onEnd(cleanup: (outcome: Outcome) => void): () => void
  /** Ends the request for all its callers. */
  abort(reason?: string): void
  /** Ends the request with this outcome, wherever it waits. */
  end(outcome: Outcome): void
  /** Dispatches an action on the request's behalf. */
  dispatch<Action extends { type: string }>(action: Action): void
  /** Notifies every `observe` hook. A `note` shows in devtools. */
  report(event: RequestEvent): void
}

/**
 * What `observe` is called with. `dispatching` and `dispatched` enclose each of a request's actions,
 * and `dispatching` has `emitted` for one that `emit` made. A plugin reports `marked` when it has
 * changed the marks of a request that may be waiting.
 */
export type RequestEvent =
  | { type: 'dispatching' | 'dispatched'; action: { type: string }; emitted?: true }
  | { type: 'queued' | 'joined' | 'superseded' | 'marked' }
  | { type: 'backoff'; delay: number }
  | { type: 'note'; text: string }

/** Something that a plugin keeps: a cached response, a watched request, or one that waits to be sent. */
export interface Holding {
  kind: 'cached' | 'watched' | 'waiting'
  /** Which plugin keeps it, such as `cache`. */
  holder: string
  action: RequestAction
  /** When it was fetched, last run or queued, by `Date.now()`. */
  since: number
  tags: readonly string[]
  refetch?(): void
  invalidate?(): void
}
