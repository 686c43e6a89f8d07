/* The pollers of one store, and what reaches them all: tags, the page's events and a reset. */
import { createCommand, type Command } from '../../engine/commands'
import type { PluginStore } from '../../engine/plugin'
import { createTagIndex } from '../../engine/tags'
import type { LaneTracker } from './lanes'
import { subscribeToFocus, subscribeToReconnect } from '../../values/page-events'
import { createPoller, type Job, type PageEvent, type Poller, type WatchOptions } from './poller'
import { keyOf } from '../result-key'

export const USE_SERVICE = 'courier/results'

export interface WatchService {
  readonly store: PluginStore
  readonly lanes: LaneTracker
  /**
   * The `/react` entry may have a copy of its own, which would not know this entry's creators.
   * For the same reason, the keeper of the store's results is kept here.
   */
  readonly keyOf: typeof keyOf
  keeper?: unknown
  /** When any tag was last invalidated, by `Date.now()`. */
  readonly invalidatedAt: number
  /** The user's session. Each reset begins a new one. */
  readonly session: { readonly since: number }
  /** A poller that hears of invalidations and resets until it is closed, watched or not. */
  open(job: Job): Poller
  close(poller: Poller): void
  add(poller: Poller, watcher: WatchOptions): void
  remove(poller: Poller, watcher: WatchOptions): void
  /** The pollers that have watchers. */
  watched(): Poller[]
  invalidate(tags?: readonly string[]): void
  reset(): void
}

/** How results reach the plugin. They bring their own code, so plain watchers don't pay for it. */
export const withWatchService = <Result>(use: (service: WatchService) => Result): Command<Result> =>
  createCommand(USE_SERVICE, use, 'watchPlugin()')

function listenToPage(onEvent: (event: PageEvent) => void): () => void {
  const stopFocus = subscribeToFocus(() => onEvent('focus'))
  const stopReconnect = subscribeToReconnect(() => onEvent('reconnect'))
  return () => {
    stopFocus()
    stopReconnect()
  }
}

export function createWatchService(store: PluginStore, lanes: LaneTracker): WatchService {
  const index = createTagIndex()
  const untags = new Map<Poller, () => void>()
  const watched = new Set<Poller>()
  let stopListening: (() => void) | undefined

  const service = {
    store,
    lanes,
    keyOf,
    invalidatedAt: -Infinity,
    session: { since: -Infinity },
    watched: () => [...watched],

    open(job: Job): Poller {
      const poller = createPoller(job)
      untags.set(poller, index.add(job.action.meta.request.tags, poller.invalidate))
      return poller
    },

    close(poller: Poller): void {
      untags.get(poller)?.()
      untags.delete(poller)
    },

    add(poller: Poller, watcher: WatchOptions): void {
      watched.add(poller)
      stopListening ??= listenToPage((event) => [...watched].forEach((each) => each.hear(event)))
      poller.add(watcher)
    },

    remove(poller: Poller, watcher: WatchOptions): void {
      poller.remove(watcher)
      if (poller.watchers.size === 0) watched.delete(poller)
      if (watched.size > 0) return
      stopListening?.()
      stopListening = undefined
    },

    invalidate(tags?: readonly string[]): void {
      service.invalidatedAt = Date.now()
      index.invalidate(tags)
    },

    reset(): void {
      service.session = { since: Date.now() }
      for (const poller of [...untags.keys()]) poller.reset()
    },
  }
  return service
}
