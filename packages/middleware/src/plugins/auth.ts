/*
 * A 401 starts a refresh only if none has started since its request left. So any number of them
 * share one, however late they land, and a single-use refresh token is spent once.
 * A request is sent at most once after a refresh, so there is no loop.
 */
import type { RequestAction } from '../actions/request-action'
import { RequestError } from '../actions/request-error'
import type { ActiveRequest, Plugin, PluginStore } from '../engine/plugin'
import { isFunction, isObject } from '../values/kinds'

/** The options of `authPlugin`. */
export interface AuthOptions<State = unknown> {
  /**
   * Gets new credentials to where `headers` reads them. It has failed if it throws, or returns
   * `false` or a FAILURE action. Requests sent through its `dispatch` are exempt from waiting.
   */
  refresh(store: PluginStore<State>): unknown
}

/**
 * Answers a 401 with one shared refresh, then sends each request once more with fresh headers.
 *
 * @example authPlugin({ refresh: ({ dispatch }) => dispatch(refreshToken()) })
 */
export function authPlugin<State = unknown>(options: AuthOptions<State>): Plugin {
  if (process.env.NODE_ENV !== 'production' && !isFunction(options?.refresh)) {
    throw new TypeError('authPlugin needs { refresh }.')
  }

  return ({ dispatch, getState }) => {
    /** Resolves with whether the latest refresh worked. */
    let latest: Promise<boolean> | undefined
    let isRefreshing = false

    async function refresh(): Promise<boolean> {
      isRefreshing = true
      try {
        // A step later, `latest` is set for the requests that the refresh sets off.
        await undefined
        const store = { dispatch: exempting(dispatch as AnyDispatch), getState }
        const result = await options.refresh(store as PluginStore<State>)
        return result !== false && !(isObject(result) && result.error)
      } catch (error) {
        // The requests end with their own 401s, which would hide a bug in `refresh`.
        if (process.env.NODE_ENV !== 'production' && !(error instanceof RequestError)) {
          console.error('authPlugin: refresh threw.', error)
        }
        return false
      } finally {
        isRefreshing = false
      }
    }

    return {
      options: { auth: true },

      async send(request, next) {
        if (request.spec.auth === false || !request.ownOrigin) return next()
        if (isRefreshing) {
          request.report({ type: 'note', text: 'Auth: waited for a refresh' })
          if (process.env.NODE_ENV !== 'production') warnIfStuck(request, latest!)
          await latest
          return next()
        }

        const before = latest
        const outcome = await next()
        if (outcome.ok || outcome.reply?.status !== 401 || request.ended) return outcome
        if (latest === before) latest = refresh()
        // A stream is spent.
        const mayResend = (await latest) && !request.http?.init.duplex
        request.report({
          type: 'note',
          text: mayResend ? 'Auth: sent again' : 'Auth: not sent again',
        })
        return mayResend ? next() : outcome
      },
    }
  }
}

/** A refresh may be slow for good reason, such as a sign-in dialog, so this only warns. */
function warnIfStuck(request: ActiveRequest, refreshed: Promise<boolean>): void {
  const timer = setTimeout(() => {
    console.warn(
      `${request.action.type} has waited 5 s for authPlugin's refresh. If the refresh sent it, ` +
        'they wait for each other: use the dispatch that refresh is given, or set auth: false.',
    )
  }, 5000)
  const cancel = (): void => clearTimeout(timer)
  request.onEnd(cancel)
  void refreshed.then(cancel)
}

type AnyDispatch = (action: unknown) => unknown

/** A request of the refresh itself, also from a thunk, would otherwise wait for its own end. */
function exempting(dispatch: AnyDispatch): AnyDispatch {
  return (action) => {
    if (typeof action === 'function') {
      return dispatch(
        (inner: AnyDispatch, ...rest: unknown[]) => action(exempting(inner), ...rest) as unknown,
      )
    }
    const { meta } = action as Partial<RequestAction>
    return dispatch(
      isObject(meta?.request)
        ? { ...(action as object), meta: { ...meta, request: { ...meta.request, auth: false } } }
        : action,
    )
  }
}
