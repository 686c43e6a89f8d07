import type { RequestSpec } from '../actions/spec'
import type { FailureKind } from '../http/outcome'

/** What devtools knows of one request. Times in it are milliseconds since `startedAt`. */
export interface RequestRecord {
  readonly requestId: string
  readonly type: string
  /** Its lane. */
  readonly key: string
  readonly concurrency?: RequestSpec['concurrency']
  /** The names that it gives its actions, if they are not the usual ones. */
  readonly types?: RequestSpec['types']
  readonly method: string
  /** In full, as far as it is known until an attempt is sent. A `run` request has none. */
  readonly url: string
  /** Whether it calls a function in place of `fetch`. */
  readonly run?: boolean
  readonly outcome: 'pending' | 'success' | FailureKind
  /** Milliseconds since 1970. */
  readonly startedAt: number
  readonly duration?: number
  /** The latest 100. */
  readonly attempts: readonly RecordedAttempt[]
  /** How many earlier attempts were dropped. */
  readonly droppedAttempts?: number
  readonly waits: readonly RecordedWait[]
  /** The reply that decided the outcome, before `schema` and `transform`. */
  readonly reply?: RecordedReply
  /** What a stream has delivered. */
  readonly messages?: RecordedMessages
  /** The first 50, and the final one. */
  readonly actions: readonly RecordedAction[]
  /** The paths in the state that its actions changed. */
  readonly changedPaths: readonly string[]
  /** What plugins and fault rules did to it. */
  readonly notes: readonly string[]
  readonly queued: boolean
  /** Whether an identical request joined it. */
  readonly joined: boolean
  readonly cached: boolean
  readonly superseded: boolean
  /** It succeeded after a newer request of its lane had, and may have overwritten newer data. */
  readonly stale: boolean
  /** Whether a fault rule is holding its reply back. */
  readonly held: boolean
  /** Whether it has a `schema` or `transform`, so that its data may differ from its reply. */
  readonly refined: boolean
}

export interface RecordedMessages {
  readonly count: number
  /** The first ones. */
  readonly kept: readonly unknown[]
}

/** One call of `fetch`, or of `run`. */
export interface RecordedAttempt {
  readonly start: number
  readonly end?: number
  readonly request: SentRequest
  readonly reply?: RecordedReply
  readonly failure?: FailureKind
  /** Whether `fetch` followed a redirect. */
  readonly redirected?: boolean
}

/** Time spent in a queue, or between attempts. */
export interface RecordedWait {
  readonly kind: 'queued' | 'backoff'
  readonly start: number
  readonly end?: number
}

/** How much of a body was kept: `omitted` is for binary, streamed and `sensitive` ones. */
export type Fidelity = 'whole' | 'shortened' | 'omitted'

export interface SentRequest {
  readonly method: string
  readonly url: string
  readonly headers: Record<string, string>
  /** As text. A form has `fields` instead. */
  readonly body?: string
  readonly fields?: readonly { name: string; value: string; isFile: boolean }[]
  readonly fidelity: Fidelity
  readonly redirect?: RequestRedirect
}

export interface RecordedReply {
  readonly status: number
  readonly headers: Record<string, string>
  /** Parsed. A bigint in it is a string of digits. */
  readonly body: unknown
  /** The body as JSON with its bigints as numbers, if it has any. */
  readonly json?: string
  readonly fidelity: Fidelity
}

export interface RecordedAction {
  readonly at: number
  /** Counts up across all records, so that it orders actions of the same millisecond. */
  readonly order: number
  readonly action: { type: string; [field: string]: unknown }
  readonly changes: readonly StateChange[]
}

export interface StateChange {
  readonly path: string
  readonly before: unknown
  readonly after: unknown
}
