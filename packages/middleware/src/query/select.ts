import type { DefinedRequest, RequestAction } from '../actions/request-action'
import type { RequestFailure } from '../actions/request-error'
import type { RunSpec } from '../actions/spec'
import { keyOf } from './result-key'
import { checkAction } from './checks'
import { tableOf, type ResultsState } from './reducer'
import { findEntry, type Stored } from './table'

/** Where a request stands, with its data or error. `status` narrows the other two. */
export type RequestResult<Data = unknown> =
  | { status: 'idle'; data: undefined; error: undefined }
  | { status: 'loading'; data: undefined; error: undefined }
  | { status: 'success'; data: Data; error: undefined }
  | { status: 'failure'; data: Data | undefined; error: RequestFailure }

/** A request action, from a creator or written by hand. */
export type AnyRequest = RequestAction | { type: string; meta: { request: RunSpec } }

/** The data of a creator's request. That of one written by hand is `unknown`. */
export type DataOf<Action> = Action extends DefinedRequest<infer Data> ? Data : unknown

/** The middleware takes either, and gives a `run` request its empty `url`. */
export const asRequest = (action: AnyRequest): RequestAction => action as RequestAction

export const NO_RESULT: RequestResult<never> = { status: 'idle', data: undefined, error: undefined }

const results = /* @__PURE__ */ new WeakMap<Stored, RequestResult>()

export function toResult({ at, data, error }: Stored): RequestResult {
  if (error) return { status: 'failure', data, error }
  return at === undefined
    ? { status: 'loading', data: undefined, error }
    : { status: 'success', data, error }
}

/**
 * The result that `preloadRequest` or a hook has stored for this request, argument included. It
 * is `idle` if there is none, and keeps its identity until it is stored anew.
 *
 * @example const { status, data } = selectResult(store.getState(), getExpense(7))
 */
export function selectResult<Action extends AnyRequest>(
  state: { results: ResultsState },
  action: Action | null,
): RequestResult<DataOf<Action>> {
  if (action === null) return NO_RESULT
  if (process.env.NODE_ENV !== 'production') checkAction('selectResult', action)
  const stored = findEntry(tableOf(state), keyOf(asRequest(action)))?.stored
  if (!stored) return NO_RESULT
  const result = results.get(stored) ?? toResult(stored)
  results.set(stored, result)
  // It was stored by a request of this very creator.
  return result as RequestResult<DataOf<Action>>
}
