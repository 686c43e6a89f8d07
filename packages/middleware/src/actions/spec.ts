import type { HeaderValues } from '../http/headers'
import type { SendOptions } from '../http/http-request'
import type { ReplyHead } from '../http/outcome'
import type { ReplyOptions } from '../http/read-reply'
import type { StandardSchema } from './standard-schema'

// Declared as a method, so that a callback may name its own state type: `(state: RootState) => …`.
type OfState<State, Result> = { callback(state: State): Result }['callback']

type MaybeHeaders = HeaderValues | null | undefined

/** Headers, or a function of state that is read anew at each attempt. */
export type HeaderSource<State = unknown> =
  HeaderValues | OfState<State, MaybeHeaders | Promise<MaybeHeaders>>

/** When and how often a failed attempt is repeated. */
export interface RetryOptions {
  /**
   * Retries after the first attempt.
   * @default 2
   */
  limit?: number
  /**
   * Milliseconds to wait after the failed attempt, which counts from 1.
   * @default 150 to 300 ms, doubled at each attempt
   */
  delay?(attempt: number): number
  /**
   * The longest wait. A `Retry-After` beyond it ends the request.
   * @default 30_000
   */
  maxDelay?: number
  /**
   * The methods to retry. A request with an `Idempotency-Key` header is retried regardless.
   * @default ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE']
   */
  methods?: readonly string[]
  /** @default [408, 429, 500, 502, 503, 504] */
  statuses?: readonly number[]
}

/** The types of a request's lifecycle actions. */
export interface LifecycleTypes {
  started: string
  success: string
  failure: string
}

/** The options that the bundled plugins add. Each throws without its plugin. */
export interface PluginOptions {
  /** With `authPlugin`: `false` exempts the request from refreshes, and from waiting for one. */
  auth?: boolean
  /** With `cachePlugin`: takes a cached reply up to `ttl` milliseconds old, and caches its own. */
  cache?: { ttl: number }
  /** With `cachePlugin`: what this request reads. */
  tags?: readonly string[]
  /** With `cachePlugin`: the tags that this request makes out of date. */
  invalidates?: readonly string[]
  /** With `progressPlugin`: dispatches `X_PROGRESS` actions. */
  progress?: boolean
}

/** Everything that describes a request. Your own plugins can add their options to this interface. */
export interface RequestSpec extends SendOptions, ReplyOptions, PluginOptions {
  /** Merged over the middleware's headers. `undefined` or `null` removes one. */
  headers?: HeaderSource
  /**
   * Milliseconds for each attempt, body included; `false` for no limit.
   * @default 30_000
   */
  timeout?: number | false
  /**
   * A number of retries, or a policy.
   * @default false
   */
  retry?: number | false | RetryOptions
  /**
   * How this request treats the others in its lane: `parallel` ignores them, `latest` aborts
   * them, `queue` waits for them, and `dedupe` joins an identical one.
   * @default 'parallel'
   */
  concurrency?: 'parallel' | 'latest' | 'queue' | 'dedupe'
  /**
   * The request's lane.
   * @default the action's type
   */
  key?: string
  /** When it returns false, nothing is dispatched and the handle resolves as `skipped`. */
  condition?: OfState<unknown, boolean>
  /** Aborts the request. Any number of requests may share one signal. */
  signal?: AbortSignal
  /** Checks the data. A rejection is an `invalid` failure with the issues in `body`. */
  schema?: StandardSchema
  /** Makes the SUCCESS payload from the data, after `schema`. */
  transform?(data: unknown, reply: ReplyHead): unknown
  /** Leaves `arg` out of lifecycle actions, and both bodies out of devtools. */
  sensitive?: boolean
  /** Names to use instead of `X_STARTED`, `X_SUCCESS` and `X_FAILURE`. */
  types?: Partial<LifecycleTypes>
}

/** The options that the middleware can set for every request. */
export interface RequestDefaults<State = unknown> extends Pick<
  RequestSpec,
  'credentials' | 'init' | 'fetch' | 'timeout' | 'retry' | 'charset' | 'maxBytes' | 'ok'
> {
  /** Sent with every request. With a `baseUrl`, they go to its origin only. */
  headers?: HeaderSource<State>
}
