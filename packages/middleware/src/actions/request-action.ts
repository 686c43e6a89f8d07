import { isObject } from '../values/kinds'
import type { FinalAction } from './lifecycle'
import type { RequestSpec, RunSpec } from './spec'

/** An action whose `meta.request` is a spec. It can be written by hand or read from JSON. */
export type RequestAction<Arg = unknown> = {
  type: string
  payload?: Arg
  meta: { request: RequestSpec; [extra: string]: unknown }
}

/** Tests only the shape. The middleware also tells a spec from another library's `meta.request`. */
export const hasRequest = (action: unknown): action is RequestAction =>
  isObject(action) && isObject(action.meta) && isObject(action.meta.request)

/** `callRequest` passes this to a handle's `abort`, so that plugins can tell that from the app's abort. */
export const SAGA_CANCELLED = /* @__PURE__ */ Symbol.for('courier.sagaCancelled')

/** What `dispatch` returns for a request: a promise of its final action, SUCCESS or FAILURE. */
export interface RequestHandle<Data = unknown, Arg = unknown> extends Promise<
  FinalAction<Data, Arg>
> {
  readonly requestId: string
  /** Ends the request at once with an `aborted` FAILURE. Does nothing after the request ended. */
  abort(): void
  /** Resolves with the data, or rejects with a `RequestError`. */
  unwrap(): Promise<Data>
}

/**
 * Marks an action, in types alone, with what `dispatch` returns for it. The mark has the shape of a
 * thunk, which is what lets the `dispatch` inside any thunk infer the result with no set-up.
 * `this: never` keeps it from being called.
 */
export interface Dispatched<Result> {
  (this: never, dispatch: unknown, getState: unknown, extra: unknown): Result
  [extra: string]: unknown
}

/** A request action from `defineRequest`, which knows its data and argument. */
export type DefinedRequest<Data = unknown, Arg = unknown> = RequestAction<Arg> & {
  payload: Arg
} & Dispatched<RequestHandle<Data, Arg>>

/**
 * The signatures that the middleware adds to `store.dispatch`. TypeScript tries a signature with
 * a literal parameter first, so the unused `null` puts these ahead of Redux's own.
 */
export interface RequestDispatch {
  <Result>(action: { meta: { request: unknown } } & Dispatched<Result>, unused?: null): Result
  <Arg>(action: RequestAction<Arg>, unused?: null): RequestHandle<unknown, Arg>
  <Arg>(
    action: { type: string; payload?: Arg; meta: { request: RunSpec } },
    unused?: null,
  ): RequestHandle<unknown, Arg>
}
