/*
 * A 401 starts a refresh only if none has started since its attempt was sent. So any number of 401s
 * share one refresh, however late they arrive, and a single-use refresh token is used only once.
 * A request is sent at most once after a refresh, so it cannot loop.
 */
import { PLACES } from '../../engine/places'
import type { ActiveRequest, Plugin } from '../../engine/plugin'
import type { Failed, Outcome, ReplyHead } from '../../http/outcome'
import { isFunction } from '../../values/kinds'
import { checkOptions, ofType } from '../../values/option-rule'
import { createExemptRequests, isExempt } from './exempt'
import { startRefresh, type Refresh, type RefreshCallback } from './refresh'

/** The options of `authPlugin`. */
export interface AuthOptions<State = unknown> {
  /**
   * Gets new credentials, and stores them where `headers` reads them. It has failed if it throws,
   * or returns `false` or a FAILURE action. Requests sent through its `dispatch` do not wait for it.
   */
  refresh: RefreshCallback<State>
  /**
   * Picks the failures that mean "expired".
   * @default ({ status }) => status === 401
   */
  when?: { when(failure: ReplyHead & { body: unknown }): boolean }['when'] | undefined
}

/**
 * Answers a 401 with one shared refresh, then sends each request once more with fresh headers.
 *
 * @example authPlugin({ refresh: ({ dispatch }) => dispatch(refreshToken()) })
 */
export function authPlugin<State = unknown>(options: AuthOptions<State>): Plugin {
  if (process.env.NODE_ENV !== 'production') {
    if (!isFunction(options?.refresh)) throw new TypeError('authPlugin needs { refresh }.')
    checkOptions('authPlugin', options, { refresh: ofType('function'), when: ofType('function') })
  }
  const { refresh, when = ({ status }) => status === 401 } = options

  function isExpiry({ reply, body }: Failed): boolean {
    if (!reply) return false
    try {
      return when({ ...reply, body })
    } catch (error) {
      // `when` may expect JSON and get a proxy's error page. The request keeps its own failure.
      console.error(error)
      return false
    }
  }

  return (store) => {
    let latest: Refresh | undefined
    const exempt = createExemptRequests()
    /** For each request, the latest refresh if that had ended when its last attempt was sent. */
    const sentAfter = new WeakMap<ActiveRequest, Refresh | undefined>()

    async function sendWithRefresh(
      request: ActiveRequest,
      next: () => Promise<Outcome>,
    ): Promise<Outcome> {
      async function send(): Promise<Outcome> {
        const outcome = await next()
        if (outcome.ok || request.ended || !isExpiry(outcome)) return outcome
        return { ...outcome, expired: true }
      }

      if (latest?.isRunning) {
        request.report({ type: 'note', text: 'Auth: waited for a refresh' })
        if (process.env.NODE_ENV !== 'production') warnIfStuck(request, latest)
        await latest.succeeded
        return send()
      }

      sentAfter.set(request, latest)
      const outcome = await send()
      if (outcome.ok || !outcome.expired || request.ended) return outcome
      if (!latest || latest === sentAfter.get(request)) {
        exempt.onRefresh()
        latest = startRefresh(refresh, store)
      }
      const mayResend = (await latest.succeeded) && !request.marks.spent
      request.report({
        type: 'note',
        text: mayResend ? 'Auth: sent again' : 'Auth: not sent again',
      })
      return mayResend ? send() : outcome
    }

    return {
      place: PLACES.auth,
      options: { auth: ofType('boolean') },

      start(request) {
        if (isExempt(request)) exempt.start(request, latest?.isRunning === true)
      },

      send: (request, next) =>
        isExempt(request) ? exempt.send(request, next) : sendWithRefresh(request, next),

      // A refresh may have run while the request waited for the connection or for a retry.
      attempt(request, next) {
        sentAfter.set(request, latest?.isRunning ? undefined : latest)
        return next()
      },

      reset() {
        latest?.cancel()
        latest = undefined
      },
    }
  }
}

/** A refresh may be slow for good reason, such as a sign-in dialog, so this only warns. */
function warnIfStuck(request: ActiveRequest, { succeeded }: Refresh): void {
  const timer = setTimeout(() => {
    console.warn(
      `${request.action.type} has waited 5 s for authPlugin's refresh. If the refresh sent it, ` +
        'they wait for each other: use the dispatch that refresh is given, or set auth: false.',
    )
  }, 5000)
  const cancel = (): void => clearTimeout(timer)
  request.onEnd(cancel)
  void succeeded.then(cancel)
}
