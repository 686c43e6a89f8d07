import type { Optional } from '../values/optional'
import { isStream } from '../values/web-classes'
import { mergeHeaders, type MaybeHeaders } from './headers'
import type { Outcome, ReplyHead, ResponseOptions } from './outcome'
import { encodeBody } from './request-body'
import { withAdvice } from './unsendable'
import { buildUrl, type UrlParts } from './url'

/** The part of `fetch` that requests use. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>

/** The options that say what is sent, beside the URL and the headers. */
export type SendOptions = Optional<{
  /**
   * In any letter case.
   * @default 'GET'
   */
  method: string
  /**
   * A body that `fetch` accepts is sent as it is. An object follows the `content-type` header: form-encoded,
   * multipart (files included), or else JSON.
   */
  body: unknown
  /** Passed to `fetch`. With a `baseUrl`, the middleware's default goes to that origin only. */
  credentials: RequestCredentials
  /** Further `fetch` options, such as `cache` or `keepalive`. */
  init: Omit<RequestInit, 'method' | 'headers' | 'body' | 'signal' | 'credentials'>
  /** @default globalThis.fetch, looked up at each call */
  fetch: Fetch
}>

/** The request of one attempt: `fetch(url, init)` sends it. */
export interface HttpRequest {
  url: string
  init: RequestInit & { method: string; headers: Headers; signal: AbortSignal; duplex?: 'half' }
  fetch: Fetch
  /**
   * Replaces the middleware's reading of the response, as a stream needs. Call `readAsUsual` to
   * fall back to it. A rejection counts as a broken connection.
   */
  read?(response: Response, reply: ReplyHead, readAsUsual: () => Promise<Outcome>): Promise<Outcome>
}

/** What an attempt has read from the state. */
export interface AttemptInputs {
  /** Later ones win. */
  headers: readonly MaybeHeaders[]
  defaultParams: object | null | undefined
  signal: AbortSignal
}

/** Throws when a part of the request cannot be encoded. */
export function buildHttpRequest(
  options: SendOptions & UrlParts & ResponseOptions & { method: string },
  { headers: sources, defaultParams, signal }: AttemptInputs,
): HttpRequest {
  const { method, credentials, fetch = globalThis.fetch } = options
  const accept = options.responseType === 'json' ? { accept: 'application/json' } : undefined
  const headers = mergeHeaders([accept, ...sources])
  const body = encodeBody(options.body, headers)
  if (body && (method === 'GET' || method === 'HEAD')) {
    const advice = process.env.NODE_ENV !== 'production' && 'set method, or send it as params'
    throw new Error(withAdvice(`${method} takes no body`, advice))
  }
  const duplex = isStream(body) ? 'half' : undefined
  const init = { ...options.init, method, credentials, headers, body, duplex, signal } as const
  return { url: buildUrl(options, defaultParams), init, fetch }
}
