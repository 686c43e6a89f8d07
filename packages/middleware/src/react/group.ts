/* The observers of one hook. A render selects them, and only a committed one starts or stops any. */
import type { Table } from '../query/table'
import type { Target } from '../query/query-definition'
import type { Connection } from './connection'
import { createLoopGuard } from './loop-guard'
import { createObserver, type Observer, type ObserverOptions, type View } from './observer'

export type Targets = readonly (Target | undefined)[]

export interface Selection {
  /** The same array, until a field that was read changes. */
  read(rendered?: Table): readonly View[]
  /** Throws what a load has thrown, for an error boundary. */
  rethrow(): void
  commit(targets: Targets, options: ObserverOptions, shown: readonly View[]): void
}

export interface Group {
  select(targets: Targets, options: ObserverOptions): Selection
  /** Takes the way to render at once. The undo stops every observer. */
  subscribe(renderNow: () => void): () => void
}

export function createGroup(connection: Connection, renderSoon: () => void): Group {
  const guard = process.env.NODE_ENV === 'production' ? undefined : createLoopGuard()
  let active = new Map<string, Observer>()
  let inOrder: readonly Observer[] = []
  /** The view of each observer that React has, or has been told of. */
  let known = new Map<Observer, View | undefined>()
  let renderNow: (() => void) | undefined

  function hear(observer: Observer, isLoss: boolean): void {
    const view = observer.read()
    const hasChanged = view !== known.get(observer)
    known.set(observer, view)
    if (isLoss) renderNow?.()
    if (isLoss || hasChanged || observer.loader?.crash) renderSoon()
  }

  function select(targets: Targets, options: ObserverOptions): Selection {
    const byId = new Map<string, Observer>()
    const observers = targets.map((target, index) => {
      const id = target?.id ?? ''
      const previous = options.keepPrevious && target ? inOrder[index]?.leftover() : undefined
      const observer =
        byId.get(id) ?? active.get(id) ?? createObserver(connection, target, options, previous)
      byId.set(id, observer)
      return observer
    })
    let views: readonly View[] = []

    return {
      read(rendered) {
        const next = observers.map((observer) => observer.read(rendered))
        if (next.some((view, index) => view !== views[index])) views = next
        return views
      },

      rethrow() {
        for (const { loader } of observers) if (loader?.crash) throw loader.crash.error
      },

      commit(latest, latestOptions, shown) {
        known = new Map(observers.map((observer, index) => [observer, shown[index]]))
        for (const observer of inOrder) if (!known.has(observer)) observer.stop()
        active = byId
        inOrder = observers
        observers.forEach((observer, index) => {
          observer.commit(latest[index], latestOptions, (isLoss) => hear(observer, isLoss))
          hear(observer, false)
        })
        guard?.(
          latest.filter((target) => target !== undefined),
          connection.table(),
        )
      },
    }
  }

  return {
    select,
    subscribe(listener) {
      renderNow = listener
      return () => inOrder.forEach((observer) => observer.stop())
    },
  }
}
