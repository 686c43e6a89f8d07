import type { DefaultName } from '../actions/option-names'
import type { HeaderSource, OfState, RequestSpec } from '../actions/spec'
import type { Plugin } from './plugin'

/** The options of `createRequestMiddleware`. Those that a spec has too are its defaults. */
export interface RequestMiddlewareOptions<State = unknown> extends Pick<
  RequestSpec,
  Exclude<DefaultName, 'headers' | 'params'>
> {
  /** Put in front of every `url` that is not absolute. A function of state is read at dispatch. */
  baseUrl?: string | OfState<State, string> | undefined
  /** Sent with every request. With a `baseUrl`, they go to its origin only. */
  headers?: HeaderSource<State> | undefined
  /**
   * Added to every query, under the spec's own. With a `baseUrl`, they go to its origin only.
   * A function of state is called before each attempt.
   */
  params?: Record<string, unknown> | OfState<State, object | null | undefined> | undefined
  /**
   * Lets an action pass through, whatever its `meta.request`.
   * @example { ignore: ({ type }) => type.startsWith('legacy/') }
   */
  ignore?:
    | ((action: { type: string; payload?: unknown; meta: Record<string, unknown> }) => boolean)
    | undefined
  /** Each is set up once for each store. */
  plugins?: readonly Plugin[] | undefined
}
