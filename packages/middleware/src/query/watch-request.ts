import { identify } from '../actions/identify'
import { hasRequest, type RequestAction } from '../actions/request-action'
import { createCommand, type Command } from '../engine/commands'
import { referenceOf } from '../values/fingerprint'
import { findInvalidOption } from '../values/option-rule'
import { checkNoLoop, watchRules } from './checks'
import type { Poller } from './polling/poller'
import type { Run } from './polling/run'
import type { WatchOptions } from './polling/subscribers'
import type { QueryCache } from './query-cache'
import { toLoaded } from './query-definition'

export const WATCH = 'courier/watchRequest'

/**
 * Sends a request now, on the given triggers, and when one of its `tags` is invalidated. Watchers of
 * identical requests share them. `dispatch` returns the function that stops watching.
 *
 * @example useEffect(() => dispatch(watchRequest(getTotal(), { every: 5000 })), [dispatch])
 */
export function watchRequest(
  action: RequestAction,
  options: WatchOptions = {},
): Command<() => void> {
  if (process.env.NODE_ENV !== 'production') checkWatch(action, options)
  const payload: Watch = [action, options]
  return createCommand(WATCH, payload, 'watchPlugin()')
}

type Watch = [action: RequestAction, options: WatchOptions]

/** Watchers share a poller only if every spec option agrees, so that none depends on another's. */
function keyOf(action: RequestAction): string {
  const { signal } = action.meta.request
  return (identify(action) ?? referenceOf(action)) + (signal ? referenceOf(signal) : '')
}

/** Returns the handler of a store's `watchRequest` commands. */
export function createWatchHandler(cache: QueryCache): (watch: Watch) => () => void {
  const { pollers } = cache
  const watched = new Map<string, Poller>()

  return ([action, given]) => {
    const key = keyOf(action)
    const options = { ...given }
    const poller =
      watched.get(key) ?? pollers.open({ action, start: (run) => send(cache, action, run) })
    let isWatching = true

    function stop(): void {
      if (!isWatching) return
      isWatching = false
      // This comes first, since the FAILURE of the aborted request may start a new watcher.
      if (poller.subscribers.count === 1) {
        watched.delete(key)
        pollers.close(poller)
      }
      pollers.unsubscribe(poller, options)
    }

    watched.set(key, poller)
    pollers.subscribe(poller, options)
    try {
      poller.trigger('first run')
    } catch (error) {
      stop()
      throw error
    }
    return stop
  }
}

/** Sends a watcher's request, and updates its stored result if there is one. */
function send(cache: QueryCache, action: RequestAction, run: Run): void {
  run
    .dispatch(cache.store, action, { fresh: run.needsFresh })
    .then((final) => {
      // A response from the HTTP cache may be older than the stored one.
      const isNews = !run.isOver && !final.error && !final.meta.cached
      if (isNews) cache.openStored(action)?.receive(toLoaded(final), run)
      run.end(final)
    })
    .then(undefined, (error: unknown) => {
      run.end()
      // Nobody else has the handle, and a bug in the app must be seen.
      throw error
    })
}

function checkWatch(action: RequestAction, options: WatchOptions): void {
  if (findInvalidOption(options, watchRules()) || !hasRequest(action)) {
    throw new TypeError(
      'watchRequest takes a request action and { every: milliseconds, onFocus, onReconnect }.',
    )
  }
  checkNoLoop('watchRequest', action)
}
