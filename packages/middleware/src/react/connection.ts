/* All the hooks of a store share one subscription, and each hears only of its own result. */
import type { Store } from 'redux'
import type { PluginStore } from '../engine/plugin'
import { withWatchService } from '../query/watch/service'
import { keeperOf, type Keeper } from '../query/query-cache'
import { tableOf } from '../query/reducer'
import { entriesOf, type Table } from '../query/table'

/** `isLoss` says that what was shown must go at once, as when the user has left. */
export type Listener = (isLoss: boolean) => void

export interface Connection {
  readonly keeper: Keeper
  readonly dispatch: PluginStore['dispatch']
  table(): Table
  /**
   * What a server has rendered from. Parts of a page may hydrate after others have changed the
   * store, so it is noted when the first hook mounts, which never happens on a server.
   */
  rendered?: Table
  /** Calls the listener when a result of this name changes, and at a reset. Returns the undo. */
  listen(name: string, listener: Listener): () => void
  /** Makes a change during a render, of which the listeners hear afterwards. */
  quietly(change: () => void): void
}

const connections = /* @__PURE__ */ new WeakMap<Store, Connection>()

export function connectionOf(store: Store): Connection {
  const connection = connections.get(store) ?? connect(store)
  connections.set(store, connection)
  return connection
}

function connect(store: Store): Connection {
  // `findKeeper` makes sure that the store has the middleware.
  const dispatch = store.dispatch as Connection['dispatch']
  const keeper = findKeeper(dispatch)
  const listeners = new Map<string, Set<Listener>>()
  const table = (): Table => tableOf(store.getState())
  let seen: Table = {}
  let { session } = keeper.service
  let unsubscribe: (() => void) | undefined
  let isQuiet = false

  const tell = (name: string, isLoss = false): void =>
    listeners.get(name)?.forEach((listener) => listener(isLoss))

  function onStoreChange(): void {
    if (isQuiet) return
    const [before, after] = [seen, table()]
    seen = after
    if (session !== keeper.service.session) {
      session = keeper.service.session
      for (const name of listeners.keys()) tell(name, true)
    }
    if (before === after) return
    const changed = new Set(entriesOf(after, before).map(({ name }) => name))
    for (const name of changed) {
      keeper.notice(name)
      tell(name)
    }
    for (const { name } of entriesOf(before, after)) if (!changed.has(name)) tell(name, true)
  }

  function subscribe(): () => void {
    connection.rendered ??= table()
    seen = table()
    session = keeper.service.session
    for (const { name } of entriesOf(seen)) keeper.notice(name)
    return store.subscribe(onStoreChange)
  }

  const connection: Connection = {
    keeper,
    dispatch,
    table,

    listen(name, listener) {
      unsubscribe ??= subscribe()
      const named = listeners.get(name) ?? new Set()
      listeners.set(name, named.add(listener))
      return () => {
        named.delete(listener)
        if (named.size === 0) listeners.delete(name)
        // Deferred, since a hook whose argument changes stops and starts in one go.
        if (listeners.size === 0) void Promise.resolve().then(unsubscribeIfUnheard)
      }
    },

    quietly(change) {
      isQuiet = true
      try {
        change()
      } finally {
        isQuiet = false
      }
      void Promise.resolve().then(() => unsubscribe && onStoreChange())
    },
  }

  function unsubscribeIfUnheard(): void {
    if (listeners.size > 0) return
    unsubscribe?.()
    unsubscribe = undefined
    seen = {}
  }

  keeper.listeners.add(tell)
  return connection
}

function findKeeper(dispatch: Connection['dispatch']): Keeper {
  const command = withWatchService(keeperOf)
  const keeper: unknown = dispatch(command)
  if (keeper !== command) return keeper as Keeper
  throw new TypeError(
    "Add `createRequestMiddleware({ plugins: [watchPlugin()] })` to the store's middleware.",
  )
}
