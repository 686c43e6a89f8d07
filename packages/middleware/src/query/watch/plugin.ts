import { identify } from '../../actions/identify'
import { markRequest, type RequestMarks } from '../../actions/marks'
import { hasRequest, type RequestAction } from '../../actions/request-action'
import { createCommand, type Command } from '../../engine/commands'
import { PLACES } from '../../engine/places'
import type { Plugin } from '../../engine/plugin'
import { INVALIDATE_TAGS } from '../../engine/tags'
import { referenceOf } from '../../values/fingerprint'
import { findInvalidOption } from '../../values/option-rule'
import { checkRests, watchRules } from './checks'
import { createLaneTracker } from './lanes'
import { listenerOf, type Poller, type Run, type WatchOptions } from './poller'
import { createWatchService, USE_SERVICE, type WatchService } from './service'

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

/** Makes `watchRequest`, `preloadRequest` and the React hooks work. */
export function watchPlugin(): Plugin {
  return (store) => {
    const lanes = createLaneTracker()
    const service = createWatchService(store, lanes)
    const watched = new Map<string, Poller>()

    function open(key: string, action: RequestAction): Poller {
      const start = (marks: RequestMarks): Run => store.dispatch(markRequest(action, marks))
      const poller = service.open({ action, start })
      watched.set(key, poller)
      return poller
    }

    function watch([action, options]: [RequestAction, WatchOptions]): () => void {
      const key = keyOf(action)
      const poller = watched.get(key) ?? open(key, action)
      const watcher = { ...options }

      function stop(): void {
        if (!poller.watchers.has(watcher)) return
        // First, since the FAILURE of an aborted run may set off a new watcher.
        if (poller.watchers.size === 1) {
          watched.delete(key)
          service.close(poller)
        }
        service.remove(poller, watcher)
      }
      service.add(poller, watcher)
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
      commands: {
        [WATCH]: watch,
        [INVALIDATE_TAGS]: service.invalidate,
        [USE_SERVICE]: (use: (service: WatchService) => unknown) => use(service),
      },
      reset: service.reset,

      start(request) {
        lanes.track(request)
        listenerOf(request)?.started()
      },

      attempt(request, next) {
        listenerOf(request)?.attempted(request)
        return next()
      },

      holdings: () =>
        service.watched().map(({ job: { action }, ranAt, trigger, invalidate }) => ({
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
  if (findInvalidOption(options, watchRules()) || !hasRequest(action)) {
    throw new TypeError(
      'watchRequest takes a request action and { every: milliseconds, onFocus, onReconnect }.',
    )
  }
  checkRests('watchRequest', action)
}
