/*
 * A query keeps one result in the store, for all of its subscribers. The data and the error are in
 * the Redux state, the query fetches them, and its poller decides when.
 *
 * | From                    | On                                       | To       | The stored result                  |
 * | ----------------------- | ---------------------------------------- | -------- | ---------------------------------- |
 * | idle, crashed           | a trigger                                | fetching | `loading`, if there was none       |
 * | idle, crashed           | a trigger during a backoff               | waiting  |                                    |
 * | waiting                 | the backoff passes, or is cleared        | fetching | `loading`, if there was none       |
 * | fetching                | SUCCESS                                  | idle     | The new data, but see below        |
 * | fetching                | FAILURE                                  | idle     | The error, beside the old data     |
 * | fetching                | `latest` aborts the request              | fetching | (Sent again when its lane is free) |
 * | fetching                | the app throws, or the spec is wrong     | crashed  | Removed, if it was only `loading`  |
 * | waiting, fetching       | the last subscriber leaves               | idle     | Removed, if it was only `loading`  |
 * | any                     | an invalidation, which is also a trigger | the same | Marked as stale                    |
 * | any                     | a reset or a wipe                        | idle     | Removed                            |
 *
 * The triggers are `fetch`, `refetch`, `fetchNextPage`, a poll, focus, a reconnect and an invalidation.
 *
 * A response is not stored if one that was requested later has been. Neither is one that overlapped
 * an optimistic write, since it may or may not include that write, unless there is nothing else to
 * show. Either way the result is then fetched again when the writes have ended.
 */
import type { FinalAction } from '../actions/lifecycle'
import type { RequestAction } from '../actions/request-action'
import type { ActiveRequest, PluginStore } from '../engine/plugin'
import { isolate } from '../values/isolate'
import { shareStructure } from '../values/structural-sharing'
import type { LaneTracker } from './lanes'
import type { Job, Poller } from './polling/poller'
import type { Pollers } from './polling/pollers'
import type { Run } from './polling/run'
import type { WatchOptions } from './polling/subscribers'
import type { Loaded, QueryDefinition, Send } from './query-definition'
import { hasData, hasResult, wasCalledOff, withoutOptimistic, type Stored } from './results/stored'
import type { Address, Table } from './results/table'

export type QueryState = 'idle' | 'waiting' | 'fetching' | 'crashed'

/** What a query needs of its cache. */
export interface QueryHost {
  readonly store: PluginStore
  readonly pollers: Pollers
  readonly lanes: LaneTracker
  table(): Table
  save(address: Address, stored: Stored | undefined, cause?: ActiveRequest): void
  onStateChange(query: Query): void
  onFetchEnd(query: Query, final: FinalAction | undefined): void
}

/** The optimistic updates that pending writes have made to one query. */
export interface Overlay {
  /** Whether a response may or may not include one of those writes. */
  holdsReadsBack(): boolean
  /** Is called before data is stored that the writes so far must not be applied to. */
  exclude(before: Stored | undefined, after: Stored): void
  apply(stored: Stored): Stored
}

export interface Subscription {
  readonly query: Query
  readonly kind: 'mounted' | 'suspended' | 'preload'
  readonly options: WatchOptions
  /** Set while its component is suspended on another request, which is about to replace this one. */
  isLeaving?: boolean
}

/** The mark on every request that a query sends. It is registered, since devtools reads it. */
export const IS_OF_QUERY = /* @__PURE__ */ Symbol.for('courier.query')

export class Query implements Job {
  state: QueryState = 'idle'
  /** What was thrown, in the state `crashed`. */
  crash: { error: unknown } | undefined
  /** Set while `fetchNextPage` is in progress. */
  nextPage: Promise<void> | undefined
  /** Set while writes have optimistic updates on this result. */
  overlay: Overlay | undefined
  readonly address: Address
  readonly poller: Poller
  readonly subscriptions = new Set<Subscription>()

