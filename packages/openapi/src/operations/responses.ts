import { keysOf, objectAt } from '../document/nodes'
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

type ResponseType = 'json' | 'text' | 'blob' | 'auto'

interface Content {
  media: Media
  responseType: ResponseType
  /** Whether the response also comes in a form that would be read another way. */
  hasAlternatives: boolean
}

/** Decides how responses are read, and which types they then have. */
export function describeResponses({ node, method }: Operation, context: Context): Responses {
  const { root, types, warn } = context
  const responses = objectAt(node, 'responses')
  const statuses = keysOf(responses)

  function contentOf(status: string): Content | undefined {
    if (method === 'HEAD' || status === '204' || status === '205') return undefined
    return choose(mediaOf(root, follow(root, objectAt(responses, status))), context)
  }

  const declared = statuses.filter((status) => status.startsWith('2'))
  const isDefaultSuccess = !declared.length && statuses.includes('default')
  const successes = (isDefaultSuccess ? ['default'] : declared).map(contentOf)
  const failures = statuses.filter((status) => /^([45]|default$)/.test(status)).map(contentOf)
  const contents = successes.filter((content) => content !== undefined)
  const responseType = commonResponseType(contents)

  if (contents.some(({ media }) => /^text\/event-stream/i.test(media.type))) {
    warn(
      'Its reply is a stream of events, which arrives as one text when it ends. See defineStream.',
    )
  }
  if (responseType === 'blob' && contents.some((each) => each.responseType !== 'blob')) {
    warn('One of its replies is a file, so the others arrive as a Blob too.')
  }

  function parsedShapeOf(content: Content | undefined): Shape {
    if (!content) return NULL
    const isParsed = content.responseType === 'json' || content.responseType === 'auto'
    return isParsed ? types.shapeOf(content.media.schema, 'response') : STRING
  }

  // A `default` without content is how many documents say nothing at all.
  const isDescribed = isDefaultSuccess ? contents.length > 0 : successes.length > 0
  const parsed = (): Shape => (isDescribed ? unionOf(successes.map(parsedShapeOf)) : UNKNOWN)
  const errors = (): Shape =>
    failures.some(Boolean) ? unionOf(failures.map(parsedShapeOf)) : UNKNOWN
  return {
    data: responseType === 'blob' ? BLOB : responseType === 'text' ? STRING : parsed(),
    // With `text`, the middleware parses no body at all.
    error: responseType === 'text' ? STRING : errors(),
    spec: responseType === 'auto' ? [] : [`responseType: ${quote(responseType)}`],
    headers: acceptHeader(contents, responseType),
  }
}

/** The best of the media types of one response. */
function choose(offered: Media[], { root }: Context): Content | undefined {
  const options = offered.map((media) => ({ media, responseType: responseTypeOf(media) }))
  const isString = ({ schema }: Media): boolean => kindsOf(root, schema).join() === 'string'
  const chosen =
    // Where a bare string comes as text or as JSON, some servers send text whatever is asked for.
    options.find(
      ({ media }) =>
        /^text\/plain/i.test(media.type) && options.every((each) => isString(each.media)),
    ) ??
    options.find(({ responseType }) => responseType === 'json') ??
    options.find(({ media }) => !isUntyped(root, media.schema)) ??
    options[0]
  const hasAlternatives = options.some(({ responseType }) => responseType !== chosen?.responseType)
  return chosen && { ...chosen, hasAlternatives }
}

function responseTypeOf({ format, isBytes }: Media): ResponseType {
  if (isBytes || format === 'binary' || format === 'multipart') return 'blob'
  if (format === 'json') return 'json'
  return format === 'any' ? 'auto' : 'text'
}

function commonResponseType(contents: Content[]): ResponseType {
  const [first = 'auto', ...others] = new Set(contents.map(({ responseType }) => responseType))
  if (others.includes('blob') || first === 'blob') return 'blob'
  return others.length ? 'auto' : first
}

/** Asks for the chosen types, unless the middleware does, or the server has no choice. */
function acceptHeader(contents: Content[], responseType: ResponseType): string[] {
  const isNeeded = contents.some(({ media, hasAlternatives }) =>
    responseType === 'json' ? !isPlainJson(media) : hasAlternatives,
  )
  if (!isNeeded || contents.some(({ media }) => isWildcard(media))) return []
  return [`accept: ${quote([...new Set(contents.map(({ media }) => media.type))].join(', '))}`]
}
