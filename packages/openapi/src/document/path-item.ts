import { DocumentError, isNode, objectAt, objectsAt, stringAt, usable, type Node } from './nodes'
import { follow } from './refs'
import { METHODS } from './structure'

/** The methods of a path item, with their operations. */
export function operationsOf(item: Node): [method: string, operation: Node][] {
  return Object.entries(item)
    .filter(([key]) => METHODS.includes(key.toLowerCase()))
    .map(([key, operation]) => {
      // An operation that is unusable is listed too, so that `--exclude` can name it.
      if (METHODS.includes(key)) return [key, isNode(operation) ? operation : objectAt(item, key)]
      throw new DocumentError(`"${key}" is no method. Write it in lower case.`, item, key)
    })
}

/** An operation's own parameters, and those of its path that it does not override. */
export function parametersOf(root: Node, item: Node, operation: Node): Node[] {
  const entries = [item, operation].flatMap((owner) => objectsAt(usable(owner), 'parameters'))
  const parameters = new Map<string, Node>()
  for (const entry of entries) {
    const parameter = follow(root, entry)
    const name = stringAt(parameter, 'name')
    const location = stringAt(parameter, 'in')
    if (!name) throw new DocumentError('This parameter has no "name".', entry)
    if (!location) {
      throw new DocumentError(`The parameter "${name}" needs "in", such as "in: query".`, entry)
    }
    parameters.set(`${location} ${location === 'header' ? name.toLowerCase() : name}`, parameter)
  }
  return [...parameters.values()]
}
