import type { RequestFailure } from './request-error'

const UNREDUCED = 'courier/unreduced'

/**
 * Follows a final action on which a reducer threw. Redux has then kept the old state, so Courier's
 * own reducers take this as the request's end.
 */
export type UnreducedAction = {
  type: typeof UNREDUCED
  payload: { requestId: string; failure: RequestFailure }
}

export const unreduced = (requestId: string, failure: RequestFailure): UnreducedAction => ({
  type: UNREDUCED,
  payload: { requestId, failure },
})

export const isUnreduced = (action: { type: string }): action is UnreducedAction =>
  action.type === UNREDUCED
