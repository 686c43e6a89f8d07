import { flagAt, objectAt } from '../document/nodes'
import { follow } from '../document/refs'
import { isUntyped, kindsOf, withMembers } from '../schemas/inspect'
import { commentOf, schemaEntries } from '../schemas/schema'
import { BLOB, STRING, unionOf, type Shape } from '../schemas/shapes'
import { quote } from '../source/text'
import { encodeForm, encodeMultipart } from './forms'
import type { Operation } from './list'
import { isPlainJson, isWildcard, mediaOf, type Media } from './media'
import type { Context, Part } from './parameters'

interface Encoding {
  shape: Shape
  /** The code of the body, unless the argument's `body` is sent as it is. */
  code?: string
  /** The code of the content type, unless the middleware would choose it. */
  contentType?: string
  /** Whether that code gives `undefined` by itself when there is no body. */
  handlesNoBody?: boolean
}

/** The name of the part for a file that the document does not name. */
const DEFAULT_PART = 'file'

/** The `body` and its content type, in the best of the media types that the operation takes. */
export function describeBody({ node, method }: Operation, context: Context): Part {
  const body = follow(context.root, objectAt(node, 'requestBody'))
  const offered = mediaOf(context.root, body).sort(
    (a, b) => rankOf(a, context) - rankOf(b, context),
  )
  const [best] = offered
  if (!best) return {}
  if (method === 'GET' || method === 'HEAD') {
    if (!isEmpty(best)) context.warn(`Its body is left out, since fetch sends none with ${method}.`)
    return {}
  }

  const required = flagAt(body, 'required') ?? false
  const json = offered.find(({ format, isBytes }) => format === 'json' && !isBytes)
  const multipart = offered.find(({ format }) => format === 'multipart')
  const { shape, code, contentType, handlesNoBody } =
    json && multipart
      ? jsonOrMultipart(json, multipart, method, context)
      : encodingOf(best, offered, context)
  // Some servers refuse a content type without a body.
  const ifGiven = (value: string): string =>
    required || handlesNoBody ? value : `body === undefined ? undefined : ${value}`
  return {
    field: { name: 'body', shape, required, comment: commentOf({}, body) },
    spec: [code ? `body: ${code}` : 'body'],
    headers: contentType ? [`'content-type': ${ifGiven(contentType)}`] : [],
  }
}

/** The lowest wins. Only multipart can carry files, and only JSON keeps the types of other values. */
function rankOf({ format, schema, type }: Media, { root, types }: Context): number {
  if (format === 'multipart' && types.hasFiles(schema)) return 0
  // Some documents give all kinds of patch one schema, though a JSON Patch is a list.
  if (/json-patch/.test(type) && !kindsOf(root, schema).includes('array')) return 2
  return { json: 1, form: 3, multipart: 4, any: 5, text: 6, binary: 6 }[format]
}

function isEmpty({ schema }: Media): boolean {
  return schema.additionalProperties === false && !schemaEntries(schema, 'properties').length
}

function encodingOf(media: Media, offered: Media[], context: Context): Encoding {
  const { format, schema, type, isBytes } = media
  if (format === 'multipart') return multipartEncodingOf(media, context)
  if (isBytes) return rawEncodingOf(media, offered, context)
  if (format === 'form') {
    const shape = context.types.shapeOf(schema, 'request')
    return { shape, code: encodeForm(media, context), contentType: quote(type) }
  }
  const isJson = format === 'json' || (format === 'any' && !isUntyped(context.root, schema))
  return isJson ? jsonEncodingOf(media, context) : rawEncodingOf(media, offered, context)
}

