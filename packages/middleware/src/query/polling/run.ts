import type { FinalAction } from '../../actions/lifecycle'
import type { RequestMarks } from '../../actions/marks'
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

/** The run whose first request this is. Only this file writes under the symbol. */
export const runOf = ({ marks }: ActiveRequest): Run | undefined => marks[RUN] as Run | undefined

export const SWALLOWED_RESULT =
  "A middleware before Courier's returns nothing. Make it return next(action), or put Courier's first."

/** One turn of a poller: one request, or one for each page of a list. */
export class Run {
  /** Set once it has ended or was aborted. Nothing of it may be stored from then on. */
  isOver = false
  /** Whether the code that triggered it is still running, so that nothing can have changed since. */
  isNew = true
  /** Its first request, unless that was skipped or joined a duplicate. */
  request: ActiveRequest | undefined
  /** The tick (see `Pollers.tick`) of its latest attempt. It is unknown if it joined a duplicate. */
  sentAt: number | undefined
  /** What the server asked for. It is known before the FAILURE, on which the app may reset. */
  retryAfter: number | undefined
  /** Stops what the run is waiting for. */
  cancelStep: (() => void) | undefined
  private hasAttempted = false

  constructor(
    readonly trigger: Trigger,
    private readonly owner: RunOwner,
  ) {
    void Promise.resolve().then(() => (this.isNew = false))
  }

  /** The marks for its first request. Only a first run or a next page may come from the HTTP cache. */
  marks(): RequestMarks {
    const fresh = this.trigger !== 'first run' && this.trigger !== 'next page'
    return { read: true, fresh, [RUN]: this }
  }

  /** Dispatches a request, which is aborted with the run. */
  dispatch(store: PluginStore, action: RequestAction): RequestHandle {
    const handle = store.dispatch(action)
    if (!handle?.abort) throw new TypeError(SWALLOWED_RESULT)
    this.cancelStep = handle.abort
    // A reaction to STARTED may have aborted the run.
    if (this.isOver) handle.abort()
    return handle
  }

  onStart(request: ActiveRequest): void {
    this.request = request
    this.owner.onSend(this)
    request.onEnd(({ reply }) => (this.retryAfter = readRetryAfter(reply?.headers)))
  }

  onAttempt(request: ActiveRequest): void {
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
