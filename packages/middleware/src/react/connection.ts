import * as React from 'react'
import { ReactReduxContext, useStore } from 'react-redux'
import type { Store } from 'redux'
import type { QueryCache } from '../query/query-cache'
import type { ResultListener } from '../query/result-listeners'
import { findTable } from '../query/results/reducer'
import { NO_RESULTS, type Table } from '../query/results/table'
import type { MaybeRequest } from './options'
import { findCache } from './set-up'

/** What all the hooks of one store share. */
export class Connection {
  /**
   * The results that a server has rendered from. Parts of a page may hydrate after others have changed
   * the store, so this is noted when the first hook mounts, which never happens on a server.
   */
  rendered: Table | undefined
  private unsubscribeFromStore: (() => void) | undefined

  constructor(
    private readonly store: Store,
    readonly cache: QueryCache,
  ) {}

  /** Calls the listener when a result with this name changes, and at a reset. */
  listen(name: string, listener: ResultListener): void {
    const { cache } = this
    this.rendered ??= cache.table()
    cache.activate()
    cache.listeners.add(name, listener)
    // The cache sees every action by itself. This adds the changes of time travel.
    this.unsubscribeFromStore ??= this.store.subscribe(() => {
      cache.monitor.check()
      cache.publish()
    })
  }

  stopListening(name: string, listener: ResultListener): void {
    const { listeners } = this.cache
    listeners.remove(name, listener)
    if (!listeners.isEmpty) return
    // This is deferred, since a hook whose argument changes stops and starts in one commit.
    void Promise.resolve().then(() => {
      if (!listeners.isEmpty) return
      this.unsubscribeFromStore?.()
      this.unsubscribeFromStore = undefined
    })
  }
}

const connections = /* @__PURE__ */ new WeakMap<Store, Connection>()

/** @param actions The hook's requests, by which an error can name everything that the store lacks. */
export function useConnection(actions: readonly MaybeRequest[] = []): Connection {
  const store = useStore()
  let connection = connections.get(store)
  if (!connection)
    connections.set(store, (connection = new Connection(store, findCache(store, actions))))
  return connection
}

/** Returns the function that gives the results which a server renders, or has rendered, from. */
export function useRendered(connection: Connection): () => Table {
  const getServerState = React.useContext(ReactReduxContext)?.getServerState
  return () =>
    getServerState
      ? (findTable(getServerState()) ?? NO_RESULTS)
      : (connection.rendered ?? connection.cache.table())
}
