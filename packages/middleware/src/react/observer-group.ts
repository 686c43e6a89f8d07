/* The observers of one hook. A render selects them, and only a committed render starts or stops any. */
import type { QueryDefinition } from '../query/query-definition'
import { isSameKey } from '../query/results/result-key'
import type { Table } from '../query/results/table'
import type { Connection } from './connection'
import { LoopGuard } from './loop-guard'
import { QueryObserver, Slot, type ObserverOptions } from './query-observer'
import type { View } from './results'

export type Definitions = readonly (QueryDefinition | undefined)[]

export const idOf = (definition: QueryDefinition | undefined): string =>
  definition ? definition.key.maker + definition.key.name : ''

/** The observers for one list of requests, in its order. Equal requests share one. */
export class Selection {
  private views: readonly View[] = []

  constructor(readonly observers: readonly QueryObserver[]) {}

  /** Returns the same array until a field that was read changes. */
  read(options: ObserverOptions, rendered?: Table): readonly View[] {
    const { observers, views } = this
    let isSame = views.length === observers.length
    for (let index = 0; index < observers.length; index++) {
      isSame = observers[index]!.read(options, rendered) === views[index] && isSame
    }
    if (!isSame) this.views = observers.map((observer) => observer.read(options, rendered))
    return this.views
  }
}

export class ObserverGroup {
  private readonly guard = process.env.NODE_ENV === 'production' ? undefined : new LoopGuard()
  /** The observers and options of the last committed render. */
  private observers: readonly QueryObserver[] = []
  private options: ObserverOptions = {}
  private renderNow: (() => void) | undefined

  /** @param renderSoon Schedules a state update, which React batches across tasks. */
  constructor(
    private readonly connection: Connection,
    private readonly renderSoon: () => void,
  ) {}

  /** For `useSyncExternalStore`. Unsubscribing stops every observer. */
  readonly subscribe = (renderNow: () => void): (() => void) => {
    this.renderNow = renderNow
    return () => this.observers.forEach((observer) => observer.stop())
  }

  select(definitions: Definitions, { keepPrevious }: ObserverOptions): Selection {
    // The usual case, a hook's first render with one request, has nothing to match up.
    if (definitions.length === 1 && this.observers.length === 0) {
      return new Selection([
        new QueryObserver(this.connection, definitions[0], new Slot(), undefined),
      ])
    }
    const ids = definitions.map(idOf)
    const byId = new Map<string, QueryObserver>()
    for (const observer of this.observers) byId.set(idOf(observer.definition), observer)
    // An observer that is no longer wanted hands its slot to the one that takes its place.
    const takenSlots = new Set(ids.map((id) => byId.get(id)?.slot))

    const observers = definitions.map((definition, index) => {
      const known = byId.get(ids[index]!)
      if (known) return known
      const replaced = this.observers[index]
      const slot = replaced && !takenSlots.has(replaced.slot) ? replaced.slot : new Slot()
      const previous = keepPrevious && definition ? replaced?.dataToKeep() : undefined
      const observer = new QueryObserver(this.connection, definition, slot, previous)
      takenSlots.add(slot)
      byId.set(ids[index]!, observer)
      return observer
    })
    return new Selection(observers)
  }

  commit(
    { observers }: Selection,
    definitions: Definitions,
    options: ObserverOptions,
    shown: readonly View[],
  ): void {
    const before = this.observers
    this.observers = observers
    this.options = options
    if (before !== observers && before.length > 0) {
      const kept = new Set(observers)
      const left = before.filter((observer) => !kept.has(observer))
      for (const observer of left) observer.stop()
      this.guard?.check(left)
    }
    observers.forEach((observer, index) => {
      observer.known = shown[index]
      if (observer.firstResult === 'arrived') observer.firstResult = 'shown'
      observer.commit(definitions[index], options, this.onChange)
      this.onChange(observer, false)
    })
    this.guard?.onCommit(observers)
  }

  /** Notes what a render that may suspend asks for, so that the request it replaces is not refetched. */
  noteRender(definition: QueryDefinition): void {
    const subscription = this.observers[0]?.subscription
    if (!subscription) return
    const isLeaving = !isSameKey(definition.key, subscription.query.address)
    if (isLeaving === Boolean(subscription.isLeaving)) return
    subscription.isLeaving = isLeaving
    this.connection.cache.latestLanes.review(subscription.query)
  }

  private readonly onChange = (observer: QueryObserver, isLoss: boolean): void => {
    const hasChanged = this.refresh(observer)
    // The commit of this render fetches a lost result again, or the render throws the crash.
    if (isLoss || observer.query?.crash) this.renderSoon()
    if (!hasChanged && !isLoss) return
    // A synchronous render keeps all components on one value, but walks a long list once for each
    // response. So a first result that no other component shows waits for React's next batch.
    const { query, firstResult } = observer
    const mayWait =
      !isLoss &&
      firstResult !== 'shown' &&
      query &&
      this.connection.cache.listeners.count(query.address.name) === 1
    if (mayWait) this.renderSoon()
    else this.renderNow?.()
  }

  /** Reads the observer's view, and returns whether React has yet to be told about it. */
  private refresh(observer: QueryObserver): boolean {
    const { known } = observer
    try {
      observer.known = observer.read(this.options)
    } catch {
      // `select` has thrown. It will again in the render, where an error boundary can catch it.
      return true
    }
    const hasChanged = observer.known !== known
    if (observer.firstResult === 'awaited' && observer.hasResult()) {
      observer.firstResult = hasChanged ? 'arrived' : 'shown'
    }
    return hasChanged
  }
}
