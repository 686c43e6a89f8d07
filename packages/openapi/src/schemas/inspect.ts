/* Questions about a schema that take its references and compositions into account. */
import type { Node } from '../document/nodes'
import {
  alternativesOf,
  basesOf,
  isNullable,
  itemsOf,
  literalsOf,
  otherFieldsOf,
  schemaEntries,
  tupleItemsOf,
  typesOf,
} from './schema'

/** The schemas and all that `next` leads to from them, each once. */
function closure(schemas: Node[], next: (schema: Node) => Node[]): Node[] {
  const found = new Set(schemas)
  for (const each of found) for (const other of next(each)) found.add(other)
  return [...found]
}

/** The schema, and every other that a value must match with it. */
export const withBases = (root: Node, schema: Node): Node[] =>
  closure([schema], (each) => basesOf(root, each))

/** The schemas that this one is directly composed of. */
export const membersOf = (root: Node, schema: Node): Node[] => [
  ...basesOf(root, schema),
  ...alternativesOf(schema),
]

/** The schema, and every other that may describe the same value. */
export const withMembers = (root: Node, schema: Node): Node[] =>
  closure([schema], (each) => membersOf(root, each))

/** What a schema and its bases say about one field. */
export const declarationsOf = (root: Node, schema: Node, name: string): Node[] =>
  withBases(root, schema)
    .flatMap((each) => schemaEntries(each, 'properties'))
    .filter(([key]) => key === name)
    .map(([, declaration]) => declaration)

const ALL_KINDS = ['string', 'number', 'boolean', 'null', 'array', 'object']

const kindOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value

/** How many schemas deep a composition is followed. Beyond that, a value may be anything. */
const MAX_COMPOSITION_DEPTH = 500

/** The JSON types that a value may have. It errs towards naming too many. */
export function kindsOf(root: Node, start: Node): string[] {
  const known = new Map<Node, string[]>()

  function visit(schema: Node, depth: number): string[] {
    if (depth > MAX_COMPOSITION_DEPTH) return ALL_KINDS
    if (!known.has(schema)) {
      // A schema that is composed of itself adds nothing to itself.
      known.set(schema, [])
      known.set(schema, combine(schema, depth))
    }
    return known.get(schema)!
  }

  function combine(schema: Node, depth: number): string[] {
    const inner = (other: Node): string[] => visit(other, depth + 1)
    const alternatives = alternativesOf(schema).map(inner)
    const limits = [
      literalsOf(schema)?.map(kindOf) ?? typesOf(schema),
      ...basesOf(root, schema).map(inner),
      alternatives.includes(ALL_KINDS) ? [] : alternatives.flat(),
    ]
    const kinds = limits.filter((limit) => limit !== ALL_KINDS).flat()
    if (!kinds.length) return ALL_KINDS
    return [...new Set(isNullable(schema) ? [...kinds, 'null'] : kinds)]
  }

  return visit(start, 0)
}

/** Whether the schema says nothing about the type of its value. */
export const isUntyped = (root: Node, schema: Node): boolean => kindsOf(root, schema) === ALL_KINDS

/** How deep a value goes: it is a scalar, at most a list of scalars, or possibly more. */
export function depthOf(root: Node, schema: Node): 'scalar' | 'list' | 'nested' {
  const kinds = kindsOf(root, schema)
  if (kinds.includes('object')) return 'nested'
  if (!kinds.includes('array')) return 'scalar'
  const itemKinds = withMembers(root, schema)
    .flatMap((each) => [...tupleItemsOf(each), itemsOf(each)])
    .filter((item) => !isUntyped(root, item))
    .flatMap((item) => kindsOf(root, item))
  return itemKinds.includes('object') || itemKinds.includes('array') ? 'nested' : 'list'
}

/** The schemas directly inside this one, and those that it is composed of. */
export const subschemasOf = (root: Node, schema: Node): Node[] => [
  ...membersOf(root, schema),
  ...schemaEntries(schema, 'properties').map(([, field]) => field),
  ...otherFieldsOf(schema),
  ...tupleItemsOf(schema),
  itemsOf(schema),
]

/** Makes a function that tells whether a schema, or any that it leads to, passes the test. */
export function createSearch(
  childrenOf: (schema: Node) => Node[],
  test: (schema: Node) => boolean,
): (schema: Node) => boolean {
  const answers = new Map<Node, boolean>()

  // Each call answers for every schema that it reaches, so that all calls together take linear time.
  return (schema) => {
    const parents = new Map<Node, Node[]>()
    const reached = closure([schema], (each) => {
      const children = answers.has(each) ? [] : childrenOf(each)
      for (const child of children) {
        if (!parents.has(child)) parents.set(child, [])
        parents.get(child)!.push(each)
      }
      return children
    })
    const matches = reached.filter((each) => answers.get(each) ?? test(each))
    const passing = new Set(closure(matches, (each) => parents.get(each) ?? []))
    for (const each of reached) answers.set(each, passing.has(each))
    return passing.has(schema)
  }
}
