import type { RequestHandle } from '../actions/request-action'
import type { ActiveRequest } from '../engine/plugin'

/** The request of this tab that sends a stored entry. */
export interface Write {
  readonly request: ActiveRequest
  /** Its idempotency key. */
  readonly key: string
  readonly since: number
  /** Whether it was made from its entry, and so has no caller who could make it again. */
  readonly isRebuilt: boolean
  /** Its entry's number, once it is stored. */
  number?: number
  /** How many of its ten limited tries it has used, in this page and in earlier ones. */
  serverErrors: number
  /** Whether an attempt other than its latest one, in any tab, may have reached the API. */
  isRepeat?: boolean
  /** Whether any attempt so far may have reached the API. */
  mayHaveArrived?: boolean
  /** Set for a `keepalive` write during a first try that does not wait for the storage. */
  isSentEarly?: boolean
  /** Set while it cannot be sent until the user has signed in again. */
  needsSignIn?: boolean
  /** Set for a rebuilt write, so that `resumeOutbox` can return it. */
  handle?: RequestHandle
  /** Set once its disposition is decided. It resolves when the storage has been updated. */
  settled?: Promise<void>
}

/** Adds a line to the request's record in devtools. */
export function note(request: ActiveRequest, text: string): void {
  request.report({ type: 'note', text: `Outbox: ${text}` })
}
