import { useContext, useEffect, useMemo, useReducer, useSyncExternalStore } from 'react'
import { ReactReduxContext, useStore } from 'react-redux'
import { tableOf } from '../query/reducer'
import type { Table } from '../query/table'
import { connectionOf, type Connection } from './connection'
import { createGroup, type Targets } from './group'
import type { ObserverOptions, View } from './observer'

export const useConnection = (): Connection => connectionOf(useStore())

/** Returns the function that gives the results which a server renders, or has rendered, from. */
export function useRendered(connection: Connection): () => Table {
  const getServerState = useContext(ReactReduxContext)?.getServerState
  return () =>
    getServerState ? tableOf(getServerState()) : (connection.rendered ?? connection.table())
}

/** Binds the targets' observers to a component. */
export function useViews(
  connection: Connection,
  targets: Targets,
  options: ObserverOptions,
  getRendered: () => Table,
): readonly View[] {
  // An external store's notice renders at once, so a long list would be walked for each reply.
  // React gathers state updates across tasks, so all but losses go that way.
  const [, renderSoon] = useReducer((count: number) => count + 1, 0)
  const group = useMemo(() => createGroup(connection, renderSoon), [connection])
  const ids = targets.map((target) => target?.id).join('\n') + targets.length
  const selection = useMemo(() => group.select(targets, options), [group, ids])
  const views = useSyncExternalStore(group.subscribe, selection.read, () =>
    selection.read(getRendered()),
  )
  useEffect(() => selection.commit(targets, options, views))
  selection.rethrow()
  return views
}
