/* The queries of one store: who subscribes to each, whether its result is fresh, and when it is dropped. */
import type { FinalAction } from '../actions/lifecycle'
import type { RequestAction } from '../actions/request-action'
import { createCommand, type Command } from '../engine/commands'
import type { ActiveRequest, PluginStore } from '../engine/plugin'
import { isRehydrate } from '../state/saved'
import { GarbageCollector, TIME_TO_MOUNT } from './garbage-collector'
import { createLaneTracker } from './lanes'
import { LatestLanes } from './latest-lanes'
import { AUTO_BATCH, type WatchPluginOptions } from './options'
import { Pollers } from './polling/pollers'
import type { WatchOptions } from './polling/subscribers'
import { Query, type QueryHost, type Subscription } from './query'
import { RequestDefinition, type QueryDefinition } from './query-definition'
import { ResultListeners } from './result-listeners'
import { DROP, findTable, MARK_STALE, MERGE, MISSING_REDUCER, STORE } from './results/reducer'
import type { ResultsAction } from './results/reducer'
import { isSameKey, keyOf, type ResultKey } from './results/result-key'
import { hasData, hasResult, type Stored } from './results/stored'
import { entriesOf, forEachChange, NO_RESULTS } from './results/table'
import type { Address, Entry, Table } from './results/table'
import { StoreMonitor } from './store-monitor'

export const USE_CACHE = 'courier/results'

/** A command that calls `use` with the store's query cache. */
export const withQueryCache = <Result>(use: (cache: QueryCache) => Result): Command<Result> =>
  createCommand(USE_CACHE, use, 'watchPlugin()')

/** The pending writes with optimistic updates. Their code is bundled only with `updateResult`. */
export interface PendingWrites {
  onOpen(query: Query): void
  onClose(query: Query): void
  onRehydrate(): void
  onMarked(request: ActiveRequest): void
}

export interface SubscribeOptions extends WatchOptions {
  keepUnusedFor?: number | undefined
}

export class QueryCache implements QueryHost {
  /** The user's session. Each reset or wipe begins a new one. */
  session = { since: -Infinity }
  writes: PendingWrites | undefined
  /** In CommonJS the `/react` entry has its own copy of this function, which would give other keys. */
  readonly keyOf = keyOf
  readonly lanes = createLaneTracker()
  readonly latestLanes: LatestLanes = new LatestLanes(this)
  readonly listeners = new ResultListeners()
  readonly pollers: Pollers
  readonly monitor: StoreMonitor
  /** By name. Creators of one type, and a list and its first page, share a name. */
  private readonly queries = new Map<string, Query[]>()
  private readonly garbageCollector: GarbageCollector
  /** When any tag was last invalidated, by `Date.now()`. */
  private invalidatedAt = -Infinity
  /** Restored results whose tags were known at an invalidation, and not among those invalidated. */
  private readonly unaffected = new WeakSet<Stored>()
  /** The results that listeners know of. It is unset until the first use, so restored ones stay till then. */
  private published: Table | undefined
  private publishedSession = this.session
  private isMerging = false
  /** The names that `mayFetch` has refused. */
  private readonly refused = new Set<string>()

  constructor(
    readonly store: PluginStore,
    readonly options: WatchPluginOptions,
  ) {
    this.pollers = new Pollers(store, options.subscribe)
    this.monitor = new StoreMonitor(store)
    this.garbageCollector = new GarbageCollector((names) => this.drop(names), options.keepUnusedFor)
  }

  /** A reducer that was injected lazily has no state until the next action. */
  table(): Table {
    return findTable(this.store.getState()) ?? NO_RESULTS
  }

  define(action: RequestAction): QueryDefinition {
    return new RequestDefinition(keyOf(action), action)
  }

  /** The query with this key, if it has been used lately. */
  peek(key: Omit<ResultKey, 'shape'>): Query | undefined {
    return this.queries.get(key.name)?.find(({ address }) => isSameKey(address, key))
  }

  all(): Query[] {
    return [...this.queries.values()].flat()
  }

  /** The query for a stored result, which may have been restored and never used yet. */
  openStored(action: RequestAction): Query | undefined {
    const definition = this.define(action)
    if (!hasResult(definition.find(this.table()))) return undefined
    this.garbageCollector.track(definition.key.name)
    return this.open(definition)
  }

  /** Keeps the result, and refetches it as the options say. It sends nothing yet. */
  subscribe(
    definition: QueryDefinition,
    kind: Subscription['kind'],
    { every, onFocus, onReconnect, keepUnusedFor }: SubscribeOptions = {},
  ): Subscription {
    this.garbageCollector.retain(definition.key.name, keepUnusedFor)
    const query = this.open(definition)
    const subscription = { query, kind, options: { every, onFocus, onReconnect } }
    query.definition = definition
    query.subscriptions.add(subscription)
    this.pollers.subscribe(query.poller, subscription.options)
    if (kind === 'mounted') this.latestLanes.onMount(query)
    this.latestLanes.review(query)
    return subscription
  }

  /** The last subscriber to leave aborts the fetch. */
  unsubscribe(subscription: Subscription): void {
    const { query, kind, options } = subscription
    query.subscriptions.delete(subscription)
    this.garbageCollector.release(query.address.name, kind === 'mounted' ? 0 : TIME_TO_MOUNT)
    this.pollers.unsubscribe(query.poller, options)
    this.latestLanes.review(query)
  }

