import type { Query, Subscription } from '../query/query'
import type { QueryDefinition } from '../query/query-definition'
import type { ResultListener } from '../query/result-listeners'
import { hasData, hasResult, shownData, type Stored } from '../query/results/stored'
import type { Table } from '../query/results/table'
import { shareStructure } from '../values/structural-sharing'
import type { Connection } from './connection'
import type { SelectOption, UseRequestOptions } from './options'
import type { View } from './results'
import { Tracker } from './tracker'

const FRESH_FOR = 2000

export interface ObserverOptions extends UseRequestOptions, SelectOption<unknown, unknown> {
  /** Returns the fields that a hook adds to the view. `data` is the data before `select`. */
  extend?(observer: QueryObserver, stored: Stored | undefined, data: unknown): object
}

/** The data that `keepPrevious` shows, and the session that it belongs to. */
export interface PreviousData {
  data: unknown
  session: object
}

/** A hook's place for one request. It outlives a change of argument, so its callbacks are stable. */
export class Slot {
  /** The observer of the last commit. */
  committed: QueryObserver | undefined
  /** The observer of the last render. */
  rendered: QueryObserver | undefined
  /** For `usePages`. */
  loadMore: (() => Promise<void>) | undefined

  readonly refetch = (): Promise<void> => this.withQuery((query) => query.refetch())

  /** It does nothing once the component has unmounted. */
  async withQuery(use: (query: Query) => Promise<void>): Promise<void> {
    // A child's effect, such as that of a list's sentinel, runs before the hook's own.
    if (this.rendered !== this.committed || !this.committed?.query) await Promise.resolve()
    const query = this.committed?.query
    if (query) await use(query)
  }
}

/** One component's view of one query, from the render that first asks for it until it is no longer shown. */
export class QueryObserver {
  /** Set while the component is mounted. */
  subscription: Subscription | undefined
  /** The view that React has, or has been told about. */
  known: View | undefined
  /** Whether its first result has yet to arrive, has asked for a render, or is on screen. */
  firstResult: 'awaited' | 'arrived' | 'shown' = 'awaited'
  private readonly tracker = new Tracker<View>()
  /** The last view, and what it was made from. */
  private last: { basis: unknown; isFetching: boolean; select: unknown; view: View } | undefined
  private listener: ResultListener | undefined
  private keepUnusedFor: number | undefined
  private selection: { data: unknown; select: unknown; selected: unknown } | undefined

  /** @param definition Is unset for a skipped request. */
  constructor(
    private readonly connection: Connection,
    public definition: QueryDefinition | undefined,
    readonly slot: Slot,
    private previous: PreviousData | undefined,
  ) {}

  get query(): Query | undefined {
    return this.subscription?.query
  }

  hasResult(): boolean {
    return hasResult(this.definition?.find(this.connection.cache.table()))
  }

  /** The view of the store, or of what a server has rendered from. */
  read(options: ObserverOptions, rendered?: Table): View {
    const { cache } = this.connection
    const { definition } = this
    const stored = definition?.find(rendered ?? cache.table())
    const isLoading = definition !== undefined && !hasResult(stored)
    if (!isLoading || this.previous?.session !== cache.session) this.previous = undefined
    const isFetching = isLoading || (!rendered && this.isFetching(options))
    // Most reads find nothing new, and thousands of hooks may share one result.
    const { last } = this
    const basis = isLoading ? this.previous : stored
    const isSame =
      last &&
      last.basis === basis &&
      last.isFetching === isFetching &&
      last.select === options.select
    if (isSame && !options.extend) return last.view

    const source = hasData(stored) ? { data: shownData(stored) } : this.previous
    const error = stored?.error
    const view: View = {
      status: !definition ? 'idle' : isLoading ? 'loading' : error ? 'failure' : 'success',
      isLoading,
      isSuccess: hasData(stored) && !error,
      isError: error !== undefined,
      data: source && this.select(source.data, options),
      error,
      updatedAt: stored?.at,
      isFetching,
      refetch: this.slot.refetch,
    }
    if (options.extend) Object.assign(view, options.extend(this, stored, source?.data))
    this.last = { basis, isFetching, select: options.select, view: this.tracker.track(view) }
    return this.last.view
  }

