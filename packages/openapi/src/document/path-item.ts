import { DocumentError, keysOf, objectAt, objectsAt, stringAt, type Node } from './nodes'
import { follow } from './refs'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']
const OTHER_FIELDS = ['summary', 'description', 'servers', 'parameters']
const LOCATIONS = ['path', 'query', 'header', 'cookie']
const SWAGGER_LOCATIONS = ['path', 'query', 'header', 'body', 'formData']

/** The methods of a path item, with their operations. A misspelt one is an error, not a gap. */
export function operationsOf(item: Node): [method: string, operation: Node][] {
  return keysOf(item)
    .filter((key) => !OTHER_FIELDS.includes(key))
    .map((key) => {
      if (METHODS.includes(key)) return [key, objectAt(item, key)]
      throw new DocumentError(`"${key}" is no method. Use one of ${METHODS.join(', ')}.`, item, key)
    })
}

/** An operation's own parameters, and those of its path that it does not override. */
export function parametersOf(root: Node, item: Node, operation: Node): Node[] {
  const locations = root.swagger ? SWAGGER_LOCATIONS : LOCATIONS
  const parameters = new Map<string, Node>()
  for (const entry of [...objectsAt(item, 'parameters'), ...objectsAt(operation, 'parameters')]) {
    const parameter = follow(root, entry)
    const name = stringAt(parameter, 'name')
    const location = stringAt(parameter, 'in') ?? ''
    if (!name) throw new DocumentError('This parameter has no "name".', entry)
    if (!locations.includes(location)) {
      const message = `The parameter "${name}" needs "in" to be one of ${locations.join(', ')}.`
      throw new DocumentError(message, entry)
    }
    parameters.set(`${location} ${location === 'header' ? name.toLowerCase() : name}`, parameter)
  }
  return [...parameters.values()]
}
