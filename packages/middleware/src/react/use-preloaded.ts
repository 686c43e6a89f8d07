import type { ResultsState } from '../query/results/reducer'
import { entriesOf, putEntry } from '../query/results/table'
import { useConnection, type Connection } from './connection'

const merged = /* @__PURE__ */ new WeakMap<Connection, WeakSet<ResultsState>>()

/**
 * Merges the `results` of a server's store into this one, for the hooks that render after it. It is
 * for a store that outlives a page, where `preloadedState` cannot be used. Newer data is kept.
 *
 * @example usePreloaded(props.results)
 */
export function usePreloaded(results: ResultsState): void {
  if (process.env.NODE_ENV !== 'production' && !results?.shelves) {
    throw new TypeError("usePreloaded takes a store's results: store.getState().results.")
  }
  const connection = useConnection()
  const known = merged.get(connection) ?? new WeakSet()
  if (known.has(results)) return
  merged.set(connection, known.add(results))

  // A router may still hold a page that was made for the previous user.
  const { since } = connection.cache.session
  const entries = entriesOf(results.shelves)
    .filter(({ stored }) => (stored.at ?? -Infinity) >= since)
    // Even in one process, a server's components may have other copies of the creators than these.
    .map((entry) => ({ ...entry, maker: `server ${entry.maker}` }))
  connection.cache.merge(entries)
  // The page's HTML shows these, whatever the store has.
  connection.rendered &&= entries.reduce(
    (table, entry) => putEntry(table, entry, entry.stored),
    connection.rendered,
  )
}
