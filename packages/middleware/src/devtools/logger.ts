import { hasRequest } from '../actions/request-action'
import { isObject } from '../values/kinds'
import type { Capture } from './capture/capture'
import type { LooseAction, RequestCapture } from './capture/request-capture'
import type { ActionFacts } from './recorder'

/** In characters. These views keep no copy of their own, so they may show far more than a record. */
const BUDGET = 1_000_000

/** Options for redux-logger's `createLogger`. */
export interface LoggerOptions {
  collapsed: boolean
  actionTransformer(action: unknown): unknown
  stateTransformer(state: unknown): unknown
  logErrors: boolean
  titleFormatter(action: unknown, time: string | undefined): string
}

/** Options for the Redux DevTools extension, such as `configureStore` takes in `devTools`. */
export interface ReduxDevToolsOptions {
  actionSanitizer<Action extends { type: string }>(action: Action): Action
  stateSanitizer<State>(state: State): State
}

export function createSanitizers(
  capture: Capture,
  facts: ActionFacts,
): { logger: LoggerOptions; extension: ReduxDevToolsOptions } {
  const cleanState = <State>(state: State): State => capture.value(state, BUDGET) as State

  function cleanAction<Action>(action: Action): Action {
    if (!isObject(action)) return action
    const known = facts.get(action)
    const copy = (known?.capture ?? captureOf(action)).action(
      action as Action & LooseAction,
      BUDGET,
    )
    if (known) facts.set(copy, known)
    return copy as Action
  }

  /** A logger ahead of the middleware sees the request action itself. */
  function captureOf(action: { meta?: unknown }): RequestCapture {
    return hasRequest(action) ? capture.of(action) : capture
  }

  return {
    extension: { actionSanitizer: cleanAction, stateSanitizer: cleanState },
    logger: {
      collapsed: true,
      // redux-logger rethrows whatever it logs, so an error cannot be redacted without being changed.
      logErrors: false,
      actionTransformer: cleanAction,
      stateTransformer: cleanState,
      titleFormatter(action, time) {
        const { type = 'thunk' } = Object(action) as { type?: string }
        const duration = facts.get(action as object)?.duration
        return `${type} @ ${time}${duration === undefined ? '' : ` (after ${Math.round(duration)} ms)`}`
      },
    },
  }
}
