import { identify } from '../../actions/identify'
import type { RequestAction } from '../../actions/request-action'
import { createCommand, type Command } from '../../engine/commands'
import { findMisfit, ofType } from '../../values/option-rule'
import type { Plugin } from '../../engine/plugin'
import { isObject } from '../../values/kinds'
import { INVALIDATE } from '../cache/tags'
import { createPoller, type Poller, type WatchOptions } from './poller'

const WATCH = 'courier/watchRequest'

/**
 * Runs a request now, on the given triggers, and when one of its `tags` is invalidated. Watchers of
 * identical requests share the runs. `dispatch` returns the function that stops watching.
 *
 * @example useEffect(() => dispatch(watchRequest(getTotal(), { every: 5000 })), [dispatch])
 */
export function watchRequest(
  action: RequestAction,
  options: WatchOptions = {},
): Command<() => void> {
  if (process.env.NODE_ENV !== 'production') checkWatch(action, options)
  return createCommand(WATCH, [action, options], 'watchPlugin()')
}

/** Makes `watchRequest` work. */
export function watchPlugin(): Plugin {
  return (store) => {
    const pollers = new Map<unknown, { poller: Poller; tags?: readonly string[] }>()

    function watch([action, options]: [RequestAction, WatchOptions]): () => void {
      const key = identify(action) ?? action
      const { poller } = pollers.get(key) ?? { poller: createPoller(action, store) }
      const watcher = { ...options }
      pollers.set(key, { poller, tags: action.meta.request.tags })
      poller.watchers.add(watcher)

      function stop(): void {
        if (!poller.watchers.delete(watcher)) return
        if (poller.watchers.size) return poller.schedule()
        pollers.delete(key)
        poller.stop()
      }
      try {
        poller.start()
      } catch (error) {
        stop()
        throw error
      }
      return stop
    }

    function invalidate(invalidated?: readonly string[]): void {
      for (const { poller, tags } of pollers.values()) {
        if (!invalidated || tags?.some((tag) => invalidated.includes(tag))) poller.invalidate()
      }
    }

    return {
      commands: { [WATCH]: watch, [INVALIDATE]: invalidate },
      attempt(request, next) {
        for (const { poller } of pollers.values()) poller.sending(request)
        return next()
      },
    }
  }
}

function checkWatch(action: RequestAction, options: WatchOptions): void {
  const flag = ofType('boolean')
  const isInterval = (value: unknown): boolean => typeof value === 'number' && value > 0
  const misfit = findMisfit(options, { every: [isInterval, ''], onFocus: flag, onReconnect: flag })
  if (misfit || !isObject(action?.meta?.request)) {
    throw new TypeError(
      'watchRequest takes a request action and { every: milliseconds, onFocus, onReconnect }.',
    )
  }
  const { tags, invalidates } = action.meta.request
  if (tags?.some?.((tag) => invalidates?.includes(tag))) {
    throw new TypeError(
      `watchRequest: ${action.type} invalidates its own tag, so it would never rest.`,
    )
  }
}
