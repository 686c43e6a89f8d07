import type { MaybeHeaders, HeaderValues } from '../http/headers'
import type { SendOptions } from '../http/http-request'
import type { ReplyHead, ResponseOptions } from '../http/outcome'
import type { UrlOptions } from '../http/url'
import type { Optional } from '../values/optional'
import type { StandardSchema } from './standard-schema'

// Declared as a method, so that a callback may name its own state type: `(state: RootState) => …`.
export type OfState<State, Result> = { callback(state: State): Result }['callback']

/** Headers, or a function of state that is called before each attempt. */
export type HeaderSource<State = unknown> =
  HeaderValues | OfState<State, MaybeHeaders | Promise<MaybeHeaders>>

/** When and how often a failed attempt is repeated. */
export interface RetryOptions {
  /**
   * Retries after the first attempt.
   * @default 2
   */
  limit?: number | undefined
  /**
   * Milliseconds to wait after the failed attempt, which counts from 1.
   * @default 150 to 300 ms, doubled at each attempt
   */
  delay?: ((attempt: number) => number) | undefined
  /**
   * The longest wait. A `Retry-After` beyond it ends the request.
   * @default 30_000
   */
  maxDelay?: number | undefined
  /**
   * The methods to retry. A request with an `Idempotency-Key` header is retried regardless.
   * @default ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE']
   */
  methods?: readonly string[] | undefined
  /** @default [408, 429, 500, 502, 503, 504] */
  statuses?: readonly number[] | undefined
}

/** The types of a request's lifecycle actions. */
export interface LifecycleTypes {
  started: string
  success: string
  failure: string
}

/** What `run` is called with. */
export interface RunContext<State = unknown> {
  /** Aborts when the request is aborted, or the attempt times out. */
  signal: AbortSignal
  getState(): State
  /** With `outboxPlugin`: the stored write's key, for the client to send. */
  idempotencyKey?: string
}

/** Any async call. Declared as a method, so that it may name its own state type. */
export type Run<Value = unknown> = {
  run(context: RunContext): PromiseLike<Value> | Value
}['run']

/** The options that need HTTP, and so cannot be used with `run`. */
export interface HttpOptions extends UrlOptions, Omit<SendOptions, 'method'>, ResponseOptions {
  /** Merged over the middleware's headers. `undefined` or `null` removes one. */
  headers?: HeaderSource | undefined
}

/** The options of any request, whether it has a `url` or `run`. */
export type LifecycleOptions = Pick<SendOptions, 'method'> &
  Optional<{
    /**
     * Milliseconds for each attempt, body included; `false` for no limit.
     * @default 30_000
     */
    timeout: number | false
    /**
     * A number of retries, or a policy.
     * @default false
     */
    retry: number | false | RetryOptions
    /**
     * How this request treats unfinished ones with the same `key`: `parallel` ignores them, `latest`
     * aborts them, `queue` waits for them, and `dedupe` joins an identical one.
     * @default 'parallel'
     */
    concurrency: 'parallel' | 'latest' | 'queue' | 'dedupe'
    /**
     * Groups requests for `concurrency` and `abortRequests`. Those with one key form a lane.
     * @default the action's type
     */
    key: string
    /** When it returns false, nothing is dispatched and the handle resolves as `skipped`. */
    condition: OfState<unknown, boolean>
    /** Aborts the request. Any number of requests may share one signal. */
    signal: AbortSignal
    /** Checks the data. A rejection is an `invalid` failure with the issues in `body`. */
    schema: StandardSchema
    /** Makes the SUCCESS payload from the data, after `schema`. */
    transform(data: unknown, head: ReplyHead): unknown
    /** Leaves `arg` out of lifecycle actions, and both bodies out of devtools. */
    sensitive: boolean
    /** Names to use instead of `X_STARTED`, `X_SUCCESS` and `X_FAILURE`. */
    types: Optional<LifecycleTypes>
  }>

/** The options that the bundled plugins add. Each throws without its plugin. */
export type PluginOptions = Optional<{
  /** With `authPlugin`: `false` exempts the request from refreshes, and from waiting for one. */
  auth: boolean
  /** With `cachePlugin`: caches the response, and reuses it for `ttl` milliseconds. */
  cache: { ttl: number }
  /** With `cachePlugin`: what this request reads. */
  tags: readonly string[]
  /** With `cachePlugin`: the tags that this request makes out of date. */
  invalidates: readonly string[]
  /** With `offlinePlugin`: `false` sends the request at once, offline or not. */
  offline: boolean
  /** With `watchPlugin`: `updateResult` actions, which show until this write fails or is confirmed. */
  optimistic: readonly { type: 'courier/updateResult' }[]
  /** With `progressPlugin`: dispatches `X_PROGRESS` actions. */
  progress: boolean
}>

/** Everything that describes a request. Your own plugins can add their options to this interface. */
export interface RequestSpec extends HttpOptions, LifecycleOptions, PluginOptions {
  /** Joined to `baseUrl` with one slash. An absolute URL stands alone. Empty with `run`. */
  url: string
  /**
   * In place of `url`: any async call, such as one of axios or an SDK. Its value is the data.
   * @example { run: ({ signal }) => sdk.listInvoices({ signal }) }
   */
  run?: Run | undefined
}

/** The spec of a request that has `run` in place of `url`. */
export interface RunSpec<Value = unknown> extends Omit<RequestSpec, keyof HttpOptions | 'url'> {
  run: Run<Value>
  url?: undefined
}
