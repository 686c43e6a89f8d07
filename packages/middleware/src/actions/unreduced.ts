import type { RequestFailure } from './request-error'

const UNREDUCED = 'courier/unreduced'

/**
 * Is dispatched after a reducer has thrown on a final action. Redux keeps the old state in that
 * case, so Courier's own reducers need this action to learn that the request has ended.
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
