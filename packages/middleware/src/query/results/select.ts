import type { DefinedRequest, RequestAction } from '../../actions/request-action'
import type { RequestFailure } from '../../actions/request-error'
import type { RunSpec } from '../../actions/spec'
import { checkAction } from '../checks'
import { findTable, MISSING_REDUCER, type ResultsState } from './reducer'
import { keyOf } from './result-key'
import { shownData, type Stored } from './stored'
import { findEntry } from './table'

/** The status of a request, with its data or error. `status` narrows the other two. */
export type RequestResult<Data = unknown> =
  | { status: 'idle'; data: undefined; error: undefined }
  | { status: 'loading'; data: undefined; error: undefined }
  | { status: 'success'; data: Data; error: undefined }
  | { status: 'failure'; data: Data | undefined; error: RequestFailure }

/** A request action, from a creator or written by hand. */
export type AnyRequest = RequestAction | { type: string; meta: { request: RunSpec } }

/** The data of a creator's request. That of a hand-written one is `unknown`. */
export type DataOf<Action> = Action extends DefinedRequest<infer Data> ? Data : unknown

/** The middleware takes either kind, and gives a `run` request its empty `url`. */
export const asRequest = (action: AnyRequest): RequestAction => action as RequestAction

export const NO_RESULT: RequestResult<never> = { status: 'idle', data: undefined, error: undefined }

const results = /* @__PURE__ */ new WeakMap<Stored, RequestResult>()

export function toResult(stored: Stored): RequestResult {
  const { at, error } = stored
  if (error) return { status: 'failure', data: shownData(stored), error }
  return at === undefined
    ? { status: 'loading', data: undefined, error }
    : { status: 'success', data: shownData(stored), error }
}

/**
 * The result that a hook or `preloadRequest` has stored for this request, with optimistic updates
 * applied. It is `idle` if there is none, and keeps its identity until the stored result changes.
 *
 * @example const { status, data } = selectResult(store.getState(), getExpense(7))
 */
export function selectResult<Action extends AnyRequest>(
  state: { results: ResultsState },
  action: Action | null | false,
): RequestResult<DataOf<Action>> {
  if (action === null || action === false) return NO_RESULT
  if (process.env.NODE_ENV !== 'production') checkAction('selectResult', action)
  const table = findTable(state)
  if (!table) throw new TypeError(MISSING_REDUCER)
  const stored = findEntry(table, keyOf(asRequest(action)))?.stored
  if (!stored) return NO_RESULT
  const result = results.get(stored) ?? toResult(stored)
  results.set(stored, result)
  // It was stored by a request of this very creator.
  return result as RequestResult<DataOf<Action>>
}
