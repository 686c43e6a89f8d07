/*
 * Removes what is odd but harmless, such as `type: text`, so that it costs one precise type and not
 * the whole document. Whatever would make a request wrong is left for the generator to refuse.
 */
import {
  alternativesOf,
  itemsOf,
  literalsOf,
  otherFieldsOf,
  requiredOf,
  schemaAt,
  schemaEntries,
  schemasAt,
  tupleItemsOf,
  typesOf,
} from '../schemas/schema'
import { DocumentError, flagAt, keysOf, listAt, objectAt, objectsAt, type Node } from './nodes'
import { METHODS, type Kind } from './structure'

/** Reads a part of an object as the generator will, and throws a `DocumentError` if it cannot. */
type Check = (node: Node) => unknown

const NULLABLE = ['nullable', 'x-nullable']
const PATH_ITEM_FIELDS = ['$ref', 'summary', 'description', 'servers', 'parameters', ...METHODS]

const flags = (...keys: string[]): Check[] => keys.map((key) => (node) => flagAt(node, key))
const servers: Check = (node) => objectsAt(node, 'servers')
const schema: Check = (node) => schemaAt(node, 'schema')

const mapOfObjects =
  (key: string): Check =>
  (node) => {
    const map = objectAt(node, key)
    for (const name of keysOf(map)) objectAt(map, name)
  }

function checkRef(node: Node): void {
  if (node.$ref === undefined || typeof node.$ref === 'string') return
  throw new DocumentError('"$ref" must be a string.', node, '$ref')
}

/** In Swagger, a parameter has the keywords of a schema itself. */
const checkSwaggerType: Check = (node) =>
  node.type !== undefined && [typesOf(node), literalsOf(node)]

function checkPathItem(item: Node): void {
  // A method in upper case is an error when the operations are listed.
  const key = keysOf(item).find((each) => !PATH_ITEM_FIELDS.includes(each.toLowerCase()))
  if (key === undefined) return
  throw new DocumentError(`"${key}" is not one of ${METHODS.join(', ')}.`, item, key)
}

const CHECKS: Partial<Record<Kind, Check[]>> = {
  Root: [servers, (root) => objectAt(root, 'info'), (root) => objectAt(root, 'webhooks')],
  Components: [(node) => schemaEntries(node, 'schemas'), mapOfObjects('securitySchemes')],
  PathItem: [servers, checkPathItem],
  Operation: [servers, (node) => listAt(node, 'tags'), mapOfObjects('responses')],
  Parameter: [schema, checkSwaggerType, ...flags('required', 'explode', 'allowReserved')],
  RequestBody: flags('required'),
  Response: [schema, mapOfObjects('content')],
  MediaType: [schema, mapOfObjects('encoding')],
  Encoding: [(node) => objectAt(node, 'headers'), ...flags('explode', 'allowReserved')],
  Discriminator: [(node) => objectAt(node, 'mapping')],
  Schema: [
    checkRef,
    requiredOf,
    otherFieldsOf,
    (node) => schemaEntries(node, 'properties'),
    (node) => schemasAt(node, 'allOf'),
    alternativesOf,
    tupleItemsOf,
    itemsOf,
    typesOf,
    literalsOf,
    ...flags('readOnly', 'writeOnly', ...NULLABLE),
  ],
}

/** Changes the object until the generator can read it, and returns what was wrong. */
export function repair(node: Node, kind: Kind): DocumentError[] {
  const problems: DocumentError[] = []
  for (const check of CHECKS[kind] ?? []) {
    for (let problem = problemOf(check, node); problem; problem = problemOf(check, node)) {
      problems.push(problem)
      const [parent, key] = [problem.node as Node, problem.key!]
      // In each case, the type only becomes wider.
      if (parent !== node) parent[key] = {}
      else if (NULLABLE.includes(key)) parent[key] = true
      else delete parent[key]
    }
  }
  return problems
}

function problemOf(check: Check, node: Node): DocumentError | undefined {
  try {
    check(node)
    return undefined
  } catch (error) {
    if (error instanceof DocumentError) return error
    throw error
  }
}
