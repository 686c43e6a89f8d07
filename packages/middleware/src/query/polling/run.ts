import type { FinalAction } from '../../actions/lifecycle'
import { markRequest, type RequestMarks } from '../../actions/marks'
import type { RequestAction, RequestHandle } from '../../actions/request-action'
import type { ActiveRequest, PluginStore } from '../../engine/plugin'
import { readRetryAfter } from '../../http/retry-after'

/** Why a run starts. Devtools shows it as a note. */
export type Trigger =
  'first run' | 'poll' | 'focus' | 'reconnect' | 'invalidated' | 'refetch' | 'next page'

/** What a run reports to its poller. */
export interface RunOwner {
  /** Is called when the response to come will be at least as new as this moment. */
  onSend(run: Run): void
  onEnd(final: FinalAction | undefined): void
}

const RUN = /* @__PURE__ */ Symbol('run')

/** The run that a request belongs to. Only this file writes under the symbol. */
export const runOf = ({ marks }: ActiveRequest): Run | undefined => marks[RUN] as Run | undefined

export const SWALLOWED_RESULT =
  "A middleware before Courier's returns nothing. Make it return next(action), or put Courier's first."

/** One turn of a poller: one request, or one for each page of a list. */
export class Run {
  /** Set once it has ended or was aborted. Nothing of it may be stored from then on. */
  isOver = false
  /** Whether the code that triggered it is still running, so that nothing can have changed since. */
  isNew = true
  /** Its current request, unless that was skipped or joined a duplicate. */
  request: ActiveRequest | undefined
  /** Whether a newer request in a `latest` lane has aborted that request. */
  wasSuperseded = false
  /** The tick (see `Pollers.tick`) at which its first request was last sent. It is unknown if that joined a duplicate. */
  sentAt: number | undefined
  /** What the server asked for. It is known before the FAILURE, on which the app may reset. */
  retryAfter: number | undefined
  /** Stops what the run is waiting for. */
  cancelStep: (() => void) | undefined
  private firstAction: RequestAction | undefined
  private isOnFirstAction = true
  private hasAttempted = false

  constructor(
    readonly trigger: Trigger,
    private readonly owner: RunOwner,
  ) {
    void Promise.resolve().then(() => (this.isNew = false))
  }

  /** Only a first run or a next page may be answered by the HTTP cache. */
  get needsFresh(): boolean {
    return this.trigger !== 'first run' && this.trigger !== 'next page'
  }

  /** Dispatches a request, which is aborted with the run. */
  dispatch(store: PluginStore, action: RequestAction, marks: RequestMarks): RequestHandle {
    this.firstAction ??= action
    this.isOnFirstAction = action === this.firstAction
    this.request = undefined
    this.wasSuperseded = false
    const handle = store.dispatch(
      markRequest(action, Object.assign({ read: true, [RUN]: this }, marks)),
    )
    if (!handle?.abort) throw new TypeError(SWALLOWED_RESULT)
    this.cancelStep = handle.abort
    // A reaction to STARTED may have aborted the run.
    if (this.isOver) handle.abort()
    return handle
  }

  onStart(request: ActiveRequest): void {
    this.request = request
    if (this.isOnFirstAction) this.owner.onSend(this)
    request.onEnd((outcome) => {
      this.retryAfter = readRetryAfter(outcome.reply?.headers)
      this.wasSuperseded = !outcome.ok && outcome.abortedBy === 'latest'
    })
  }

  onAttempt(request: ActiveRequest): void {
    if (!this.isOnFirstAction) return
    if (!this.hasAttempted) request.report({ type: 'note', text: `Watch: ${this.trigger}` })
    this.hasAttempted = true
    this.owner.onSend(this)
  }

  /** Without a final action, the app has thrown. */
  end(final?: FinalAction): void {
    if (this.isOver) return
    this.isOver = true
    this.owner.onEnd(final)
  }

  abort(): void {
    this.isOver = true
    this.cancelStep?.()
  }
}
