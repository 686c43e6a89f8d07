/*
 * An app's own reducer usually keeps the last SUCCESS of a `latest` lane. A hook can show a stored
 * result without any request, so that reducer may be left with another request's data.
 *
 * So once the queries of such a lane are idle, and mounted hooks want exactly one of them, that one
 * is fetched again if another request of the lane has succeeded since. Only hooks and preloads cause
 * this check. A request that the app dispatches itself is not undone.
 */
import type { FinalAction } from '../actions/lifecycle'
import type { ActiveRequest } from '../engine/plugin'
import { startTimer } from '../engine/timers'
import type { LaneTracker } from './lanes'
import type { Query } from './query'
import { hasType, isSameKey, keyOf, type ResultKey } from './results/result-key'
import { hasData } from './results/stored'
import { entriesOf, type Table } from './results/table'

/** How long to wait for a component that was suspended on another request to show it. */
const TIME_TO_LEAVE = 1000

/** An effect may preload one request after each refetch. This many rounds in quick succession end that. */
const MAX_ROUNDS = 10
const ROUND_PAUSE = 1000

interface Lane {
  readonly key: string
  readonly queries: Set<Query>
  /** The request that succeeded last. */
  last?: Omit<ResultKey, 'shape'> | undefined
  /** The queries that have failed since then, and so are not fetched again. */
  readonly failed: Set<Query>
  /** The request that caused the last refetches, and when the last fetch ended. */
  rounds?: { name: string | undefined; count: number; endedAt: number } | undefined
  cancelCheck?: (() => void) | undefined
}

interface Host {
  readonly lanes: LaneTracker
  table(): Table
  mayFetch(query: Query): boolean
}

function laneKeyOf({ action: { type, meta } }: Query): string | undefined {
  return meta.request.concurrency === 'latest' ? (meta.request.key ?? type) : undefined
}

export class LatestLanes {
  private readonly byKey = new Map<string, Lane>()
  private readonly byQuery = new Map<Query, Lane>()

  constructor(private readonly host: Host) {}

  add(query: Query): void {
    const key = laneKeyOf(query)
    if (key === undefined) return
    const lane = this.byKey.get(key) ?? { key, queries: new Set(), failed: new Set() }
    lane.queries.add(query)
    this.byKey.set(key, lane)
    this.byQuery.set(query, lane)
  }

  remove(query: Query): void {
    const lane = this.byQuery.get(query)
    this.byQuery.delete(query)
    lane?.queries.delete(query)
    lane?.failed.delete(query)
    if (lane?.queries.size === 0) this.byKey.delete(lane.key)
  }

  /** Notes the SUCCESS of any request in such a lane, whoever dispatched it. */
  track(request: ActiveRequest): void {
    if (request.spec.concurrency !== 'latest' && !this.byKey.has(request.meta.key)) return
    request.onEnd(({ ok }) => {
      const lane = this.byKey.get(request.meta.key)
      if (!ok || !lane) return
      lane.last = keyOf(request.action)
      lane.failed.clear()
    })
  }

  onFetchEnd(query: Query, final: FinalAction | undefined): void {
    const lane = this.byQuery.get(query)
    if (!lane) return
    if (final && !final.error) lane.last = query.address
    else lane.failed.add(query)
    if (lane.rounds && lane.rounds.name !== query.address.name) lane.rounds.endedAt = Date.now()
  }

  /** Is called when a query's state or subscribers have changed. */
  review(query: Query): void {
    const lane = this.byQuery.get(query)
    if (!lane) return
    lane.cancelCheck?.()
    lane.cancelCheck = this.host.lanes.whenFree(lane.key, () => this.check(lane))
  }

  /** A hook has mounted, so what follows is not the same loop. */
  onMount(query: Query): void {
    const lane = this.byQuery.get(query)
    if (lane) lane.rounds = undefined
  }

  private check(lane: Lane, waitsForLeaving = true): void {
    const queries = [...lane.queries]
    if (queries.some((query) => query.isFetching)) return
    const mounted = queries.flatMap(({ subscriptions }) =>
      [...subscriptions].filter(({ kind }) => kind === 'mounted'),
    )
    const query = mounted[0]?.query
    if (!query || mounted.some((subscription) => subscription.query !== query)) return
    if (lane.failed.has(query) || !this.isBehind(lane, query)) return

    if (waitsForLeaving && mounted.every(({ isLeaving }) => isLeaving)) {
      const timer = startTimer(() => this.check(lane, false), TIME_TO_LEAVE)
      lane.cancelCheck = () => clearTimeout(timer)
    } else if (this.countRound(lane) <= MAX_ROUNDS && this.host.mayFetch(query)) {
      query.poller.trigger('refetch')
    }
  }

  private isBehind({ key, last }: Lane, query: Query): boolean {
    const stored = query.find()
    if (!hasData(stored)) return false
    // The address of a list differs from the key of its first page.
    if (last) return !isSameKey(last, query.address) && !isSameKey(last, keyOf(query.action))
    // Nothing has succeeded in this store, so the results were restored. They name a type, but no lane.
    if (key !== query.action.type) return false
    return entriesOf(this.host.table()).some(
      ({ name, stored: { at = -Infinity } }) =>
        name !== query.address.name && hasType(name, query.action.type) && at >= stored.at,
    )
  }

  private countRound(lane: Lane): number {
    const { rounds, last } = lane
    const now = Date.now()
    const isRepeat = rounds && rounds.name === last?.name && now - rounds.endedAt < ROUND_PAUSE
    lane.rounds = { name: last?.name, count: isRepeat ? rounds.count + 1 : 1, endedAt: now }
    return lane.rounds.count
  }
}
