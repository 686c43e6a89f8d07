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

/** Every operation, in the document's order. */
export function listOperations(root: Node): Operation[] {
  const paths = objectAt(root, 'paths')
  return keysOf(paths).flatMap((path) => {
    const item = follow(root, objectAt(paths, path))
    return operationsOf(item).map(([method, node]) => ({
      method: method.toUpperCase(),
      path,
      id: stringAt(node, 'operationId'),
      tags: listAt(node, 'tags').map(String),
      node,
      item,
    }))
  })
}
