import { hasNoBody } from '../../http/statuses'
import { isString } from '../../values/kinds'
import type { RecordedResponse, RequestRecord } from '../record'

const HEADERS_OF_INTEREST = /^(x-(?!powered-by)|link$|etag$|location$)/

/** The body, with stand-ins for its secrets. */
export const bodyOf = ({ body, standIn }: RecordedResponse): unknown =>
  standIn === undefined ? body : standIn

export const dataOf = (response: RecordedResponse): unknown =>
  hasNoBody(response.status) ? null : (bodyOf(response) ?? null)

export interface ServedResponse {
  status: number
  body: unknown
  headers?: Record<string, string>
}

/** A response that makes the request end as it did. */
export function responseFor({ outcome, reply }: RequestRecord): ServedResponse {
  const json = { 'content-type': 'application/json' }
  if (!reply || outcome === 'parse' || outcome === 'too-large') {
    const body = outcome === 'parse' ? '{ not JSON' : '{}'
    return { status: reply?.status ?? 200, body, headers: json }
  }
  const { status } = reply
  const data = dataOf(reply)
  // A redirect that the app did not follow must not be followed in the test.
  const headers = Object.entries(reply.headers).filter(
    ([name]) => HEADERS_OF_INTEREST.test(name) && (name !== 'location' || status < 300),
  )
  // A string is served as JSON, which no decoder or sniffing can change.
  const text = reply.json ?? (isString(data) ? JSON.stringify(data) : undefined)
  if (text !== undefined) headers.push(...Object.entries(json))
  return {
    status,
    body: text ?? data,
    ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
  }
}
