import type { RequestSpec } from '../actions/spec'
import type { FailureKind } from '../http/outcome'

/** What devtools knows of one request. Times in it are milliseconds since `startedAt`. */
export interface RequestRecord {
  readonly requestId: string
  /** The request action's type, or else its `source`. */
  readonly type: string
  /** Set for a call that `recordNetwork` saw, and that the middleware did not make. */
  readonly source?: 'fetch' | 'xhr'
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
  /** The response that decided the outcome, before `schema` and `transform`. */
  readonly reply?: RecordedResponse
  /** What a stream has delivered. */
  readonly messages?: RecordedMessages
  /**
   * The first 50, and those from the final one on. In a record with a `source`, they are the
   * actions that directly followed the response, which only their timing connects with it.
   */
  readonly actions: readonly RecordedAction[]
  /** In a record with a `source`, the last action before the call. */
  readonly actionBefore?: Pick<RecordedAction, 'at' | 'action'>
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
  /** Whether a fault rule is holding its response back. */
  readonly held: boolean
  /** Whether it has a `schema` or `transform`, so that its data may differ from its response. */
  readonly refined: boolean
  /** Whether a hook or `preloadRequest` sent it, and so stores its result. */
  readonly query?: boolean
  readonly sensitive?: boolean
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
  /** While its body is being read, this has the status and the headers. */
  readonly reply?: RecordedResponse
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
  /** A multipart form has `fields` instead. */
  readonly body?: string
  /** The body with a stand-in of the same type for each secret, where that differs from `body`. */
  readonly standIn?: string
  /** In bytes, if it is known and the body was not kept whole. */
  readonly size?: number
  readonly fields?: readonly { name: string; value: string; isFile: boolean }[]
  readonly fidelity: Fidelity
  readonly redirect?: RequestRedirect
}

export interface RecordedResponse {
  readonly status: number
  readonly headers: Record<string, string>
  /** Parsed. A bigint in it is a string of digits. */
  readonly body: unknown
  /** The body with a stand-in of the same type for each secret, where that differs from `body`. */
  readonly standIn?: unknown
  /** The real size of the body in bytes, if it is known. */
  readonly size?: number
  /** Set if `body` is the string that was received, and not a JSON string that was parsed. */
  readonly unparsed?: boolean
  readonly streamed?: boolean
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
  /** Set for the request's STARTED, its SUCCESS or FAILURE, and the actions from `emit`. */
  readonly role?: 'started' | 'final' | 'emitted'
  /**
   * What an exported test uses, with stand-ins for secrets: the argument of STARTED, the payload of
   * a SUCCESS that `schema` or `transform` made, or the whole of an emitted action.
   */
  readonly standIn?: unknown
  /** What an exported test can check after this action. */
  readonly effects?: readonly StateEffect[]
}

/** The keys that lead to a value. */
export type Path = readonly string[]

/** What the reducers did at `path` in the state. The other paths are in the final action's payload. */
export type StateEffect = {
  readonly path: Path
  /** The id of an earlier request without which it would not have happened. */
  readonly needs?: string | undefined
} & (
  | { readonly kind: 'stores'; readonly from: Path }
  | { readonly kind: 'sets'; readonly value: boolean | string | null }
  | { readonly kind: 'lists'; readonly fields: Readonly<Record<string, Path>> }
  | { readonly kind: 'removes'; readonly id: string | number }
)

export interface StateChange {
  readonly path: string
  readonly before: unknown
  readonly after: unknown
}
