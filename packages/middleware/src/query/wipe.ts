/*
 * A wipe does what `resetRequests` does, but a write that is being sent may finish, since it may be
 * the logout call. One that waits, as for its turn or the connection, is aborted, and none is sent a
 * second time: that would be with the next user's credentials.
 */
import type { ActiveRequest } from '../engine/plugin'
import type { Outcome } from '../http/outcome'

/** Set on a write from its start until its STARTED has been dispatched, and during each attempt. */
const IS_SENDING = /* @__PURE__ */ Symbol('is sending')
/** Set on a write that a wipe has let finish. */
const WAS_SPARED = /* @__PURE__ */ Symbol('was spared')

/** A request with `tags` alone reads, whatever its method. */
export const isWrite = ({ marks, spec }: ActiveRequest): boolean =>
  !marks.read && !(spec.tags && !spec.invalidates && !spec.optimistic)

export function setSending({ marks }: ActiveRequest, isSending: boolean): void {
  marks[IS_SENDING] = isSending
}

/** Whether a wipe lets the request finish. */
export function spareWrite(request: ActiveRequest): boolean {
  const { marks } = request
  // A token refresh, which skips its lane, would sign the previous user in again.
  if (!marks[IS_SENDING] || marks.skipsLane || !isWrite(request)) return false
  marks[WAS_SPARED] = true
  return true
}

/** Wraps an attempt of a write. After a wipe, its SUCCESS has `meta.afterWipe`, for reducers to ignore. */
export async function attemptWrite(
  request: ActiveRequest,
  next: () => Promise<Outcome>,
): Promise<Outcome> {
  setSending(request, true)
  const outcome = await next()
  if (!request.marks[WAS_SPARED]) {
    setSending(request, false)
    return outcome
  }
  if (outcome.ok) return { ...outcome, meta: { ...outcome.meta, afterWipe: true } }
  // Ending it here keeps every loop further out, such as `retry` or a refresh, from sending it again.
  request.end(outcome)
  return outcome
}
