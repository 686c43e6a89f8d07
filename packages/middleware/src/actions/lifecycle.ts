import type { ReplyHead } from '../http/outcome'
import { isObject, isString } from '../values/kinds'
import type { Optional } from '../values/optional'
import type { RequestFailure } from './request-error'
import type { LifecycleTypes } from './spec'

/** The `meta` of every lifecycle action, with whatever else the request action had in its own. */
export type RequestMeta<Arg = unknown> = {
  requestId: string
  /** The spec's `key`, or else the request action's type. */
  key: string
  /** The request action's payload. Absent when the request is `sensitive`. */
  arg: Arg
  [extra: string]: unknown
}

/** Dispatched before `dispatch` returns. */
export type StartedAction<Arg = unknown> = { type: string; meta: RequestMeta<Arg> }

/** `X_PROGRESS`, from `progressPlugin`. The byte count starts at 0 again at each attempt. */
export type ProgressAction<Arg = unknown> = {
  type: string
  payload: { direction: 'upload' | 'download'; loaded: number; total?: number }
  meta: RequestMeta<Arg>
}

/** Ends a request that succeeded. */
export type SuccessAction<Data = unknown, Arg = unknown> = {
  type: string
  error?: undefined
  payload: Data
  meta: RequestMeta<Arg> & ReplyHead
}

/** Ends a request that failed. `meta` has `status` and `headers` if a response arrived. */
export type FailureAction<Arg = unknown> = {
  type: string
  error: true
  payload: RequestFailure
  meta: RequestMeta<Arg> & Partial<ReplyHead>
}

/** The one action that ends a request. `error` tells the two apart. */
export type FinalAction<Data = unknown, Arg = unknown> =
  SuccessAction<Data, Arg> | FailureAction<Arg>

const SUFFIXES = { started: '_STARTED', success: '_SUCCESS', failure: '_FAILURE' }

export const progressType = (type: string): string => `${type}_PROGRESS`

export function lifecycleType(
  type: string,
  stage: keyof LifecycleTypes,
  types?: Optional<LifecycleTypes>,
): string {
  return types?.[stage] ?? type + SUFFIXES[stage]
}

// Types can be renamed, so the matchers go by shape.
function hasRequestMeta(action: unknown): action is { error?: unknown; meta: RequestMeta } {
  const meta = isObject(action) && action.meta
  return isObject(meta) && isString(meta.requestId) && isString(meta.key) && !isObject(meta.request)
}

/** Matches the STARTED action of any request. */
export function isStarted(action: unknown): action is StartedAction {
  return hasRequestMeta(action) && !('payload' in action) && !isSuccess(action)
}

/** Matches the SUCCESS action of any request. */
export function isSuccess(action: unknown): action is SuccessAction {
  if (!hasRequestMeta(action) || action.error) return false
  return typeof action.meta.status === 'number' && isObject(action.meta.headers)
}

/** Matches the FAILURE action of any request. */
export function isFailure(action: unknown): action is FailureAction {
  return hasRequestMeta(action) && action.error === true
}
