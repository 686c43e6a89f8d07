import type { Optional } from '../values/optional'

/** The status line and headers of a response. Plugins find them in an outcome's `reply`. */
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
  /** Set when the response came after a redirect. */
  redirected?: boolean
  /** Added to the action's `meta`. */
  meta?: Record<string, unknown>
  /** Reads the same body again, as the response to a request with these options. */
  reread?: (reply: ReplyHead, options: ResponseOptions) => Outcome | Promise<Outcome>
}

/** An outcome that becomes a FAILURE action. */
export interface Failed {
  ok: false
  kind: FailureKind
  /** The error or string that explains it in the failure's message. By default, the kind. */
  reason?: unknown
  reply?: ReplyHead | undefined
  body?: unknown
  /**
   * Who aborted it: its handle or `signal`, `latest`, `abortRequests`, `resetRequests`, a plugin,
   * or a cancelled `callRequest`.
   */
  abortedBy?: 'caller' | 'latest' | 'command' | 'reset' | 'plugin' | 'saga'
  /** Set when no connection was made, so that the server cannot have seen the request. */
  unsent?: boolean
  /** Set when the response came after a redirect. */
  redirected?: boolean
  /** Set when `authPlugin` takes it to mean that the session has expired. */
  expired?: boolean
}

/** How an attempt, or a whole request, ended. Failures are values: they are never thrown. */
export type Outcome = Succeeded | Failed

export const failed = (kind: FailureKind, details?: Omit<Failed, 'ok' | 'kind'>): Failed => ({
  ok: false,
  kind,
  ...details,
})

/** How to read a response. */
export type ResponseType = 'auto' | 'json' | 'text' | 'string' | 'blob' | 'arrayBuffer'

/** The options that say how a response is read, and whether it is a success. */
export type ResponseOptions = Optional<{
  /**
   * `json` also asks the server for JSON, unless you set `Accept`. `string` is for an endpoint that
   * returns a string, which some servers quote as JSON and others send bare.
   * @default 'auto'
   */
  responseType: ResponseType
  /** Decodes with this encoding, leniently, whatever the response declares. */
  charset: string
  /**
   * Replaces `JSON.parse`, for example to read 64-bit ids or dates, or to strip a prefix.
   * @default JSON.parse
   */
  parseJson(text: string): unknown
  /**
   * Reading stops past this size, with a `too-large` failure.
   * @default 64 MiB for what is parsed, no limit for `blob` and `arrayBuffer`
   */
  maxBytes: number
  /**
   * Returns whether the response is a success. If not, it is an `http` failure.
   * @default any 2xx status
   */
  ok(reply: ReplyHead & { data: unknown }): boolean | Promise<boolean>
}>
