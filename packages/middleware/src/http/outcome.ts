/** The status line and headers of a reply. */
export interface ReplyHead {
  status: number
  /** Lower-case names, without `set-cookie`. */
  headers: Record<string, string>
}

/** Why a request failed. */
export type FailureKind =
  | 'http'
  | 'network'
  | 'timeout'
  | 'aborted'
  | 'parse'
  | 'invalid'
  | 'too-large'
  | 'setup'
  | 'skipped'

/** An outcome that becomes a SUCCESS action. */
export interface Succeeded {
  ok: true
  data: unknown
  reply: ReplyHead
  /** Added to the action's `meta`. */
  meta?: Record<string, unknown>
}

/** An outcome that becomes a FAILURE action. */
export interface Failed {
  ok: false
  kind: FailureKind
  /** The error or text that explains it in the failure's message. By default, the kind. */
  reason?: unknown
  reply?: ReplyHead
  body?: unknown
}

/** How an attempt, or a whole request, ended. Failures are values: they are never thrown. */
export type Outcome = Succeeded | Failed

export function failed(
  kind: FailureKind,
  reply?: ReplyHead,
  reason?: unknown,
  body?: unknown,
): Failed {
  return { ok: false, kind, reply, reason, body }
}
