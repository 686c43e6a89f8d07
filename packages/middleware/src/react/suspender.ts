/*
 * Fetches for components that are suspended. They have no state and no effects, so this keeps theirs.
 *
 * - Their results stay in use until none is suspended, so none is dropped while a slow sibling loads.
 * - A failure is thrown until an error boundary has it. The render after that is the boundary's retry.
 */
import { version } from 'react'
import { RequestError } from '../actions/request-error'
import type { Query, Subscription } from '../query/query'
import type { QueryDefinition } from '../query/query-definition'
import { hasData, hasResult } from '../query/results/stored'
import type { Connection } from './connection'
import { SuspenseLoopGuard } from './loop-guard'
import { idOf } from './observer-group'

/**
 * React renders a second time before it gives an error to a boundary, and in development React 18
 * replays both. Where this count is wrong, the cost is one more request.
 */
const throwsToReachBoundary = (): number =>
  process.env.NODE_ENV !== 'production' && version.startsWith('18.') ? 4 : 2

/** A failure that no boundary has after this long belonged to a render that React dropped. */
const FAILURE_LIFE = 2000

/** How far a failure has come on its way to an error boundary. */
interface Delivery {
  endedAt: number
  throws: number
  isDone: boolean
  /** Whether it was thrown while other requests were loading, which may have kept React from committing it. */
  isDoubtful: boolean
}

class Suspender {
  private readonly pending = new Map<string, Promise<void>>()
  private readonly subscriptions: Subscription[] = []
  private readonly deliveries = new WeakMap<Query, Delivery>()
  private readonly guard =
    process.env.NODE_ENV === 'production' ? undefined : new SuspenseLoopGuard()

  constructor(private readonly connection: Connection) {}

  /** Returns if there is data. Otherwise it throws a promise to wait for, or the error. */
  require(definition: QueryDefinition, keepUnusedFor: number | undefined): void {
    const { cache } = this.connection
    if (hasData(definition.find(cache.table()))) return this.guard?.onShow(definition)
    const id = idOf(definition)
    if (!this.pending.has(id)) {
      const query = cache.peek(definition.key)
      if (query) this.throwFailure(query)
      else this.guard?.onSuspend(definition)
      this.pending.set(id, this.load(definition, keepUnusedFor))
    }
    throw this.pending.get(id)
  }

  private async load(
    definition: QueryDefinition,
    keepUnusedFor: number | undefined,
  ): Promise<void> {
    const { cache } = this.connection
    // Nothing may be dispatched during a render.
    await Promise.resolve()
    const subscription = cache.subscribe(definition, 'suspended', { keepUnusedFor })
    const { query } = subscription
    this.subscriptions.push(subscription)
    if (cache.mayFetch(query)) {
      query.fetch()
      await query.poller.whenEnded()
    } else {
      await this.whenChanged(query)
    }

    this.deliveries.set(query, { endedAt: Date.now(), throws: 0, isDone: false, isDoubtful: false })
    if (hasResult(query.find())) this.guard?.onArrival(definition)
    this.pending.delete(idOf(definition))
    if (this.pending.size > 0) return
    for (const each of this.subscriptions.splice(0)) cache.unsubscribe(each)
  }

  private whenChanged({ address: { name } }: Query): Promise<void> {
    return new Promise((resolve) => {
      const listener = (): void => {
        this.connection.stopListening(name, listener)
        resolve()
      }
      this.connection.listen(name, listener)
    })
  }

  /** Throws the query's failure, unless it is time to try again. */
  private throwFailure(query: Query): void {
    const failure = query.find()?.error
    if (!failure && !query.crash) return
    const delivery = this.deliveries.get(query)
    const { backoff } = query.poller

    if (delivery && !delivery.isDone && Date.now() - delivery.endedAt < FAILURE_LIFE) {
      delivery.isDoubtful = this.pending.size > 0
      if (++delivery.throws === throwsToReachBoundary()) {
        void Promise.resolve().then(() => (delivery.isDone = true))
      }
    } else {
      if (!delivery?.isDoubtful) backoff.clear()
      if (backoff.untilAllowed() === 0) return
    }
    throw query.crash ? query.crash.error : failure && new RequestError(failure)
  }
}

const suspenders = /* @__PURE__ */ new WeakMap<Connection, Suspender>()

export function suspenderOf(connection: Connection): Suspender {
  const suspender = suspenders.get(connection) ?? new Suspender(connection)
  suspenders.set(connection, suspender)
  return suspender
}
