/*
 * The runs of one request, shared by all who watch it.
 *
 * - Runs never overlap. A trigger during a run is dropped, except an invalidation or a refetch
 *   that the run may have missed.
 * - A trigger that comes too soon after a failure is kept until its time.
 * - Only a watcher's first run may come from the cache.
 */
import type { FinalAction } from '../../actions/lifecycle'
import type { RequestMarks } from '../../actions/marks'
import type { RequestAction } from '../../actions/request-action'
import type { ActiveRequest } from '../../engine/plugin'
import { startTimer } from '../../engine/timers'
import { createPace } from './backoff'
import { isPageHidden } from '../../values/page-events'

/** When a watched request runs again. */
export interface WatchOptions {
  /** Milliseconds from the end of one run to the next. Paused while the page is hidden. */
  every?: number | undefined
  /** When the user comes back to the page, at most once in five seconds. */
  onFocus?: boolean | undefined
  /** When the browser is online again. */
  onReconnect?: boolean | undefined
}

export type PageEvent = 'focus' | 'reconnect'

type Trigger = 'first run' | 'poll' | 'invalidated' | 'refetch' | PageEvent

/** A run under way, such as a request's handle. Without a final action, it has failed. */
export type Run = PromiseLike<FinalAction | undefined> & { abort(): void }

/** What a poller runs. */
export interface Job {
  /** The request that a run begins with. */
  readonly action: RequestAction
  /** Begins a run, whose first request must carry these marks. */
  start(marks: RequestMarks): Run
  /** Hears that `isBusy` may have changed. */
  onChange?(): void
  /** Hears that the last watcher has gone, or the user has. */
  onGiveUp?(): void
}

export interface Poller {
  readonly job: Job
  readonly watchers: ReadonlySet<WatchOptions>
  /** When its last run began, by `Date.now()`. */
  readonly ranAt: number
  /** Whether its last success has been invalidated. Unknown before either has happened. */
  readonly isStale: boolean | undefined
  /** Whether a run is under way, or waits for its time. */
  isBusy(): boolean
  /** Whether a run would have to wait, after failures. */
  isBackingOff(): boolean
  add(watcher: WatchOptions): void
  /** The last watcher to go aborts the run in flight. */
  remove(watcher: WatchOptions): void
  trigger(why: Trigger): void
  /** Resolves when the run that is under way or waiting has ended, or was given up. */
  whenEnded(): Promise<void>
  /** Resolves when a run that was sent after this call has ended, or was given up. */
  refetch(): Promise<void>
  invalidate(): void
  hear(event: PageEvent): void
  /** Gives up its run, and forgets the triggers that it has kept. */
  reset(): void
}

const FOCUS_THROTTLE = 5000

/** How a poller hears of the request that it has dispatched. */
interface RunListener {
  started(): void
  attempted(request: ActiveRequest): void
}

const LISTENER = /* @__PURE__ */ Symbol('run')

// Only this file writes under its symbol.
export const listenerOf = ({ marks }: ActiveRequest): RunListener | undefined =>
  marks[LISTENER] as RunListener | undefined

