/* Where in its files a document is wrong. */
import {
  getLineColLocation,
  type Document,
  type NormalizedProblem,
  type Source,
} from '@redocly/openapi-core'
import { findPath, isNode, type DocumentError, type Node } from './nodes'
import { lookUp } from './refs'
import { displayName } from './resolver'

/** The file, line and JSON pointer that an error is about. */
export function placeOf({ node, key }: DocumentError, documents: Document[], root: Node): string {
  function pointerIn(tree: unknown): string | undefined {
    const path = findPath(tree, (candidate) => candidate === node)
    return path && pointerOf(key === undefined ? path : [...path, key])
  }

  // The root comes last, since bundling has put the other files' objects into it.
  for (const { source, parsed } of documents.toReversed()) {
    const pointer = pointerIn(parsed)
    if (pointer) return describe(source, pointer)
  }
  // What was converted from Swagger is a copy, and has no line.
  const file = displayName(documents[0]!.source.absoluteRef)
  const pointer = pointerIn(root)
  return pointer ? `${file} (${pointer}, as OpenAPI 3)` : file
}

/** The message for a reference that the bundler could not follow. */
export function explainProblem(problem: NormalizedProblem, documents: Document[]): string {
  const { source, pointer = '#/' } = problem.location[0]!
  const node = lookUp(documents.find((each) => each.source === source)?.parsed, pointer)
  const ref = isNode(node) ? ` "${node.$ref}"` : ''
  const cause = problem.message.replace(/^Can't resolve \$ref:? ?/, '')
  const outcome = cause ? `cannot be followed. ${cause}` : 'leads nowhere.'
  return `${describe(source, pointer)}: The $ref${ref} ${outcome}`
}

const pointerOf = (keys: string[]): string =>
  `#/${keys.map((key) => key.replaceAll('~', '~0').replaceAll('/', '~1')).join('/')}`

function describe(source: Source, pointer: string): string {
  // The library takes the pointer for part of a URL.
  const { start } = getLineColLocation({ source, pointer: pointer.replaceAll('%', '%25') })
  return `${displayName(source.absoluteRef)}:${start.line}:${start.col} (${pointer})`
}