  /** Whether the result is a success that is younger than `freshFor`, and not stale. */
  isFresh(definition: QueryDefinition, freshFor: number): boolean {
    const stored = definition.find(this.table())
    if (!hasData(stored) || stored.error || stored.isPartial) return false
    const query = this.peek(definition.key)
    if (query?.crash || (stored.isStale && !query?.awaitsWrites)) return false
    // A result from elsewhere may have arrived after an invalidation that was meant for it.
    const isKnown = query?.hasStored || this.unaffected.has(stored)
    if (!isKnown && stored.at <= this.invalidatedAt) return false
    // A server's clock may be ahead.
    return Math.abs(Date.now() - stored.at) < freshFor
  }

  /** Whether a render may cause a fetch. During time travel it may not, and its listeners are told later. */
  mayFetch(query: Query): boolean {
    const { monitor, refused } = this
    monitor.check()
    if (!monitor.mayShowPast) return true
    const wasUndone = query.hasStored && !hasResult(query.find())
    // The state may have been only recomputed, as by `replaceReducer`. Then an action changes it.
    if (!wasUndone && !refused.has(query.address.name))
      this.dispatch({ type: MARK_STALE, payload: [] })
    if (monitor.mayShowPast) refused.add(query.address.name)
    return !monitor.mayShowPast
  }

  /** @param cause The request under which devtools shows the change. */
  save({ name, maker, shape }: Address, stored: Stored | undefined, cause?: ActiveRequest): void {
    const before = this.table()
    this.dispatch({ type: STORE, payload: { name, maker, shape, stored } }, cause)
    const after = findTable(this.store.getState())
    if (!after) throw new TypeError(MISSING_REDUCER)
    // While Redux DevTools shows a past state, it records actions and shows none of their effects.
    if (after === before) this.monitor.mayShowPast = true
  }

  markStale(entries: readonly Entry[]): void {
    const payload = entries
      .filter(({ stored }) => hasData(stored) && !stored.isStale)
      .map(({ name, maker, shape }) => ({ name, maker, shape }))
    if (payload.length > 0) this.dispatch({ type: MARK_STALE, payload })
  }

  /** Takes in a server's results during a render. Listeners are notified after it. */
  merge(entries: readonly Entry[]): void {
    // Like any read, these may or may not include a pending write.
    const isHeldBack = ({ name }: Entry): unknown =>
      this.queries.get(name)?.some((query) => query.overlay && hasData(query.find()))
    this.activate()
    this.isMerging = true
    try {
      this.dispatch({ type: MERGE, payload: entries.filter((entry) => !isHeldBack(entry)) })
    } finally {
      this.isMerging = false
    }
    void Promise.resolve().then(() => this.publish())
  }

  /** The state records which results are stale, so that a saved state does too. */
  invalidate(tags?: readonly string[]): void {
    this.invalidatedAt = Date.now()
    this.pollers.invalidate(tags)
    const stale: Entry[] = []
    for (const entry of entriesOf(this.table())) {
      const restoredFor = (query: Query): boolean => query.find() === entry.stored
      const query = this.peek(entry) ?? this.queries.get(entry.name)?.find(restoredFor)
      // The tags of a restored result are unknown until it is used.
      if (!query || query.isInvalidated) stale.push(entry)
      else if (!query.hasStored) this.unaffected.add(entry.stored)
    }
    this.markStale(stale)
  }

  reset(): void {
    this.writes = undefined
    for (const query of this.all()) query.reset()
    this.pollers.reset()
    this.session = { since: Date.now() }
  }

  /** Wraps each action that enters the middleware. Listeners need not wait for a batching enhancer. */
  onDispatch(action: unknown, next: (action: unknown) => unknown): unknown {
    try {
      return this.monitor.dispatch(action, next)
    } finally {
      if (this.writes && isRehydrate(action)) this.writes.onRehydrate()
      this.publish()
    }
  }

  /** Notifies the listeners of each result that has changed since the last call. */
  publish(): void {
    const { published: before, listeners, refused } = this
    if (!before || this.isMerging) return
    const after = this.table()
    this.published = after
    if (this.publishedSession !== this.session) {
      this.publishedSession = this.session
      listeners.notifyAllOfLoss()
    }
    if (refused.size > 0 && (before !== after || !this.monitor.mayShowPast)) {
      const names = [...refused]
      refused.clear()
      for (const name of names) listeners.notify(name, true)
    }
    if (before === after) return
    forEachChange(before, after, (name, isRemoved) => {
      if (!isRemoved) this.garbageCollector.track(name)
      listeners.notify(name, isRemoved)
    })
  }

  /** Starts to follow the results, and to drop those that stay unused. */
  activate(): void {
    if (this.published) return
    this.published = this.table()
    this.publishedSession = this.session
    for (const { name } of entriesOf(this.published)) this.garbageCollector.track(name)
  }

  onStateChange(query: Query): void {
    this.listeners.notify(query.address.name)
    this.latestLanes.review(query)
  }

  onFetchEnd(query: Query, final: FinalAction | undefined): void {
    this.latestLanes.onFetchEnd(query, final)
  }

  private open(definition: QueryDefinition): Query {
    const known = this.peek(definition.key)
    if (known) return known
    const query = new Query(this, definition)
    const { name } = query.address
    this.queries.set(name, [...(this.queries.get(name) ?? []), query])
    this.activate()
    this.latestLanes.add(query)
    this.writes?.onOpen(query)
    return query
  }

  private drop(names: string[]): void {
    for (const name of names) {
      for (const query of this.queries.get(name) ?? []) {
        this.pollers.close(query.poller)
        this.latestLanes.remove(query)
        this.writes?.onClose(query)
      }
      this.queries.delete(name)
    }
    this.dispatch({ type: DROP, payload: names })
  }

  private dispatch(action: ResultsAction & { meta?: object }, cause?: ActiveRequest): void {
    if (this.options.autoBatch) action.meta = { [AUTO_BATCH]: true }
    if (cause) cause.dispatch(action)
    else this.store.dispatch(action)
  }
}
