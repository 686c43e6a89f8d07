import { isUtf8 } from 'node:buffer'
import { parse } from 'node:querystring'
import { redactText } from '../messages/redact'
import { parseMultipart } from './multipart'

/** A request as the app sent it. */
export interface RecordedRequest {
  /** `'CALL'` for a call through `asRequest`, whose name is then the `path`. */
  method: string
  url: string
  /** Without the query, and without the path of `baseUrl`. */
  path: string
  /** The query. A repeated name gives an array. */
  params: Record<string, string | string[]>
  /** With lower-case names. */
  headers: Record<string, string>
  /** Parsed if it is JSON or a form, else a string or bytes. For `asRequest`, the arguments. */
  body: unknown
}

export const parseParams = (query: string): RecordedRequest['params'] =>
  ({ ...parse(query.replace(/^\?/, '')) }) as RecordedRequest['params']

export function recordRequest(method: string, url: URL, baseUrl: string): RecordedRequest {
  const address = url.origin + url.pathname
  const isUnderBase = `${address}/`.startsWith(`${baseUrl}/`)
  return {
    method: method.toUpperCase(),
    url: url.href,
    path: isUnderBase ? address.slice(baseUrl.length) || '/' : url.pathname,
    params: parseParams(url.search),
    headers: {},
    body: undefined,
  }
}

export function parseBody(bytes: Uint8Array<ArrayBuffer> | undefined, type = ''): unknown {
  if (!bytes) return undefined
  const text = isUtf8(bytes) ? Buffer.from(bytes).toString() : undefined
  try {
    if (type.startsWith('multipart/form-data')) return parseMultipart(bytes, type)
    if (text === undefined) return bytes
    if (type.includes('json') || /^\s*[[{]/.test(text)) return JSON.parse(text)
    if (type.includes('x-www-form-urlencoded')) return parseParams(text)
  } catch {
    // A body that is not what it claims to be is kept as it came.
  }
  return text ?? bytes
}

/** Such as `GET /search?q=tea`. A request that leaves `baseUrl` shows its whole address. */
export function describeRequest({ method, url, path }: RecordedRequest, baseUrl: string): string {
  const { origin, pathname, search } = new URL(url)
  const address = origin + pathname
  return `${method} ${`${address}/`.startsWith(`${baseUrl}/`) ? path : address}${redactText(search)}`
}