  /** The tick (see `Pollers.tick`) at which the stored response was requested. */
  private storedAt = 0
  /** The tick of the last invalidation. */
  private invalidatedAt = 0
  /** The tick at which the last optimistic write ended. */
  private writeEndedAt = 0
  /** Whether a response overlapped a write, and so has to be fetched again. */
  private needsRefetch = false
  /** Whether the app has changed the stored response. */
  private wasUpdated = false
  /** Whether `latest` aborted its last fetch, which only suspended components wanted. */
  private gaveWay = false

  /** @param definition Is replaced by that of each render, whose functions are newer. */
  constructor(
    private readonly host: QueryHost,
    public definition: QueryDefinition,
  ) {
    const { name, maker, shape } = definition.key
    this.address = { name, maker, shape: shape() }
    this.poller = host.pollers.open(this)
  }

  get action(): RequestAction {
    return this.definition.action
  }

  get isFetching(): boolean {
    return this.state === 'fetching' || this.state === 'waiting' || this.nextPage !== undefined
  }

  /** Whether it has stored a response since the last reset. */
  get hasStored(): boolean {
    return this.storedAt > 0
  }

  get isInvalidated(): boolean {
    return this.invalidatedAt > this.storedAt
  }

  /** Whether a response would not be stored now, and a refetch is due anyway when the writes have ended. */
  get awaitsWrites(): boolean {
    return this.needsRefetch && Boolean(this.overlay?.holdsReadsBack())
  }

  find(): Stored | undefined {
    return this.definition.find(this.host.table())
  }

  /** Starts a fetch, unless one is in progress. */
  fetch(): void {
    this.poller.trigger('first run')
  }

  /** Resolves when a fetch that began after this call is over. */
  refetch(): Promise<void> {
    return this.poller.refetch()
  }

  /** Fetches a list's next page after any refetch, if there is still one by then. */
  fetchNextPage(hasNextPage: (stored: Stored | undefined) => boolean): Promise<void> {
    if (this.nextPage || !hasNextPage(this.find())) return this.nextPage ?? Promise.resolve()
    const fetchInTurn = async (): Promise<void> => {
      while (this.poller.state.name !== 'idle') if (await this.poller.whenEnded()) return
      if (!hasNextPage(this.find())) return
      this.poller.trigger('next page')
      await this.poller.whenEnded()
    }
    this.nextPage = fetchInTurn().finally(() => {
      this.nextPage = undefined
      this.host.onStateChange(this)
    })
    this.host.onStateChange(this)
    return this.nextPage
  }

  /** Stores the server's data, and the optimistic updates over it. */
  save(stored: Stored | undefined, cause?: ActiveRequest): void {
    const own = stored && withoutOptimistic(stored)
    this.host.save(this.address, own && this.overlay ? this.overlay.apply(own) : own, cause)
  }

  /** Stores data that the app has changed. */
  update(stored: Stored): void {
    this.wasUpdated = true
    this.save(stored)
  }

  /**
   * Stores the outcome of a run, by the rules in the header.
   * @param earliest The tick to assume for a request that joined a duplicate.
   */
  receive({ final, stored }: Loaded, run: Run, earliest = 0): void {
    const { sentAt = earliest, request } = run
    const isNextPage = run.trigger === 'next page'
    const before = this.find()
    if (sentAt < this.storedAt && hasResult(before)) return
    if (final.error) {
      const isNoNews = wasCalledOff(final.payload) && hasResult(before)
      const error = shareStructure(before?.error, final.payload)
      return isNoNews ? undefined : this.save({ ...before, error }, request)
    }

    const overlapsWrite = this.writeEndedAt > sentAt || Boolean(this.overlay?.holdsReadsBack())
    if (overlapsWrite && hasData(before) && !isNextPage) {
      if (!before.isStale) this.save({ ...before, isStale: true })
    } else if (stored) {
      const isStale =
        overlapsWrite || this.invalidatedAt > sentAt || (isNextPage && before?.isStale)
      const after: Stored = isStale ? { ...stored, isStale } : stored
      if (!isNextPage) this.storedAt = Math.max(sentAt, 1)
      this.wasUpdated &&= isNextPage
      if (isNextPage || !hasData(before)) this.overlay?.exclude(before, after)
      this.save(hasData(before) ? shareStructure(before, after) : after, request)
    }
    this.needsRefetch ||= overlapsWrite || this.overlay !== undefined
    if (overlapsWrite) this.refetchAfterWrites()
  }

