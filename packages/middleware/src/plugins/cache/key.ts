/* A key holds everything that could make two responses differ, and nothing else. */
import type { ActiveRequest } from '../../engine/plugin'
import type { HttpRequest } from '../../http/http-request'
import { isJsonType, mediaTypeOf } from '../../http/media-types'
import { fingerprint, sortQuery } from '../../values/fingerprint'
import { isString } from '../../values/kinds'
import { isSearchParams } from '../../values/web-classes'

/** The method, URL, headers and body that are really sent. A binary body or a form has no key. */
export function httpKey({ spec }: ActiveRequest, { url, init }: HttpRequest): string | undefined {
  const { method, headers, credentials, body } = init
  if (body && !isString(body) && !isSearchParams(body)) return undefined
  const content = body ? canonicalBody(body, headers) : ''
  const options = spec.init || spec.tags ? JSON.stringify([spec.init, spec.tags]) : ''
  // This is much cheaper than JSON. Only the URL and the body can hold a line break, so the URL's
  // length and the blank line after the headers keep the parts from running into each other.
  const head = `${method} ${credentials} ${spec.responseType} ${options} ${url.length}`
  return `${head}\n${canonicalUrl(url)}\n${linesOf(headers)}\n${content}`
}

function canonicalUrl(url: string): string {
  const start = url.indexOf('?') + 1
  return start > 0 ? url.slice(0, start) + sortQuery(url.slice(start)) : url
}

/** Sorted, since a polyfill's headers come in the order in which they were set. */
function linesOf(headers: Headers): string {
  const lines: string[] = []
  headers.forEach((value, name) => lines.push(`${name}: ${value}\n`))
  return lines.sort().join('')
}

/** What `run` sends cannot be seen, so its type and argument stand for it. */
export const runKey = ({ action, spec }: ActiveRequest): string | undefined =>
  fingerprint(['run', action.type, action.payload, spec.tags])

/** The same string for bodies that differ only in the order of their fields. */
function canonicalBody(body: string | URLSearchParams, headers: Headers): string {
  const type = mediaTypeOf(headers.get('content-type'))
  const text = body.toString()
  if (!isString(body) || type.endsWith('urlencoded')) return sortQuery(text)
  if (!isJsonType(type)) return text
  try {
    const value: unknown = JSON.parse(text)
    // Parsing may lose something, as it does of a 64-bit number.
    const sorted = JSON.stringify(value) === text ? fingerprint(value) : undefined
    return sorted === undefined ? `text ${text}` : `json ${sorted}`
  } catch {
    return `text ${text}`
  }
}
