import type { Command } from '../engine/commands'
import { withWatchService } from './watch/service'
import { checkOptions, isCount } from '../values/option-rule'
import { checkAction } from './checks'
import { keeperOf, type Keeper } from './query-cache'
import { asRequest, NO_RESULT, toResult } from './select'
import type { AnyRequest, DataOf, RequestResult } from './select'
import { hasResult, requestTarget, type Target } from './query-definition'

/**
 * Runs a request and stores its result for the hooks to find, as in a route loader, on hover or on
 * the server. It joins a run that is under way. `dispatch` returns a promise of the result, which
 * does not reject when the request fails.
 *
 * @param options `freshFor`: a stored result younger than this, in milliseconds, will do. 0 by default.
 * @example await store.dispatch(preloadRequest(getExpense(id)))
 */
export function preloadRequest<Action extends AnyRequest>(
  action: Action,
  options: { freshFor?: number | undefined } = {},
): Command<Promise<RequestResult<DataOf<Action>>>> {
  if (process.env.NODE_ENV !== 'production') {
    checkAction('preloadRequest', action)
    checkOptions('preloadRequest', options, { freshFor: [isCount, 'milliseconds'] })
  }
  return withWatchService((service) => {
    const target = requestTarget(service, asRequest(action))
    const result = preload(keeperOf(service), target, options.freshFor ?? 0)
    // It is the result of this very request.
    return result as Promise<RequestResult<DataOf<Action>>>
  })
}

async function preload(keeper: Keeper, target: Target, freshFor: number): Promise<RequestResult> {
  const { loader, leave } = keeper.join(target, {})
  const { poller } = loader
  try {
    // A route must not hang while a failing request backs off.
    const isAtHand = poller.isBackingOff()
      ? hasResult(loader.find())
      : keeper.isFresh(target, freshFor)
    if (!isAtHand) {
      poller.trigger('first run')
      await poller.whenEnded()
      if (loader.crash) throw loader.crash.error
    }
    const stored = loader.find()
    return stored ? toResult(stored) : NO_RESULT
  } finally {
    leave()
  }
}
