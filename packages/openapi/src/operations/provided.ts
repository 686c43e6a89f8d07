/* Parameters that a call may leave out, because the middleware's `headers` or `params` supply them. */
import { CommandError } from '../command-error'
import { isNode, objectAt, type Node } from '../document/nodes'
import { parametersOf } from '../document/path-item'
import type { Operation } from './list'

export type IsProvided = (parameter: Node) => boolean

/** Header names are not case-sensitive. */
const keyOf = ({ in: location, name }: Node): string =>
  `${location} ${location === 'header' ? String(name).toLowerCase() : name}`

const keysFor = (name: string): string[] =>
  ['header', 'query'].map((location) => keyOf({ in: location, name }))

/** Credentials are always provided. A name of `--provided` that no parameter has is an error. */
export function findProvided(root: Node, operations: Operation[], lists: string[]): IsProvided {
  const names = lists.flatMap((list) => list.split(',').map((name) => name.trim()))
  const declared = new Set(names.length ? operations.flatMap((each) => keysIn(root, each)) : [])
  const unknown = names.find((name) => !keysFor(name).some((key) => declared.has(key)))
  if (unknown !== undefined) {
    throw new CommandError(`--provided: No header or query parameter is called "${unknown}".`)
  }

  const schemes = objectAt(objectAt(root, 'components'), 'securitySchemes')
  const apiKeys = Object.values(schemes)
    .filter(isNode)
    .filter((scheme) => scheme.type === 'apiKey')
  const keys = new Set(['header authorization', ...apiKeys.map(keyOf), ...names.flatMap(keysFor)])
  return (parameter) => keys.has(keyOf(parameter))
}

function keysIn(root: Node, { item, node }: Operation): string[] {
  try {
    return parametersOf(root, item, node).map(keyOf)
  } catch (error) {
    // The error is raised when this operation is generated, if it is selected.
    if (error instanceof CommandError) return []
    throw error
  }
}
