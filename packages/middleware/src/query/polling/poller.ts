/*
 * Decides when one request is sent, for all of its subscribers. Queries and `watchRequest` both use it.
 *
 *   idle    → running   a trigger
 *   idle    → waiting   a trigger during a backoff
 *   waiting → running   the backoff has passed, or was cleared
 *   running → idle      the run ends. If it is outdated, that is the next trigger.
 *   any     → idle      the last subscriber leaves, or a reset. The run is aborted.
 *
 * Runs never overlap. A trigger during a run is dropped, unless the response may be too old for it:
 * an invalidation or a refetch after the request was sent makes the run outdated.
 */
import type { FinalAction } from '../../actions/lifecycle'
import type { RequestAction } from '../../actions/request-action'
import { startTimer } from '../../engine/timers'
import { readRetryAfter } from '../../http/retry-after'
import { Backoff } from './backoff'
import { Run, type RunOwner, type Trigger } from './run'
import { Subscribers, type WatchOptions } from './subscribers'

/** What a poller runs. */
export interface Job {
  /** The request that a run begins with. */
  readonly action: RequestAction
  /** Sends the run's requests, and calls `run.end` when they have ended. */
  start(run: Run): void
  onStateChange?(): void
  onInvalidate?(): void
  /** Is called when a run is aborted because no subscriber is left to want it. */
  onCancel?(): void
}

type State =
  | { name: 'idle' }
  | { name: 'waiting'; trigger: Trigger }
  | { name: 'running'; trigger: Trigger; run: Run }

const IDLE: State = { name: 'idle' }

const FOCUS_THROTTLE = 5000

export class Poller implements RunOwner {
  state: State = IDLE
  /** When its last run began, by `Date.now()`. */
  ranAt = Date.now()
  readonly subscribers = new Subscribers()
  readonly backoff = new Backoff()
  private timer: ReturnType<typeof setTimeout> | undefined
  private awaitingEnd: ((wasAborted: boolean) => void)[] = []
  /** Whether it was invalidated or refetched since its request was last sent. */
  private isOutdated = false
  /** Whether a poll became due while the page was hidden. */
  private isOverdue = false
  private focusedAt = -Infinity

  constructor(
    readonly job: Job,
    private readonly host: { isHidden(): boolean; tick(): number },
  ) {}

  subscribe(options: WatchOptions): void {
    this.subscribers.change(options, 1)
    if (options.every) this.schedule()
  }

  unsubscribe(options: WatchOptions): void {
    this.subscribers.change(options, -1)
    if (options.every) this.schedule()
    if (this.subscribers.count === 0) this.cancel()
  }

  trigger(trigger: Trigger, followsRun = false): void {
    const { state } = this
    if (this.subscribers.count === 0) return
    // Loading a next page refreshes none of the others.
    if (state.name !== 'idle' && state.trigger === 'next page') this.isOutdated = true
    if (state.name === 'running') return
    const first = state.name === 'waiting' ? state.trigger : trigger
    if (this.backoff.untilAllowed() === 0) this.run(first, followsRun)
    else this.enter({ name: 'waiting', trigger: first })
  }

  /** Resolves when the current or waiting run is over, with whether it was aborted. */
  whenEnded(): Promise<boolean> {
    if (this.state.name === 'idle') return Promise.resolve(false)
    return new Promise((resolve) => this.awaitingEnd.push(resolve))
  }

  /** Resolves when a run that was sent after this call is over. */
  async refetch(): Promise<void> {
    const { state } = this
    const isTooOld =
      state.name !== 'idle' &&
      (state.trigger === 'next page' || (state.name === 'running' && !state.run.isNew))
    if (isTooOld) {
      this.isOutdated = true
      await this.whenEnded()
    } else {
      this.trigger('refetch')
    }
    await this.whenEnded()
  }

  readonly invalidate = (): void => {
    this.isOutdated = true
    this.job.onInvalidate?.()
    // This is deferred, so that the HTTP cache has dropped its entries, and many tags cause one run.
    void Promise.resolve().then(() => this.isOutdated && this.trigger('invalidated'))
  }

  onFocus(): void {
    if (this.state.name === 'running') return
    if (this.isOverdue) return this.trigger('poll')
    if (!this.subscribers.onFocus || Math.abs(Date.now() - this.focusedAt) < FOCUS_THROTTLE) return
    this.focusedAt = Date.now()
    this.trigger('focus')
  }

  onReconnect(): void {
    this.clearBackoff()
    if (this.subscribers.onReconnect) this.trigger('reconnect')
  }

  clearBackoff(): void {
    const { state, backoff } = this
    backoff.clear()
    if (state.name === 'waiting' && backoff.untilAllowed() === 0) this.run(state.trigger)
    else this.schedule()
  }

  /** Aborts the run, and drops a waiting trigger. */
  cancel(): void {
    const wasRunning = this.state.name === 'running'
    this.abort()
    if (wasRunning) this.job.onCancel?.()
  }

  reset(): void {
    const { state, backoff } = this
    if (state.name === 'running') backoff.record(true, state.run.retryAfter)
    backoff.reset(state.name === 'running')
    this.abort()
  }

  onSend(run: Run): void {
    if (run.isOver) return
    if (run.trigger !== 'next page') this.isOutdated = false
    run.sentAt = this.host.tick()
  }

  onEnd(final: FinalAction | undefined): void {
    const wasSkipped = final?.error === true && final.payload.kind === 'skipped'
    // An abort counts as a failure. An app that aborts and invalidates at each failure would loop.
    const hasFailed = !final || (final.error === true && !wasSkipped)
    this.backoff.record(hasFailed, readRetryAfter(final?.meta.headers))
    this.becomeIdle(false)
    if (this.isOutdated && final && !wasSkipped) this.trigger('invalidated', true)
  }

  private run(trigger: Trigger, followsRun = false): void {
    const run = new Run(trigger, this)
    this.isOverdue = false
    this.ranAt = Date.now()
    // Under `dedupe` it may join a request that was sent earlier, though not before the last run ended.
    if (followsRun || this.job.action.meta.request.concurrency !== 'dedupe') this.onSend(run)
    this.enter({ name: 'running', trigger, run })
    try {
      this.job.start(run)
    } catch (error) {
      run.end()
      throw error
    }
  }

  private abort(): void {
    const { state } = this
    this.isOutdated = false
    this.isOverdue = false
    this.becomeIdle(true)
    if (state.name === 'running') state.run.abort()
  }

  private becomeIdle(wasAborted: boolean): void {
    for (const resolve of this.awaitingEnd.splice(0)) resolve(wasAborted)
    this.enter(IDLE)
  }

  private enter(state: State): void {
    this.state = state
    this.schedule()
    this.job.onStateChange?.()
  }

  /** Sets the timer for the waiting trigger, or for the next poll. */
  private schedule(): void {
    const { state, backoff } = this
    clearTimeout(this.timer)
    if (state.name === 'waiting') {
      this.timer = startTimer(() => this.run(state.trigger), backoff.untilAllowed())
    } else if (state.name === 'idle') {
      const every = this.subscribers.shortestInterval()
      if (every < Infinity) this.timer = startTimer(() => this.poll(), backoff.untilPoll(every))
    }
  }

  private poll(): void {
    if (this.host.isHidden()) this.isOverdue = true
    else this.run('poll')
  }
}