/** Each call is sent as JSON unless it contains a file, since multipart has no `null` and no `[]`. */
function jsonOrMultipart(
  json: Media,
  multipart: Media,
  method: string,
  context: Context,
): Encoding {
  const { types, helpers } = context
  const takesFiles = types.hasFiles(multipart.schema)
  const isSameSchema = JSON.stringify(json.schema) === JSON.stringify(multipart.schema)
  const shapes = [
    ...(takesFiles ? [types.shapeOf(multipart.schema, 'multipart')] : []),
    ...(takesFiles && isSameSchema ? [] : [types.shapeOf(json.schema, 'request')]),
  ]

  const ifFile = (withFile: string, without: string): string =>
    `${helpers.call('containsFile', 'body')} ? ${withFile} : ${without}`
  // In a PATCH, a field that is left out keeps its old value, so the write would be lost.
  const fields = method === 'PATCH' ? helpers.call('requireWholeForm', 'body') : 'body'
  const parts = multipartCodeOf(multipart, fields, context)
  const asJson = jsonCodeOf(json, context)
  const jsonType = jsonTypeOf(json, asJson)
  return {
    shape: unionOf(shapes),
    code: parts === 'body' && !asJson ? undefined : ifFile(parts, asJson ?? 'body'),
    contentType: ifFile(multipartTypeOf(multipart), jsonType ?? 'undefined'),
    handlesNoBody: !jsonType,
  }
}

function jsonEncodingOf(media: Media, context: Context): Encoding {
  const code = jsonCodeOf(media, context)
  const shape = context.types.shapeOf(media.schema, 'request')
  return { shape, code, contentType: jsonTypeOf(media, code) }
}

function jsonCodeOf({ schema }: Media, { root, helpers }: Context): string | undefined {
  const mayBeBare = kindsOf(root, schema).some((kind) => kind === 'string' || kind === 'null')
  return mayBeBare ? helpers.call('asJsonBody', 'body') : undefined
}

/** The middleware sets `application/json` itself, unless `code` has made the body a string. */
function jsonTypeOf(media: Media, code: string | undefined): string | undefined {
  if (!isPlainJson(media) && !isWildcard(media)) return quote(media.type)
  return code && quote('application/json')
}

function multipartEncodingOf(media: Media, context: Context): Encoding {
  const code = multipartCodeOf(media, 'body', context)
  return {
    shape: context.types.shapeOf(media.schema, 'multipart'),
    code: code === 'body' ? undefined : code,
    contentType: multipartTypeOf(media),
  }
}

function multipartCodeOf(media: Media, body: string, context: Context): string {
  if (!isBareFiles(media, context)) return encodeMultipart(media, body, context)
  context.warn(`The document gives its file no name, so it is sent as the part "${DEFAULT_PART}".`)
  return context.helpers.call('asFilePart', quote(DEFAULT_PART), body)
}

/** A `Blob` may be a whole multipart body already, and then its type has the boundary. */
function multipartTypeOf({ type, isBytes }: Media): string {
  if (!isBytes) return quote(type)
  return `body instanceof Blob && body.type.includes('boundary=') ? body.type : ${quote(type)}`
}

/** Whether the schema is a file or a list of files, where multipart needs an object of fields. */
function isBareFiles({ schema }: Media, { root, types }: Context): boolean {
  return !kindsOf(root, schema).includes('object') && types.hasFiles(schema)
}

/** A body that the caller has encoded already. */
function rawEncodingOf(media: Media, offered: Media[], { root, warn }: Context): Encoding {
  const { format, schema, type, isBytes } = media
  const kinds = isUntyped(root, schema) ? [] : kindsOf(root, schema)
  if (!isBytes && (kinds.includes('object') || kinds.includes('array'))) {
    warn(`Its body is ${type}, which you must encode yourself.`)
  }
  const fallback = format === 'text' ? 'text/plain' : 'application/octet-stream'
  const contentType = quote(isWildcard(media) ? fallback : type)

  const isBase64 = withMembers(root, schema).some(
    (each) => each.format === 'byte' || each.format === 'base64' || each.contentEncoding,
  )
  if (!isBytes && (format === 'text' || isBase64)) return { shape: STRING, contentType }
  // Where there is a choice of types, the file's own type says which one it is.
  const hasChoice = isWildcard(media) || offered.length > 1 || /^multipart\//.test(type)
  if (hasChoice) return { shape: BLOB, contentType: `body.type || ${contentType}` }
  return { shape: isBytes || !kinds.length ? BLOB : unionOf([BLOB, STRING]), contentType }
}
