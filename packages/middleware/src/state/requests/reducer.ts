import { isFailure, isStarted, isSuccess, type StartedAction } from '../../actions/lifecycle'
import type { RequestFailure } from '../../actions/request-error'
import { RESET } from '../../actions/reset'
import { isUnreduced } from '../../actions/unreduced'
import { isRecord, isString } from '../../values/kinds'
import { freezeState } from '../freeze'
import { findRestored, isLeftOver } from '../saved'
import { statusAfter } from '../status'
import { freezeArgument, warnIfUnsent } from './development'
import { addResult, forgetErrors, mergeResults, type Finished } from './finished'
import { addRequest, overflowOf, takeRequest, type InFlight } from './in-flight'

/** The slice of `requestsReducer`. Read it with `selectRequest` and `selectPending`. */
export interface RequestsState extends InFlight {
  /** Newest first. */
  finished: readonly Finished[]
}

const INITIAL_STATE: RequestsState = { pending: [], finished: [] }

/**
 * Keeps the status of every request, and the results of the 200 lanes that finished last.
 *
 * @example configureStore({ reducer: { requests: requestsReducer } })
 */
export function requestsReducer(
  state: RequestsState | undefined,
  action: { type: string },
): RequestsState {
  const next = reduce(state ?? INITIAL_STATE, action)
  if (process.env.NODE_ENV === 'production') return next
  warnIfUnsent(action)
  return freezeState(state, next, action)
}

function reduce(state: RequestsState, action: { type: string }): RequestsState {
  if (isStarted(action)) return start(state, action)
  if (isSuccess(action)) return end(state, action.meta.requestId)
  if (isFailure(action)) return end(state, action.meta.requestId, action.payload)
  if (isUnreduced(action)) return end(state, action.payload.requestId, action.payload.failure)
  if (action.type === RESET) return INITIAL_STATE
  return findRestored<RequestsState>(action, isRequestsState).reduce<RequestsState>(restore, state)
}

const toState = ({ pending, overflow }: InFlight, finished: readonly Finished[]): RequestsState =>
  overflow ? { pending, overflow, finished } : { pending, finished }

function start(state: RequestsState, action: StartedAction): RequestsState {
  const { requestId, key } = action.meta
  const arg =
    process.env.NODE_ENV === 'production' ? action.meta.arg : freezeArgument(action.meta.arg)
  const inFlight = isLeftOver(state.pending[0], action) ? INITIAL_STATE : state
  return toState(
    addRequest(inFlight, { requestId, key, type: action.type, arg }),
    // The old error is cleared, so that aborting the new request does not bring it back.
    forgetErrors(state.finished, key),
  )
}

function end(state: RequestsState, requestId: string, failure?: RequestFailure): RequestsState {
  const taken = takeRequest(state, requestId)
  if (!taken) return state
  const result = statusAfter(failure)
  const finished = result ? addResult(state.finished, taken.request, result) : state.finished
  return toState(taken.rest, finished)
}

const isRequestsState = ({ pending, finished }: Record<string, unknown>): boolean =>
  Array.isArray(pending) &&
  Array.isArray(finished) &&
  pending.every((request) => isRecord(request) && isString(request.requestId)) &&
  finished.every(isFinished)

const isFinished = (lane: unknown): boolean =>
  isRecord(lane) && isString(lane.key) && isString(lane.type) && isRecord(lane.result)

/** Takes the saved results, and keeps this store's own requests in flight. */
function restore(state: RequestsState, saved: Partial<RequestsState>): RequestsState {
  const inFlight: InFlight = { pending: [...state.pending] }
  if (state.overflow || isRecord(saved.overflow)) inFlight.overflow = { ...overflowOf(state) }
  return toState(inFlight, mergeResults(state.finished, saved.finished ?? []))
}
