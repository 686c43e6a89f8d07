import { CommandError } from '../command-error'
import { keysOf, listAt, objectAt, stringAt, type Node } from '../document/nodes'
import { operationsOf } from '../document/path-item'
import { follow } from '../document/refs'

export interface Operation {
  /** The HTTP method, in upper case. */
  method: string
  path: string
  id: string | undefined
  tags: string[]
  node: Node
  /** The path item that holds it. */
  item: Node
}

/** Every operation, in the document's order. `onBadPath` may throw, or let that path be skipped. */
export function listOperations(
  root: Node,
  onBadPath: (error: CommandError, path: string) => void,
): Operation[] {
  const paths = objectAt(root, 'paths')
  return keysOf(paths).flatMap((path) => {
    try {
      return operationsAt(path, follow(root, objectAt(paths, path)))
    } catch (error) {
      if (!(error instanceof CommandError)) throw error
      onBadPath(error, path)
      return []
    }
  })
}

const operationsAt = (path: string, item: Node): Operation[] =>
  operationsOf(item).map(([method, node]) => ({
    method: method.toUpperCase(),
    path,
    id: stringAt(node, 'operationId'),
    tags: listAt(node, 'tags').map(String),
    node,
    item,
  }))
