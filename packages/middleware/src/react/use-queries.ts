import * as React from 'react'
import type { Table } from '../query/results/table'
import type { Connection } from './connection'
import { idOf, ObserverGroup, type Definitions } from './observer-group'
import type { ObserverOptions } from './query-observer'
import type { View } from './results'

const increment = (count: number): number => count + 1

export function useObserverGroup(connection: Connection): ObserverGroup {
  const [, renderSoon] = React.useReducer(increment, 0)
  return React.useMemo(() => new ObserverGroup(connection, renderSoon), [connection])
}

/** Subscribes a component to queries, and returns a view of each. Every reading hook ends here. */
export function useQueries(
  group: ObserverGroup,
  definitions: Definitions,
  options: ObserverOptions,
  getRendered: () => Table,
): readonly View[] {
  const ids =
    definitions.length === 1 ? idOf(definitions[0]) : JSON.stringify(definitions.map(idOf))
  const selection = React.useMemo(() => group.select(definitions, options), [group, ids])
  const views = React.useSyncExternalStore(
    group.subscribe,
    () => selection.read(options),
    () => selection.read(options, getRendered()),
  )
  React.useEffect(() => group.commit(selection, definitions, options, views))
  for (const observer of selection.observers) {
    observer.slot.rendered = observer
    if (observer.query?.crash) throw observer.query.crash.error
  }
  return views
}
