import { isString, isTagged } from '../values/kinds'

/** A stream can be read once, so it is never sent twice. */
export const isStream = (body: unknown): boolean =>
  'getReader' in Object(body) || Symbol.asyncIterator in Object(body)

/** Returns the body for `fetch`, and sets or drops the content type in `headers` to fit it. */
export function encodeBody(body: unknown, headers: Headers): BodyInit | undefined {
  if (body == null) return undefined
  if (body instanceof FormData || isTagged(body, /FormData/)) {
    // Only fetch knows the boundary that belongs in the content type.
    headers.delete('content-type')
  } else if (!(
    isString(body) ||
    isStream(body) ||
    ArrayBuffer.isView(body) ||
    isTagged(body, /Blob|File|ArrayBuffer|Params/)
  )) {
    if (!headers.has('content-type')) headers.set('content-type', 'application/json')
    return JSON.stringify(body)
  }
  return body as BodyInit
}
