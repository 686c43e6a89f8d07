import { hasRequest } from '../actions/request-action'
import { isFunction, isObject, isString } from '../values/kinds'
import type { Capture } from './capture/capture'
import type { LooseAction } from './capture/request-capture'
import { REDACTED } from './capture/secret-patterns'
import type { ActionFacts } from './recorder'

/** In characters. These views keep no copy of an action, so they may show far more than a record. */
const BUDGET = 1_000_000

/** The options of redux-logger that shape the title of an action. */
export interface LoggerSettings {
  /**
   * Shows how long the reducers took.
   * @default false
   */
  duration?: boolean | undefined
  /** @default true */
  timestamp?: boolean | undefined
  /** @default true */
  collapsed?: boolean | undefined
}

/** Options for redux-logger's `createLogger`. */
export interface LoggerOptions {
  collapsed(getState: unknown, action: unknown, entry?: { error?: unknown }): boolean
  actionTransformer(action: unknown): unknown
  stateTransformer(state: unknown): unknown
  logErrors: boolean
  errorTransformer(error: unknown): unknown
  titleFormatter(action: unknown, time: string | undefined, took?: number): string
}

/** Options for the Redux DevTools extension, such as `configureStore` takes in `devTools`. */
export interface ReduxDevToolsOptions {
  actionSanitizer<Action extends { type: string }>(action: Action): Action
  stateSanitizer<State>(state: State): State
}

export interface Sanitizers {
  logger(settings: LoggerSettings): LoggerOptions
  extension(): ReduxDevToolsOptions
}

export function createSanitizers(capture: Capture, facts: ActionFacts): Sanitizers {
  const originalErrors = new WeakMap<object, unknown>()
  const cleanState = <State>(state: State): State => capture.state(state) as State

  function cleanAction<Action>(action: Action): Action {
    if (!isObject(action)) return action
    const known = facts.get(action)
    // A logger ahead of the middleware sees the request action itself.
    const redact = known?.redact ?? (hasRequest(action) ? capture.of(action) : capture).action
    const copy = redact(action as Action & LooseAction, BUDGET)
    if (known) facts.set(copy, known)
    return copy as Action
  }

  /** The error itself, which a console shows best, unless it holds a secret. */
  function cleanError(error: unknown): unknown {
    const { name, message, stack, cause, ...fields } = isObject(error) ? error : { message: error }
    const shown = { message, stack, cause, ...fields }
    const redacted = capture.value(shown, BUDGET) as Record<string, unknown>
    if (!JSON.stringify(redacted).includes(REDACTED)) return error
    const copy = Object.assign(new Error(), isString(name) && { name }, redacted)
    originalErrors.set(copy, error)
    return copy
  }

  return {
    extension: () => ({ actionSanitizer: cleanAction, stateSanitizer: cleanState }),

    logger: ({ duration = false, timestamp = true, collapsed = true }) => ({
      actionTransformer: cleanAction,
      stateTransformer: cleanState,
      logErrors: true,
      errorTransformer: cleanError,

      // redux-logger rethrows the entry's error. It calls this after it has taken the error to
      // print, which is the one chance to give the app its own error in place of the redacted copy.
      collapsed(_getState, _action, entry) {
        if (isObject(entry?.error)) entry.error = originalErrors.get(entry.error) ?? entry.error
        return collapsed
      },

      titleFormatter(action, time, took) {
        const type = isFunction(action) ? 'thunk' : String((Object(action) as LooseAction).type)
        const requestTime = facts.get(action as object)?.duration
        return [
          type,
          timestamp && `@ ${time}`,
          duration && took !== undefined && `(in ${took.toFixed(2)} ms)`,
          requestTime !== undefined && `(after ${Math.round(requestTime)} ms)`,
        ]
          .filter(Boolean)
          .join(' ')
      },
    }),
  }
}
