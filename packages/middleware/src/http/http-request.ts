import { encodeBody, isStream } from './request-body'
import { buildUrl, type UrlParts } from './url'

/** The part of `fetch` that requests use. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>

/** The options that say what is sent. */
export interface SendOptions extends UrlParts {
  /**
   * In any letter case.
   * @default 'GET'
   */
  method?: string
  /** What `fetch` takes passes as is. Everything else is sent as JSON. */
  body?: unknown
  /** Passed to `fetch`. With a `baseUrl`, the middleware's default goes to that origin only. */
  credentials?: RequestCredentials
  /** Further `fetch` options, such as `cache` or `keepalive`. */
  init?: Omit<RequestInit, 'method' | 'headers' | 'body' | 'signal' | 'credentials'>
  /** @default globalThis.fetch, looked up at each call */
  fetch?: Fetch
}

/** One attempt, ready to go: `fetch(url, init)` sends it. */
export interface HttpRequest {
  url: string
  init: RequestInit & { method: string; headers: Headers; signal: AbortSignal; duplex?: 'half' }
  fetch: Fetch
}

/** Throws when a part of the request cannot be encoded. */
export function buildHttpRequest(
  options: SendOptions & { method: string; baseUrl?: string },
  headers: Headers,
  signal: AbortSignal,
): HttpRequest {
  const { method, credentials, fetch = globalThis.fetch } = options
  const body = encodeBody(options.body, headers)
  if (body && /^(GET|HEAD)$/.test(method)) throw new Error(`${method} takes no body`)
  const duplex = isStream(body) ? 'half' : undefined
  const init = { ...options.init, method, credentials, headers, body, duplex, signal } as const
  return { url: buildUrl(options), init, fetch }
}