export function createPoller(job: Job): Poller {
  const watchers = new Set<WatchOptions>()
  const pace = createPace()
  const awaitingEnd: (() => void)[] = []
  let timer: ReturnType<typeof setTimeout> | undefined
  /** The run under way. It is new until the code that set it off has returned. */
  let current: { run?: Run; isNew: boolean } | undefined
  /** The trigger that waits for its time. */
  let kept: Trigger | undefined
  /** Whether it was invalidated or refetched since its last attempt began. */
  let isOutdated = false
  /** Whether a poll came due while the page was hidden. */
  let isOverdue = false
  let focusedAt = -Infinity

  const isBusy = (): boolean => Boolean(current ?? kept)
  const wants = (option: keyof WatchOptions): boolean =>
    Array.from(watchers).some((watcher) => watcher[option])

  function trigger(why: Trigger): void {
    if (current || watchers.size === 0) return
    if (pace.untilAllowed() === 0) return run(why)
    kept ??= why
    schedule()
  }

  function run(why: Trigger): void {
    const own: typeof current = { isNew: true }
    clearTimeout(timer)
    current = own
    isOverdue = false
    kept = undefined
    poller.ranAt = Date.now()
    void Promise.resolve().then(() => (own.isNew = false))

    try {
      own.run = job.start({ read: true, fresh: why !== 'first run', [LISTENER]: listenTo(why) })
    } catch (error) {
      isOutdated = false
      if (current === own) finish()
      throw error
    }
    own.run.then(
      (final) => current === own && finish(final),
      (error: unknown) => {
        if (current === own) finish()
        // Nobody else holds the handle, and a bug in the app must show.
        throw error
      },
    )
    // STARTED itself may have stopped the last watcher.
    if (current !== own) own.run.abort()
    job.onChange?.()
  }

  function listenTo(why: Trigger): RunListener {
    let hasAttempted = false
    return {
      started() {
        isOutdated = false
      },
      attempted(request) {
        if (!hasAttempted) request.report({ type: 'note', text: `Watch: ${why}` })
        hasAttempted = true
        isOutdated = false
      },
    }
  }

  function finish(final?: FinalAction): void {
    // A run that joined another under `dedupe` stays outdated. One that was skipped would be again.
    if (final?.error && final.payload.kind === 'skipped') isOutdated = false
    if (final && !final.error) poller.isStale = isOutdated
    pace.record(final)
    endRun()
    if (isOutdated) trigger('invalidated')
    else schedule()
  }

  function endRun(): void {
    current = undefined
    kept = undefined
    for (const resolve of awaitingEnd.splice(0)) resolve()
  }

  function giveUp(): void {
    const run = current?.run
    isOutdated = false
    endRun()
    schedule()
    job.onGiveUp?.()
    run?.abort()
  }

  /** Sets the timer by the trigger that is kept, or by the watchers that it has now. */
  function schedule(): void {
    clearTimeout(timer)
    const why = kept
    if (why) {
      timer = startTimer(() => run(why), pace.untilAllowed())
    } else if (!current) {
      let every = Infinity
      for (const watcher of watchers) every = Math.min(every, watcher.every ?? Infinity)
      if (every < Infinity) timer = startTimer(poll, pace.untilPoll(every))
    }
    job.onChange?.()
  }

  function poll(): void {
    if (isPageHidden()) isOverdue = true
    else run('poll')
  }

  const whenEnded = (): Promise<void> =>
    new Promise((resolve) => (isBusy() ? awaitingEnd.push(resolve) : resolve()))

  const poller = {
    job,
    watchers,
    ranAt: Date.now(),
    isStale: undefined as boolean | undefined,
    isBusy,
    isBackingOff: () => pace.untilAllowed() > 0,
    trigger,
    whenEnded,

    add(watcher: WatchOptions): void {
      watchers.add(watcher)
      schedule()
    },

    remove(watcher: WatchOptions): void {
      watchers.delete(watcher)
      isOverdue = false
      if (watchers.size > 0) schedule()
      else giveUp()
    },

    async refetch(): Promise<void> {
      if (current && !current.isNew) {
        isOutdated = true
        await whenEnded()
      } else {
        trigger('refetch')
      }
      await whenEnded()
    },

    invalidate(): void {
      isOutdated = true
      poller.isStale = true
      // Deferred, so that the cache has dropped its entries, and many tags make one run.
      void Promise.resolve().then(() => isOutdated && trigger('invalidated'))
    },

    hear(event: PageEvent): void {
      if (current) return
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
      // It counts as a failure: an app that signs out at each 401 would else never rest.
      if (current) pace.record(undefined)
      pace.forgetRetryAfter()
      giveUp()
    },
  }
  return poller
}
