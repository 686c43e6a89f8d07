/*
 * The runs of one request, shared by all who watch it.
 *
 * - Runs never overlap. A trigger during a run is dropped, except an invalidation that the run
 *   may have missed.
 * - A trigger that comes too soon after a failure is kept until its time.
 * - Only a watcher's first run may come from the cache.
 */
import type { FinalAction } from '../../actions/lifecycle'
import { markRequest } from '../../actions/marks'
import type { RequestAction, RequestHandle } from '../../actions/request-action'
import type { ActiveRequest, PluginStore } from '../../engine/plugin'
import { startTimer } from '../../engine/timers'
import { createPace } from './pace'
import { isPageHidden, type PageEvent } from './page'

/** When a watched request runs again. */
export interface WatchOptions {
  /** Milliseconds from the end of one run to the next. Paused while the page is hidden. */
  every?: number | undefined
  /** When the user comes back to the page, at most once in five seconds. */
  onFocus?: boolean | undefined
  /** When the browser is online again. */
  onReconnect?: boolean | undefined
}

type Trigger = 'first run' | 'poll' | 'invalidated' | 'refetch' | PageEvent

export interface Poller {
  readonly action: RequestAction
  readonly watchers: ReadonlySet<WatchOptions>
  /** When its last run began, by `Date.now()`. */
  readonly ranAt: number
  add(watcher: WatchOptions): void
  /** The last watcher to go aborts the run in flight. */
  remove(watcher: WatchOptions): void
  trigger(why: Trigger): void
  invalidate(): void
  hear(event: PageEvent): void
  /** Forgets the triggers that it has kept. */
  reset(): void
}

const FOCUS_THROTTLE = 5000

/** How a poller hears of the request that it has dispatched. */
interface Run {
  started(): void
  attempted(request: ActiveRequest): void
}

const RUN = /* @__PURE__ */ Symbol('run')

// Only this file writes under its symbol.
export const runOf = ({ marks }: ActiveRequest): Run | undefined => marks[RUN] as Run | undefined

export function createPoller(action: RequestAction, store: PluginStore): Poller {
  const watchers = new Set<WatchOptions>()
  const pace = createPace()
  let timer: ReturnType<typeof setTimeout> | undefined
  let handle: RequestHandle | undefined
  let isRunning = false
  /** The trigger that waits for its time. */
  let kept: Trigger | undefined
  /** Whether its tags were invalidated since its last attempt began. */
  let isOutdated = false
  /** Whether a poll came due while the page was hidden. */
  let isOverdue = false
  let focusedAt = -Infinity

  const wants = (option: keyof WatchOptions): boolean =>
    Array.from(watchers).some((watcher) => watcher[option])

  function trigger(why: Trigger): void {
    if (isRunning || watchers.size === 0) return
    if (pace.untilAllowed() === 0) return run(why)
    kept ??= why
    schedule()
  }

  function run(why: Trigger): void {
    clearTimeout(timer)
    isRunning = true
    isOverdue = false
    kept = undefined
    poller.ranAt = Date.now()

    let hasAttempted = false
    const own: Run = {
      started() {
        isOutdated = false
      },
      attempted(request) {
        if (!hasAttempted) request.report({ type: 'note', text: `Watch: ${why}` })
        hasAttempted = true
        isOutdated = false
      },
    }
    function finish(final?: FinalAction): void {
      // A run that joined another under `dedupe` stays outdated. One that was skipped would be again.
      if (final?.error && final.payload.kind === 'skipped') isOutdated = false
      isRunning = false
      handle = undefined
      pace.record(final)
      if (isOutdated) trigger('invalidated')
      else schedule()
    }

    try {
      const marks = { read: true, fresh: why !== 'first run', [RUN]: own }
      handle = store.dispatch(markRequest(action, marks))
    } catch (error) {
      isOutdated = false
      finish()
      throw error
    }
    handle.then(finish, (error: unknown) => {
      finish()
      // Nobody else holds the handle, and a bug in the app must show.
      throw error
    })
    // STARTED itself may have stopped the last watcher.
    if (watchers.size === 0) handle.abort()
  }

  /** Sets the timer by the trigger that is kept, or by the watchers that it has now. */
  function schedule(): void {
    clearTimeout(timer)
    if (isRunning || watchers.size === 0) return
    const why = kept
    if (why) {
      timer = startTimer(() => run(why), pace.untilAllowed())
      return
    }
    let every = Infinity
    for (const watcher of watchers) every = Math.min(every, watcher.every ?? Infinity)
    timer = startTimer(poll, pace.untilPoll(every))
  }

  function poll(): void {
    if (isPageHidden()) isOverdue = true
    else run('poll')
  }

  const poller = {
    action,
    watchers,
    ranAt: Date.now(),
    trigger,

    add(watcher: WatchOptions): void {
      watchers.add(watcher)
    },

    remove(watcher: WatchOptions): void {
      watchers.delete(watcher)
      isOverdue = false
      schedule()
      if (watchers.size === 0) handle?.abort()
    },

    invalidate(): void {
      isOutdated = true
      // Deferred, so that the cache has dropped its entries, and many tags make one run.
      void Promise.resolve().then(() => isOutdated && trigger('invalidated'))
    },

    hear(event: PageEvent): void {
      if (isRunning) return
      if (event === 'reconnect') {
        if (wants('onReconnect')) trigger(event)
      } else if (isOverdue) {
        trigger('poll')
      } else if (wants('onFocus') && Math.abs(Date.now() - focusedAt) >= FOCUS_THROTTLE) {
        focusedAt = Date.now()
        trigger(event)
      }
    },

    reset(): void {
      isOutdated = false
      kept = undefined
      pace.forgetRetryAfter()
      schedule()
    },
  }
  return poller
}
