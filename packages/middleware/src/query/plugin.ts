import { isStarted } from '../actions/lifecycle'
import { PLACES } from '../engine/places'
import type { ActiveRequest, Plugin } from '../engine/plugin'
import { INVALIDATE_TAGS } from '../engine/tags'
import { checkOptions, ofType } from '../values/option-rule'
import { eventRules, lifetimeRules, queryAdvice } from './checks'
import { AUTO_BATCH, type WatchPluginOptions } from './options'
import { runOf } from './polling/run'
import { IS_OF_QUERY } from './query'
import { QueryCache, USE_CACHE } from './query-cache'
import { isUpdateList, UPDATE_RESULT, type Update } from './updates/update'
import { createWatchHandler, WATCH } from './watch-request'
import { attemptWrite, isWrite, setSending, spareWrite } from './wipe'

/** By the store's `getState`. A store has one set of results, however many middlewares it has. */
const caches = /* @__PURE__ */ new WeakMap<object, QueryCache>()

/**
 * Makes the React hooks, `preloadRequest`, `updateResult`, the `optimistic` option and `watchRequest` work.
 *
 * @example watchPlugin({ autoBatch: true, freshFor: 30_000, onFocus: true })
 */
export function watchPlugin(options: WatchPluginOptions = {}): Plugin {
  if (process.env.NODE_ENV !== 'production') checkPluginOptions(options)

  return (store) => {
    const cache = caches.get(store.getState) ?? new QueryCache(store, options)
    caches.set(store.getState, cache)
    cache.monitor.wipeListeners.push(() => store.reset?.(spareWrite))

    function start(request: ActiveRequest): void {
      const { marks, meta, spec } = request
      cache.lanes.track(request)
      cache.latestLanes.track(request)
      runOf(request)?.onStart(request)
      if (marks[IS_OF_QUERY] && cache.options.autoBatch) meta[AUTO_BATCH] = true
      if (isWrite(request)) setSending(request, true)
      // The option's rule has made sure that these are from `updateResult`.
      const updates = spec.optimistic?.map((action) => Reflect.get(action, 'payload') as Update)
      updates?.[0]?.startWrite(cache, request, updates)
    }

    return {
      place: PLACES.watch,
      options: { optimistic: [isUpdateList, 'an array of updateResult(…) actions'] },
      joinsDespite: ['optimistic'],
      commands: {
        [WATCH]: createWatchHandler(cache),
        [INVALIDATE_TAGS]: (tags?: readonly string[]) => cache.invalidate(tags),
        [UPDATE_RESULT]: (update: Update) => update.apply(cache),
        [USE_CACHE]: (use: (cache: QueryCache) => unknown) => use(cache),
      },
      dispatch: (action, next) => cache.onDispatch(action, next),
      reset: () => cache.reset(),
      start,

      attempt(request, next) {
        runOf(request)?.onAttempt(request)
        return isWrite(request) ? attemptWrite(request, next) : next()
      },

      observe(request, event) {
        if (event.type === 'marked') cache.writes?.onMarked(request)
        if (event.type === 'dispatched' && isStarted(event.action)) setSending(request, false)
      },

      holdings: () =>
        Array.from(cache.store === store ? cache.pollers.active : [], (poller) => ({
          kind: 'watched',
          holder: 'watch',
          action: poller.job.action,
          since: poller.ranAt,
          tags: poller.job.action.meta.request.tags ?? [],
          refetch: () => poller.trigger('refetch'),
          invalidate: poller.invalidate,
        })),
    }
  }
}

function checkPluginOptions(options: WatchPluginOptions): void {
  if ('dispatch' in options) {
    throw new TypeError('A plugin must return its hooks. Write watchPlugin(), not watchPlugin.')
  }
  const rules = {
    ...lifetimeRules(),
    ...eventRules(),
    subscribe: ofType('function'),
    autoBatch: ofType('boolean'),
  }
  checkOptions('watchPlugin', options, rules, queryAdvice())
}
