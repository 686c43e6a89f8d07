import type { ActiveRequest } from '../../engine/plugin'
import { isolate } from '../../values/isolate'
import type { Query } from '../query'
import type { PendingWrites, QueryCache } from '../query-cache'
import { hasData } from '../results/stored'
import { Layers, type Write } from './layers'
import { Target } from './targets'
import type { Update } from './update'

/** The writes of one session whose `optimistic` updates are showing. */
export class OptimisticWrites implements PendingWrites {
  private readonly writes = new Map<ActiveRequest, Write>()
  private readonly layers = new Map<Query, Layers>()

  constructor(private readonly cache: QueryCache) {}

  start(request: ActiveRequest, updates: readonly Update[]): void {
    const write: Write = {
      targets: updates.map((update) => new Target(this.cache, update)),
      startedAt: Date.now(),
      status: request.marks.blocked ? 'blocked' : 'pending',
    }
    const queries = new Set(write.targets.flatMap((target) => target.findQueries()))
    this.writes.set(request, write)
    for (const query of queries) this.layersOf(query).add(write)
    request.onEnd(({ ok }) => this.end(request, write, ok))
    for (const query of queries) show(query, request)
  }

  onOpen(query: Query): void {
    const stored = query.find()
    for (const write of this.writes.values()) {
      if (!write.targets.some((target) => target.concerns(query))) continue
      this.layersOf(query).add(write, hasData(stored) && stored.at > write.startedAt)
    }
    if (query.overlay) show(query)
  }

  onClose(query: Query): void {
    this.layers.delete(query)
  }

  /** The outbox may rebuild a write before redux-persist has restored the results that it is for. */
  onRehydrate(): void {
    for (const { targets } of this.writes.values())
      for (const target of targets) target.findQueries()
    for (const query of this.layers.keys()) show(query)
  }

  onMarked(request: ActiveRequest): void {
    const write = this.writes.get(request)
    if (write?.status !== 'pending' || !request.marks.blocked) return
    write.status = 'blocked'
    for (const query of this.settle(request, write)) query.refetchAfterWrites()
  }

  private end(request: ActiveRequest, write: Write, hasSucceeded: boolean): void {
    this.writes.delete(request)
    write.status = hasSucceeded ? 'succeeded' : 'failed'
    for (const query of this.settle(request, write)) query.onWriteEnd()
  }

  /** Updates the results that the write is on after its status has changed, and returns their queries. */
  private settle(request: ActiveRequest, write: Write): Query[] {
    // A write may outlive a wipe, and must not change the next user's results.
    if (this.cache.writes !== this) return []
    const settled = [...this.layers]
      .filter(([, layers]) => layers.has(write))
      .map(([query, layers]) => ({ query, layers, stored: layers.settle() }))
    for (const { query, layers, stored } of settled) {
      if (layers.isEmpty) {
        this.layers.delete(query)
        query.overlay = undefined
      }
      // A subscriber may throw, or reset the store.
      if (stored && this.cache.writes === this) isolate(() => query.save(stored, request))
    }
    return settled.map(({ query }) => query)
  }

  private layersOf(query: Query): Layers {
    const layers = this.layers.get(query) ?? new Layers(this.cache, query)
    this.layers.set(query, layers)
    query.overlay = layers
    return layers
  }
}

function show(query: Query, request?: ActiveRequest): void {
  const stored = query.find()
  if (hasData(stored)) isolate(() => query.save(stored, request))
}