  /** The data to show while the request that replaces this one is loading. */
  dataToKeep(): PreviousData | undefined {
    const { cache } = this.connection
    const stored = this.definition?.find(cache.table())
    if (hasData(stored)) return { data: shownData(stored), session: cache.session }
    return hasResult(stored) ? undefined : this.previous
  }

  /** Is called after each committed render. It subscribes, and fetches if that is due. */
  commit(
    definition: QueryDefinition | undefined,
    options: ObserverOptions,
    onChange: (observer: QueryObserver, isLoss: boolean) => void,
  ): void {
    this.slot.committed = this
    if (!definition) return
    const { cache } = this.connection
    const isMounting = !this.subscription
    if (!this.listener) {
      this.listener = (isLoss) => onChange(this, isLoss)
      this.connection.listen(definition.key.name, this.listener)
    }
    this.definition = definition
    const { query } = this.subscribe(definition, options)
    query.definition = definition

    // A result that has gone, as at a reset, is fetched again only by a component that has stayed.
    const isDue = isMounting
      ? !this.isFresh(definition, options)
      : !hasResult(query.find()) && !query.crash
    if (!isDue || !cache.mayFetch(query)) return
    // A component mounts on a crashed query when an error boundary tries again.
    if (query.crash) query.poller.clearBackoff()
    query.fetch()
  }

  stop(): void {
    const { connection, subscription, listener } = this
    this.subscription = undefined
    this.listener = undefined
    if (!subscription || !listener) return
    connection.stopListening(subscription.query.address.name, listener)
    // This is deferred, so that a fetch survives StrictMode's second mount, or passes to another component.
    void Promise.resolve().then(() => connection.cache.unsubscribe(subscription))
  }

  private subscribe(definition: QueryDefinition, options: ObserverOptions): Subscription {
    const { cache } = this.connection
    const defaults = cache.options
    const {
      every,
      keepUnusedFor,
      onFocus = defaults.onFocus,
      onReconnect = defaults.onReconnect,
    } = options
    const old = this.subscription
    const isUnchanged =
      old &&
      old.options.every === every &&
      old.options.onFocus === onFocus &&
      old.options.onReconnect === onReconnect &&
      this.keepUnusedFor === keepUnusedFor
    if (isUnchanged) return old
    this.keepUnusedFor = keepUnusedFor
    const subscription = cache.subscribe(definition, 'mounted', {
      every,
      onFocus,
      onReconnect,
      keepUnusedFor,
    })
    this.subscription = subscription
    if (old) cache.unsubscribe(old)
    return subscription
  }

  /** Before the component has mounted, this predicts whether it will fetch, which saves a render. */
  private isFetching(options: ObserverOptions): boolean {
    const { definition, query } = this
    if (!definition || query) return Boolean(query?.isFetching)
    return (
      Boolean(this.connection.cache.peek(definition.key)?.isFetching) ||
      !this.isFresh(definition, options)
    )
  }

  private isFresh(definition: QueryDefinition, { freshFor }: ObserverOptions): boolean {
    const { cache } = this.connection
    return cache.isFresh(definition, freshFor ?? cache.options.freshFor ?? FRESH_FOR)
  }

  /** An equal selection keeps its identity, so `select` may be inline and may build new objects. */
  private select(data: unknown, { select }: ObserverOptions): unknown {
    if (!select) return data
    const last = this.selection
    if (last && last.data === data && last.select === select) return last.selected
    const selected = shareStructure(last?.selected, select(data))
    this.selection = { data, select, selected }
    return selected
  }
}
