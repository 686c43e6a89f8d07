/* Tells the API's own responses from those of a proxy, a firewall, a portal or a login page. */
import type { RequestSpec } from '../actions/spec'
import { EXCERPT_LENGTH } from '../http/limits'
import { isJsonType, mediaTypeOf } from '../http/media-types'
import { failed, type Failed, type Outcome } from '../http/outcome'
import { isHtmlDocument } from '../http/parse'
import { isSuccessful } from '../http/statuses'
import { isArrayBuffer, isFunction, isObject, isString } from '../values/kinds'
import { isBlob } from '../values/web-classes'

const TRANSIENT_STATUSES = [408, 421, 425, 429, 502, 503, 504]

/** Whether the status says that the API is unavailable for now, and nothing about the write. */
export const isTransient = (status: number): boolean =>
  TRANSIENT_STATUSES.includes(status) || (status >= 520 && status <= 529)

const typeOf = ({ reply }: Outcome): string => mediaTypeOf(reply?.headers['content-type'])

const isHtmlType = (type: string): boolean => /\/x?html\b/.test(type)

export function isHtmlPage(failure: Failed, spec: RequestSpec): boolean {
  const { body } = failure
  const type = typeOf(failure)
  if (spec.responseType === 'text') return false
  // The body broke off or was too large, so only its type is known.
  if (body === undefined) return isHtmlType(type)
  // Some clients, such as Supabase's, give no headers and quote a page as their error's message.
  const isFromClient = spec.run !== undefined && type === '' && failure.kind === 'http'
  const text = isFromClient && isObject(body) ? body.message : body
  if (!isString(text)) return false
  const mayBeFragment = isFromClient || isHtmlType(type) || isJsonType(type)
  return mayBeFragment ? text.trimStart().startsWith('<') : isHtmlDocument(text)
}

/** Whether the body is a string that is not typed as data, such as JSON or XML. */
export const isPlainText = (failure: Failed): boolean =>
  isString(failure.body) &&
  failure.body !== '' &&
  ['', 'text/plain', 'text/html'].includes(typeOf(failure))

/**
 * Turns an attempt's outcome into a failure if it only looks like the API's acceptance. This
 * happens before `schema`, `transform` and other plugins see it.
 */
export async function rejectFalseSuccess(outcome: Outcome, spec: RequestSpec): Promise<Outcome> {
  const { reply, redirected } = outcome
  if (!reply) return outcome
  const { status } = reply

  // An `ok` option that only looks at the data would accept the empty body of a gateway's error.
  if (outcome.ok && (status >= 500 || status === 401 || isTransient(status))) {
    return failed('http', { reply, redirected, reason: `status ${status}`, body: outcome.data })
  }
  const isFailureAlready = !outcome.ok && (outcome.kind !== 'invalid' || !isSuccessful(status))
  const isJsonString = outcome.ok && isString(outcome.data) && isJsonType(typeOf(outcome))
  if (isFailureAlready || isJsonString) return outcome

  const body = outcome.ok ? await excerptOf(outcome.data) : undefined
  const page = failed('parse', { reply, redirected, reason: 'got an HTML page', body })
  return isHtmlPage(page, spec) ? page : outcome
}

/** The start of a body as a string. It is `null` for parsed data, and `undefined` if unreadable. */
async function excerptOf(data: unknown): Promise<string | null | undefined> {
  if (isString(data)) return data.slice(0, EXCERPT_LENGTH)
  if (isArrayBuffer(data)) {
    return String.fromCharCode(...new Uint8Array(data.slice(0, EXCERPT_LENGTH)))
  }
  if (!isBlob(data)) return null
  // React Native's Blob has no `text`.
  return isFunction(data.text) ? data.slice(0, EXCERPT_LENGTH).text() : undefined
}
