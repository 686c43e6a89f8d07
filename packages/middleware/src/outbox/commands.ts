import type { RequestHandle } from '../actions/request-action'
import { createCommand, type Command } from '../engine/commands'
import { isFunction } from '../values/kinds'

export const RESUME = 'courier/resumeOutbox'
export const WATCH = 'courier/watchOutbox'

/**
 * Starts the current owner's stored writes again. Dispatch it at start-up, and after signing in.
 * It resolves with their handles once each has had its STARTED. Writes that cannot be sent, or that
 * have failed, are reported to `onProblem`.
 *
 * @example store.dispatch(resumeOutbox())
 */
export function resumeOutbox(): Command<Promise<RequestHandle[]>> {
  return createCommand(RESUME, undefined, 'outboxPlugin()')
}

/**
 * Calls `listener` with the number of the current owner's writes that are waiting in any tab, at
 * once and after each change. `dispatch` returns an unsubscribe function.
 *
 * @example store.dispatch(watchOutbox((waiting) => store.dispatch(waitingChanged(waiting))))
 */
export function watchOutbox(listener: (waiting: number) => void): Command<() => void> {
  if (process.env.NODE_ENV !== 'production' && !isFunction(listener)) {
    throw new TypeError('watchOutbox takes a function, which gets the number of waiting writes.')
  }
  return createCommand(WATCH, listener, 'outboxPlugin()')
}
