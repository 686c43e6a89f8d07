import { isRecord, isString } from '../values/kinds'
import { isBlob, isBytes, isFormData, isSearchParams, isStream } from '../values/web-classes'
import { flatten, showsItsData, toText, urlEncode } from './fields'
import { toJsonBody } from './json-body'
import { isJsonType, mediaTypeOf } from './media-types'
import { unsendable } from './unsendable'

const URL_ENCODED = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'

/** Returns the body for `fetch`, and sets or drops the content type in `headers` to fit it. */
export function encodeBody(body: unknown, headers: Headers): BodyInit | undefined {
  if (body === undefined || body === null) return undefined
  const type = mediaTypeOf(headers.get('content-type'))
  const encoded = isBodyInit(body) ? body : encodeValue(body, type)

  // `fetch` sets the content type of these two itself, and only it knows a form's boundary.
  if (isFormData(encoded)) headers.delete('content-type')
  else if (isSearchParams(encoded) && isJsonType(type)) headers.delete('content-type')
  else if (encoded !== body && !type) headers.set('content-type', 'application/json')
  return isSearchParams(encoded) && isReactNative() ? toFormString(encoded, headers) : encoded
}

const isReactNative = (): boolean => globalThis.navigator?.product === 'ReactNative'

/** React Native's `fetch` sets the content type for a `URLSearchParams`, and then sends an empty body. */
function toFormString(params: URLSearchParams, headers: Headers): string {
  if (!headers.has('content-type')) headers.set('content-type', `${URL_ENCODED};charset=UTF-8`)
  return params.toString()
}

const isBodyInit = (body: unknown): body is BodyInit =>
  isString(body) ||
  isBlob(body) ||
  isFormData(body) ||
  isSearchParams(body) ||
  isBytes(body) ||
  isStream(body)

function encodeValue(body: unknown, type: string): BodyInit {
  if (type !== URL_ENCODED && type !== MULTIPART) return toJsonBody(body)
  if (!isRecord(body) || !showsItsData(body)) {
    throw unsendable('body', '', `${type} takes an object of fields`)
  }
  return type === MULTIPART ? toFormData(body) : urlEncode(body, 'body')
}

function toFormData(body: object): FormData {
  const form = new FormData()
  // React Native's form takes `{ uri, name, type }` for a file, and loses any other.
  const isNative = 'getParts' in form
  const hasUri = (value: unknown): boolean => isRecord(value) && isString(value.uri)
  const isFile = (value: unknown): value is Blob => isBlob(value) || (isNative && hasUri(value))

  for (const field of flatten(body, 'body', isFile)) {
    const { name, value } = field
    if (isNative && (isBlob(value) || isBytes(value)) && !hasUri(value)) {
      throw unsendable('body', name, 'React Native takes a file as { uri, name, type }')
    }
    if (isFile(value)) form.append(name, value)
    // The cast leaves out only shared memory, which `Blob` refuses by itself.
    else if (isBytes(value)) form.append(name, new Blob([value as BlobPart]))
    else form.append(name, toText(field, 'body'))
  }
  return form
}
