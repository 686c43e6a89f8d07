import { isObject } from '../values/kinds'

export const RESET = 'courier/resetRequests' as const

/** The plain action that ends a user's session. */
export type ResetAction = { type: typeof RESET }

/**
 * Dispatch this when a user signs out. It aborts every request, empties the cache and the offline
 * queue, and then resets Courier's reducers. To reset yours too, use `resetRequests.type` or
 * `resetRequests.match`.
 *
 * @example dispatch(resetRequests())
 */
export const resetRequests = /* @__PURE__ */ Object.assign((): ResetAction => ({ type: RESET }), {
  type: RESET,
  match: (action: unknown): action is ResetAction => isObject(action) && action.type === RESET,
  // Without its own toString, redux-saga would take the creator for a predicate.
  toString: (): string => RESET,
})
