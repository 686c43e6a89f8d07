import * as React from 'react'
import type { Store } from 'redux'
import { COMMAND, type RunnableCommand } from '../engine/commands'
import type { PluginHooks } from '../engine/plugin'
import { SWALLOWED_RESULT } from '../query/polling/run'
import { USE_CACHE, type QueryCache } from '../query/query-cache'
import { findTable, MISSING_REDUCER } from '../query/results/reducer'
import type { MaybeRequest } from './options'

/** Returns the store's query cache, or throws one error that lists everything the hooks lack. */
export function findCache(store: Store, actions: readonly MaybeRequest[]): QueryCache {
  if (!React.useSyncExternalStore) {
    throw new TypeError(`The hooks need React 18 or newer, and this is ${React.version}.`)
  }
  let plugins: readonly PluginHooks[] | undefined
  const command: RunnableCommand = {
    type: USE_CACHE,
    payload: undefined,
    meta: {
      request: COMMAND,
      run: ({ engines }) => (plugins = engines.flatMap((each) => each.plugins)),
    },
  }
  const returned: unknown = store.dispatch({ ...command })
  const use = plugins?.find(({ commands }) => commands?.[USE_CACHE])?.commands?.[USE_CACHE]
  // The handler calls the function that it is given with the cache.
  const cache = use?.(((found: QueryCache) => found) as never) as QueryCache | undefined

  const hasTags = actions.some((action) => action && action.meta?.request.tags)
  const lacksTags = hasTags && !plugins?.some(({ options }) => options?.tags)
  const problems = [
    !plugins &&
      "Add `createRequestMiddleware({ plugins: [watchPlugin()] })` to the store's middleware.",
    plugins && !cache && "Add `watchPlugin()` to the middleware's plugins.",
    plugins && returned !== plugins && SWALLOWED_RESULT,
    lacksTags && 'The option "tags" needs cachePlugin() in the middleware\'s plugins.',
  ].filter(Boolean)
  // A reducer that is injected lazily has no state yet, so its absence alone shows only at the first fetch.
  if (cache && problems.length === 0) return cache
  if (!findTable(store.getState())) problems.push(MISSING_REDUCER)
  throw new TypeError(['The store is not set up for the hooks.', ...problems].join('\n- '))
}
