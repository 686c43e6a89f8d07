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

  // Fetch labels these two itself, and only it knows a form's boundary.
  if (isFormData(encoded)) headers.delete('content-type')
  else if (isSearchParams(encoded) && isJsonType(type)) headers.delete('content-type')
  else if (encoded !== body && !type) headers.set('content-type', 'application/json')
  return encoded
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
  // React Native's form takes `{ uri, name, type }` for a file.
  const isFile = (value: unknown): value is Blob =>
    isBlob(value) || ('getParts' in form && isRecord(value) && isString(value.uri))

  for (const field of flatten(body, 'body', isFile)) {
    const { name, value } = field
    if (isFile(value)) form.append(name, value)
    // The cast leaves out only shared memory, which `Blob` refuses by itself.
    else if (isBytes(value)) form.append(name, new Blob([value as BlobPart]))
    else form.append(name, toText(field, 'body'))
  }
  return form
}
