import { keysOf, objectAt, type Node } from '../document/nodes'
import { follow } from '../document/refs'
import { isUntyped, kindsOf } from '../schemas/inspect'
import { BLOB, NULL, STRING, unionOf, UNKNOWN, type Shape } from '../schemas/shapes'
import { quote } from '../source/text'
import type { Operation } from './list'
import { isPlainJson, isWildcard, mediaOf, type Media } from './media'
import type { Context } from './parameters'

export interface Responses {
  /** The payload of SUCCESS. */
  data: Shape
  /** The `body` of an `http` failure. */
  error: Shape
  /** The code of options in the spec, and of entries in its `headers`. */
  spec: string[]
  headers: string[]
}

type ResponseType = 'json' | 'string' | 'text' | 'blob' | 'auto'

interface Content {
  media: Media
  responseType: ResponseType
  /** Whether the response also comes in a media type that would be read another way. */
  hasAlternatives: boolean
}

/** Media types that are other ways to write the same data as JSON. */
const SERIALIZATION = /[/+-](xml|yaml|protobuf|msgpack|cbor)\b/i

/** Decides how responses are read, and which types they then have. */
export function describeResponses({ node, method }: Operation, context: Context): Responses {
  const { root, types, warn } = context
  const responses = objectAt(node, 'responses')
  const statuses = keysOf(responses)
  const isBodiless = (status: string): boolean => method === 'HEAD' || /^20[45]\b/.test(status)

  function contentOf(status: string): Content | undefined {
    if (isBodiless(status)) return undefined
    return choose(mediaOf(root, follow(root, objectAt(responses, status))), context)
  }

  const declared = statuses.filter((status) => status.startsWith('2'))
  const successes = declared.length ? declared : statuses.filter((status) => status === 'default')
  const failures = statuses
    .filter((status) => /^([45]|default$)/.test(status) && !successes.includes(status))
    .map(contentOf)
  const contents = successes.map(contentOf).filter((content) => content !== undefined)
  const responseType = commonResponseType(contents)

  if (contents.some(({ media }) => /^text\/event-stream/i.test(media.type))) {
    warn(
      'Its response is a stream of events, which arrives as one string when it ends. See defineStream.',
    )
  }
  if (responseType === 'blob' && contents.some((each) => each.responseType !== 'blob')) {
    warn('One of its responses is a file, so the others arrive as a Blob too.')
  }

  function shapeOf(content: Content | undefined): Shape {
    if (!content) return NULL
    const isParsed = content.responseType !== 'text' && content.responseType !== 'blob'
    return isParsed ? types.shapeOf(content.media.schema, 'response') : STRING
  }

  function dataShape(): Shape {
    if (responseType === 'blob') return BLOB
    if (responseType === 'text') return STRING
    // Frameworks leave out `content` when they do not know the type, though data still arrives.
    const isKnown = successes.every((status) => isBodiless(status) || contentOf(status))
    return successes.length && isKnown ? unionOf(successes.map(contentOf).map(shapeOf)) : UNKNOWN
  }

  function errorShape(): Shape {
    // With `text`, the middleware parses no body at all.
    if (responseType === 'text') return STRING
    return failures.some(Boolean) ? unionOf(failures.map(shapeOf)) : UNKNOWN
  }

  return {
    data: dataShape(),
    error: errorShape(),
    spec: responseType === 'auto' ? [] : [`responseType: ${quote(responseType)}`],
    headers: acceptHeader(contents, responseType),
  }
}

/** The best of the media types of one response. */
function choose(offered: Media[], { root }: Context): Content | undefined {
  const options = offered.map((media) => ({ media, responseType: responseTypeOf(media, root) }))
  const json = options.find(({ media }) => media.format === 'json' && !media.isBytes)

  // FastAPI lists JSON without a schema beside whatever an endpoint really returns.
  const real =
    json && isUntyped(root, json.media.schema)
      ? options.filter(({ media }) => media.format !== 'json' && !SERIALIZATION.test(media.type))
      : []
  const file = real.find(({ responseType }) => responseType === 'blob')
  if (file) return { ...file, hasAlternatives: true }
  if (json && real.some(({ responseType }) => responseType === 'text')) {
    return { ...json, responseType: 'auto', hasAlternatives: true }
  }

  const isString = ({ schema }: Media): boolean => kindsOf(root, schema).join() === 'string'
  const chosen =
    // Where a string comes as text or as JSON, some servers send text whatever is asked for.
    options.find(
      ({ media }) =>
        /^text\/plain/i.test(media.type) && options.every((each) => isString(each.media)),
    ) ??
    json ??
    options.find(({ media }) => !isUntyped(root, media.schema)) ??
    options[0]
  const hasAlternatives = options.some(({ responseType }) => responseType !== chosen?.responseType)
  return chosen && { ...chosen, hasAlternatives }
}

function responseTypeOf({ format, isBytes, schema }: Media, root: Node): ResponseType {
  if (isBytes || format === 'binary' || format === 'multipart') return 'blob'
  if (format !== 'json' && format !== 'any') return 'text'
  // NestJS and Spring document a string as JSON, and send it without quotes.
  const kinds = kindsOf(root, schema).filter((kind) => kind !== 'null')
  if (kinds.join() === 'string') return 'string'
  return format === 'json' ? 'json' : 'auto'
}

function commonResponseType(contents: Content[]): ResponseType {
  const types = new Set(contents.map(({ responseType }) => responseType))
  if (types.has('blob')) return 'blob'
  // Beside other JSON, a string must be JSON too.
  if (types.size === 2 && types.has('json') && types.has('string')) return 'json'
  return types.size === 1 ? [...types][0]! : 'auto'
}

/** Asks for the chosen types, unless the middleware does, or the server has no choice. */
function acceptHeader(contents: Content[], responseType: ResponseType): string[] {
  const isNeeded = contents.some(({ media, hasAlternatives }) =>
    responseType === 'json' ? !isPlainJson(media) : responseType === 'string' || hasAlternatives,
  )
  if (!isNeeded || contents.some(({ media }) => isWildcard(media))) return []
  return [`accept: ${quote([...new Set(contents.map(({ media }) => media.type))].join(', '))}`]
}
