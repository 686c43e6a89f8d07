import type { PluginStore } from '../../engine/plugin'
import { createTagIndex } from '../../engine/tags'
import { isPageHidden, subscribeToFocus, subscribeToReconnect } from '../../values/page-events'
import { Poller, type Job } from './poller'
import type { WatchOptions } from './subscribers'

/** Subscribes to the app's focus and connection. Returns an unsubscribe function. */
export type AppEventSource = (notify: (event: 'focus' | 'blur' | 'reconnect') => void) => () => void

const subscribeToBrowser: AppEventSource = (notify) => {
  const unsubscribeFromFocus = subscribeToFocus(() => notify('focus'))
  const unsubscribeFromReconnect = subscribeToReconnect(() => notify('reconnect'))
  return () => {
    unsubscribeFromFocus()
    unsubscribeFromReconnect()
  }
}

/** The pollers of one store. It passes on what concerns them all: tags, focus, reconnects and resets. */
export class Pollers {
  /** The pollers that have subscribers. The app's events are listened to only while there are some. */
  readonly active = new Set<Poller>()
  private readonly tags = createTagIndex()
  /** Each open poller, with the function that takes it out of `tags`. */
  private readonly all = new Map<Poller, () => void>()
  private unsubscribes: ((() => void) | undefined)[] = []
  private isBlurred = false
  private ticks = 1

  constructor(
    private readonly store: PluginStore,
    private readonly source: AppEventSource = subscribeToBrowser,
  ) {}

  /** Creates a poller. Until it is closed, it gets invalidations and resets even without subscribers. */
  open(job: Job): Poller {
    const poller = new Poller(job, this)
    this.all.set(poller, this.tags.add(job.action.meta.request.tags, poller.invalidate))
    return poller
  }

  close(poller: Poller): void {
    this.all.get(poller)?.()
    this.all.delete(poller)
  }

  subscribe(poller: Poller, options: WatchOptions): void {
    if (this.unsubscribes.length === 0) this.listen()
    this.active.add(poller)
    poller.subscribe(options)
  }

  unsubscribe(poller: Poller, options: WatchOptions): void {
    poller.unsubscribe(options)
    if (poller.subscribers.count === 0) this.active.delete(poller)
    if (this.active.size === 0) for (const stop of this.unsubscribes.splice(0)) stop?.()
  }

  /** A number that is higher at each call. Events are ordered by it, since clocks are too coarse. */
  tick(): number {
    return ++this.ticks
  }

  isHidden(): boolean {
    return this.source === subscribeToBrowser ? isPageHidden() : this.isBlurred
  }

  invalidate(tags?: readonly string[]): void {
    this.tags.invalidate(tags)
  }

  reset(): void {
    for (const poller of [...this.all.keys()]) poller.reset()
  }

  private listen(): void {
    const reconnect = (): void => [...this.all.keys()].forEach((poller) => poller.onReconnect())
    this.isBlurred = false
    this.unsubscribes = [
      this.store.subscribeToReconnect?.(reconnect),
      this.source((event) => {
        if (event === 'reconnect') return reconnect()
        this.isBlurred = event === 'blur'
        if (event === 'focus') for (const poller of [...this.active]) poller.onFocus()
      }),
    ]
  }
}
