import { identify } from '../../actions/identify'
import type { RequestAction } from '../../actions/request-action'
import { createCommand, type Command } from '../../engine/commands'
import { PLACES } from '../../engine/places'
import type { Plugin } from '../../engine/plugin'
import { createTagIndex, INVALIDATE_TAGS } from '../../engine/tags'
import { referenceOf } from '../../values/fingerprint'
import { isObject } from '../../values/kinds'
import { findMisfit, ofType } from '../../values/option-rule'
import { listenToPage } from './page'
import { createPoller, runOf, type Poller, type WatchOptions } from './poller'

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

/** Watchers share runs only if every option agrees, so that none depends on another's. */
function keyOf(action: RequestAction): string {
  const { signal } = action.meta.request
  return (identify(action) ?? referenceOf(action)) + (signal ? referenceOf(signal) : '')
}

/** Makes `watchRequest` work. */
export function watchPlugin(): Plugin {
  return (store) => {
    const watched = new Map<string, { poller: Poller; untag(): void }>()
    const index = createTagIndex()
    const pollers = (): Poller[] => Array.from(watched.values(), ({ poller }) => poller)
    let stopListening: (() => void) | undefined

    function open(key: string, action: RequestAction): Poller {
      const poller = createPoller(action, store)
      watched.set(key, { poller, untag: index.add(action.meta.request.tags, poller.invalidate) })
      stopListening ??= listenToPage((event) => pollers().forEach((each) => each.hear(event)))
      return poller
    }

    function close(key: string): void {
      watched.get(key)?.untag()
      watched.delete(key)
      if (watched.size > 0) return
      stopListening?.()
      stopListening = undefined
    }

    function watch([action, options]: [RequestAction, WatchOptions]): () => void {
      const key = keyOf(action)
      const poller = watched.get(key)?.poller ?? open(key, action)
      const watcher = { ...options }

      function stop(): void {
        if (!poller.watchers.has(watcher)) return
        // First, since the FAILURE of an aborted run may set off a new watcher.
        if (poller.watchers.size === 1) close(key)
        poller.remove(watcher)
      }
      poller.add(watcher)
      try {
        poller.trigger('first run')
      } catch (error) {
        stop()
        throw error
      }
      return stop
    }

    return {
      place: PLACES.watch,
      commands: { [WATCH]: watch, [INVALIDATE_TAGS]: index.invalidate },
      reset: () => pollers().forEach((poller) => poller.reset()),

      start: (request) => runOf(request)?.started(),

      attempt(request, next) {
        runOf(request)?.attempted(request)
        return next()
      },

      holdings: () =>
        pollers().map(({ action, ranAt, trigger, invalidate }) => ({
          kind: 'watched',
          holder: 'watch',
          action,
          since: ranAt,
          tags: action.meta.request.tags ?? [],
          refetch: () => trigger('refetch'),
          invalidate,
        })),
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
