import type { Command } from '../engine/commands'
import { checkOptions } from '../values/option-rule'
import { checkAction, lifetimeRules, queryAdvice } from './checks'
import { withQueryCache, type QueryCache } from './query-cache'
import { asRequest, NO_RESULT, toResult } from './results/select'
import type { AnyRequest, DataOf, RequestResult } from './results/select'
import { hasResult } from './results/stored'

interface PreloadOptions {
  /**
   * If a stored result is younger than this, in milliseconds, nothing is sent.
   * @default 0
   */
  freshFor?: number | undefined
  /**
   * How long the result stays in the store if nothing uses it, in milliseconds.
   * @default that of `watchPlugin`, or 60_000
   */
  keepUnusedFor?: number | undefined
}

/**
 * Prefetches a request's result for the hooks, as in a route loader, on hover or on the server. It
 * joins a fetch in progress. `dispatch` returns a promise of the result, which does not reject when
 * the request fails.
 *
 * @example await store.dispatch(preloadRequest(getExpense(id)))
 */
export function preloadRequest<Action extends AnyRequest>(
  action: Action,
  options: PreloadOptions = {},
): Command<Promise<RequestResult<DataOf<Action>>>> {
  if (process.env.NODE_ENV !== 'production') {
    checkAction('preloadRequest', action)
    checkOptions('preloadRequest', options, lifetimeRules(), queryAdvice())
  }
  // It is the result of this very request.
  return withQueryCache(
    (cache) => preload(cache, action, options) as Promise<RequestResult<DataOf<Action>>>,
  )
}

async function preload(
  cache: QueryCache,
  action: AnyRequest,
  { freshFor = 0, keepUnusedFor }: PreloadOptions,
): Promise<RequestResult> {
  const definition = cache.define(asRequest(action))
  const subscription = cache.subscribe(definition, 'preload', { keepUnusedFor })
  const { query } = subscription
  try {
    // A route must not hang while a failing request backs off.
    const isBackingOff = query.poller.backoff.untilAllowed() > 0
    if (isBackingOff ? !hasResult(query.find()) : !cache.isFresh(definition, freshFor)) {
      query.fetch()
      await query.poller.whenEnded()
      if (query.crash) throw query.crash.error
    }
    const stored = query.find()
    return stored ? toResult(stored) : NO_RESULT
  } finally {
    cache.unsubscribe(subscription)
  }
}
