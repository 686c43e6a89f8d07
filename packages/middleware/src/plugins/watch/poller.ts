import type { RequestAction } from '../../actions/request-action'
import type { ActiveRequest, PluginStore } from '../../engine/plugin'

/** When a watched request runs again. */
export interface WatchOptions {
  /** Milliseconds from the end of one run to the next. Paused while the page is hidden. */
  every?: number
  /** When the user comes back to the page. */
  onFocus?: boolean
  /** When the browser is online again. */
  onReconnect?: boolean
}

/** The runs of one request, shared by all who watch it. They never overlap. */
export interface Poller {
  readonly watchers: Set<WatchOptions>
  /** Runs it now for a new watcher, unless it is running. Only this run may come from the cache. */
  start(): void
  /** Runs it as soon as the run that may have missed the change has ended. */
  invalidate(): void
  /** Hears of each attempt. One of its own misses no earlier change. */
  sending(request: ActiveRequest): void
  /** Sets the timer by the watchers that it has now. */
  schedule(): void
  stop(): void
}

const isHidden = (): boolean => Boolean(globalThis.document?.hidden)

export function createPoller(action: RequestAction, store: PluginStore): Poller {
  const { request } = action.meta
  const freshAction = request.cache
    ? { ...action, meta: { ...action.meta, request: { ...request, cache: { ttl: 0 } } } }
    : action
  const watchers = new Set<WatchOptions>()
  let timer: ReturnType<typeof setTimeout> | undefined
  let abort: (() => void) | undefined
  /** Why it is running, until devtools has been told. */
  let reason: string | undefined
  let isRunning = false
  let isOutdated = false
  let isOverdue = false

  function run(why: string, next = freshAction): void {
    if (isRunning || !watchers.size) return
    clearTimeout(timer)
    isRunning = true
    reason = why
    isOutdated = isOverdue = false
    try {
      const handle = store.dispatch(next)
      abort = handle.abort
      // STARTED itself may have stopped the last watcher.
      if (!watchers.size) abort()
      void handle.finally(finish)
    } catch (error) {
      finish()
      throw error
    }
  }

  function finish(): void {
    isRunning = false
    if (isOutdated) run('invalidated')
    else schedule()
  }

  function schedule(): void {
    clearTimeout(timer)
    const every = Math.min(...Array.from(watchers, (watcher) => watcher.every ?? Infinity))
    if (isRunning || every >= 2 ** 31) return
    timer = setTimeout(() => (isHidden() ? (isOverdue = true) : run('poll')), every)
  }

  function onEvent({ type }: Event): void {
    const wants = (trigger: keyof WatchOptions): boolean =>
      [...watchers].some((watcher) => watcher[trigger])
    if (type === 'online' ? wants('onReconnect') : !isHidden() && (isOverdue || wants('onFocus')))
      run(type)
  }

  function listen(method: 'addEventListener' | 'removeEventListener'): void {
    globalThis.document?.[method]('visibilitychange', onEvent)
    for (const type of ['focus', 'online']) globalThis[method]?.(type, onEvent)
  }
  listen('addEventListener')

  return {
    watchers,
    start: () => run('first run', action),
    schedule,
    invalidate() {
      isOutdated = true
      // Deferred, so that the cache has dropped its entries, and many tags make one run.
      void Promise.resolve().then(() => isOutdated && run('invalidated'))
    },
    sending(sent) {
      if (sent.action !== action && sent.action !== freshAction) return
      if (reason) sent.report({ type: 'note', text: `Watch: ${reason}` })
      reason = undefined
      isOutdated = false
    },
    stop() {
      clearTimeout(timer)
      listen('removeEventListener')
      abort?.()
    },
  }
}
