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
  /** The code of the body, if it is not the argument's as it is. */
  code?: string
  /** The code of the content type, if the middleware would not choose it. */
  contentType?: string
}

/** The `body` and its content type, in the best of the media types that the operation takes. */
export function describeBody({ node, method }: Operation, context: Context): Part {
  const body = follow(context.root, objectAt(node, 'requestBody'))
  const offered = mediaOf(context.root, body)
  const [media] = offered.toSorted((a, b) => rankOf(a, context) - rankOf(b, context))
  if (!media) return {}
  if (method === 'GET' || method === 'HEAD') {
    if (!isEmpty(media))
      context.warn(`Its body is left out, since fetch sends none with ${method}.`)
    return {}
  }

  const required = flagAt(body, 'required') ?? false
  const { shape, code, contentType } = encodingOf(media, offered, context)
  // Some servers refuse a content type without a body.
  const ifGiven = (value: string): string =>
    required ? value : `body === undefined ? undefined : ${value}`
  return {
    field: { name: 'body', shape, required, comment: commentOf({}, body) },
    spec: [code ? `body: ${code}` : 'body'],
    headers: contentType ? [`'content-type': ${ifGiven(contentType)}`] : [],
  }
}

/** The lowest wins. Only multipart can carry files, and JSON keeps every other type. */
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
  const { root, types, helpers } = context
  const { format, schema, type, isBytes } = media
  const isJson = format === 'json' || (format === 'any' && !isUntyped(root, schema))
  if (isBytes || !(isJson || format === 'form' || format === 'multipart')) {
    return rawEncodingOf(media, offered, context)
  }
  const shape = types.shapeOf(schema, format === 'multipart' ? 'multipart' : 'request')
  if (format === 'form')
    return { shape, code: encodeForm(media, context), contentType: quote(type) }
  if (format === 'multipart') {
    return { shape, code: encodeMultipart(media, context), contentType: quote(type) }
  }

  const isStandard = isPlainJson(media) || isWildcard(media)
  const contentType = quote(isStandard ? 'application/json' : type)
  if (kindsOf(root, schema).some((kind) => kind === 'string' || kind === 'null')) {
    return { shape, code: helpers.call('asJsonBody', 'body'), contentType }
  }
  return { shape, contentType: isStandard ? undefined : contentType }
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
  // Where there is a choice of types, the file's own says which one it is.
  const hasChoice = isWildcard(media) || offered.length > 1 || /^multipart\//.test(type)
  if (hasChoice) return { shape: BLOB, contentType: `body.type || ${contentType}` }
  return { shape: isBytes || !kinds.length ? BLOB : unionOf([BLOB, STRING]), contentType }
}
