/* The results of one store: who wants each, whether it must be loaded, and when it goes. */
import type { WatchOptions } from './watch/poller'
import type { WatchService } from './watch/service'
import { createLoader, type Loader } from './query'
import { DROP, tableOf } from './reducer'
import { createSweeper } from './garbage-collector'
import { entriesOf } from './table'
import type { Target } from './query-definition'

/** Somebody's wish for a result. The last to leave aborts its run. */
export interface Interest {
  readonly loader: Loader
  leave(): void
}

export interface Keeper {
  readonly service: WatchService
  /** Hears the name of each result whose loader may have changed. */
  readonly listeners: Set<(name: string) => void>
  /** The target's loader, if anybody has wanted it lately. */
  peek(target: Target): Loader | undefined
  /** Whether its result is a success, younger than `freshFor`, and not invalidated. */
  isFresh(target: Target, freshFor: number): boolean
  /** Keeps the result, and loads it again on the watcher's triggers. It sends nothing yet. */
  join(target: Target, watcher: WatchOptions): Interest
  /** Has a result that came from elsewhere go too, if it stays unused. */
  notice(name: string): void
}

export function keeperOf(service: WatchService): Keeper {
  service.keeper ??= createKeeper(service)
  // Only this function sets it.
  return service.keeper as Keeper
}

function createKeeper(service: WatchService): Keeper {
  const { store } = service
  const listeners: Keeper['listeners'] = new Set()
  const loaders = new Map<string, Loader[]>()
  const announce = (name: string): void => listeners.forEach((listener) => listener(name))

  const sweeper = createSweeper((names) => {
    for (const name of names) {
      loaders.get(name)?.forEach(({ poller }) => service.close(poller))
      loaders.delete(name)
    }
    store.dispatch({ type: DROP, payload: names })
  })
  for (const { name } of entriesOf(tableOf(store.getState()))) sweeper.notice(name)

  const peek = ({ key, id }: Target): Loader | undefined =>
    loaders.get(key.name)?.find(({ target }) => target.id === id)

  function open(target: Target): Loader {
    const { name } = target.key
    const loader = createLoader(service, target, announce)
    loaders.set(name, [...(loaders.get(name) ?? []), loader])
    return loader
  }

  return {
    service,
    listeners,
    peek,
    notice: sweeper.notice,

    isFresh(target, freshFor) {
      const { at, error, isPartial } = target.find(tableOf(store.getState())) ?? {}
      const loader = peek(target)
      if (at === undefined || error || isPartial || loader?.crash) return false
      // Nobody knew the tags of a result from elsewhere, so any invalidation may have meant it.
      const isStale = loader?.poller.isStale ?? at <= service.invalidatedAt
      // A server's clock may be ahead.
      return !isStale && Math.abs(Date.now() - at) < freshFor
    },

    join(target, watcher) {
      const release = sweeper.hold(target.key.name)
      const loader = peek(target) ?? open(target)
      loader.target = target
      service.add(loader.poller, watcher)
      return {
        loader,
        leave() {
          release()
          service.remove(loader.poller, watcher)
        },
      }
    },
  }
}