  onWriteEnd(): void {
    this.writeEndedAt = this.host.pollers.tick()
    this.refetchAfterWrites()
  }

  /** Fetches again what overlapped a write, once no write holds reads back. */
  refetchAfterWrites(): void {
    if (!this.needsRefetch || this.overlay?.holdsReadsBack()) return
    this.needsRefetch = false
    this.poller.invalidate()
  }

  /** The reducer drops the result, and `Pollers` resets the poller. */
  reset(): void {
    this.crash = undefined
    this.overlay = undefined
    this.needsRefetch = false
    this.storedAt = 0
  }

  start(run: Run): void {
    void this.load(run)
  }

  onInvalidate(): void {
    this.invalidatedAt = this.host.pollers.tick()
  }

  onStateChange(): void {
    const { name } = this.poller.state
    if (name !== 'idle') this.crash = undefined
    const state = name === 'running' ? 'fetching' : this.crash ? 'crashed' : name
    if (state === this.state) return
    this.state = state
    this.host.onStateChange(this)
  }

  onCancel(): void {
    // A first fetch that came to nothing must not stay `loading`.
    const stored = this.find()
    if (stored && !hasResult(stored)) this.save(undefined)
  }

  private async load(run: Run): Promise<void> {
    const { definition } = this
    let final: FinalAction | undefined
    try {
      const before = this.find()
      if (!before) this.save({})
      const { storedAt } = this
      // The HTTP cache may hold a response from before the result was changed.
      const fresh = run.needsFresh || before?.isStale === true || this.wasUpdated
      const send: Send = (action, isFresh) => this.send(run, action, isFresh)
      const loaded = await (run.trigger === 'next page' && definition.loadNextPage
        ? definition.loadNextPage(send, fresh, before)
        : definition.load(send, fresh, before))
      if (run.isOver) return
      // A request that joined a duplicate is known only to be no older than the stored response.
      this.receive(loaded, run, storedAt)
      final = loaded.final
    } catch (error) {
      if (run.isOver) return console.error(error)
      this.crash = { error }
      isolate(() => this.onCancel())
    }
    if (!run.isOver) this.host.onFetchEnd(this, final)
    run.end(final)
  }

  /** Sends a request. If `latest` aborts it, it is sent again once its lane is free. */
  private send(run: Run, action: RequestAction, fresh: boolean): Promise<FinalAction> {
    const { store, lanes } = this.host
    const lane = action.meta.request.key ?? action.type
    return new Promise((resolve, reject) => {
      const dispatch = (): void => {
        if (run.isOver) return
        try {
          run.dispatch(store, action, { fresh, [IS_OF_QUERY]: true }).then(onFinal, reject)
        } catch (error) {
          reject(error)
        }
      }
      const onFinal = (final: FinalAction): void => {
        if (run.isOver) return
        if (!run.wasSuperseded) return resolve(final)
        run.cancelStep = lanes.whenFree(lane, () => {
          // React may have dropped the render that wanted it. If not, it renders and asks again.
          this.gaveWay = this.isOnlySuspended()
          if (this.gaveWay) this.poller.cancel()
          else dispatch()
        })
      }
      // Several such renders must not keep aborting each other.
      if (this.gaveWay && this.isOnlySuspended()) run.cancelStep = lanes.whenFree(lane, dispatch)
      else dispatch()
      this.gaveWay = false
    })
  }

  private isOnlySuspended(): boolean {
    return [...this.subscriptions].every(({ kind }) => kind === 'suspended')
  }
}
