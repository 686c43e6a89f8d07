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

/** The schema and all that `next` leads to from it, each once. */
export function closure(schema: Node, next: (schema: Node) => Node[]): Node[] {
  const found = new Set([schema])
  for (const each of found) for (const other of next(each)) found.add(other)
  return [...found]
}

/** The schema, and every other that a value must match with it. */
export const withBases = (root: Node, schema: Node): Node[] =>
  closure(schema, (each) => basesOf(root, each))

/** The schema, and every other that may describe the same value. */
export const withMembers = (root: Node, schema: Node): Node[] =>
  closure(schema, (each) => [...basesOf(root, each), ...alternativesOf(each)])

/** What a schema and its bases say about one field. */
export const declarationsOf = (root: Node, schema: Node, name: string): Node[] =>
  withBases(root, schema)
    .flatMap((each) => schemaEntries(each, 'properties'))
    .filter(([key]) => key === name)
    .map(([, declaration]) => declaration)

const ALL_KINDS = ['string', 'number', 'boolean', 'null', 'array', 'object']

const kindOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value

/** The JSON types that a value may have. It errs towards naming too many. */
export function kindsOf(root: Node, schema: Node, within: Node[] = []): string[] {
  if (within.includes(schema)) return []
  const inner = (other: Node): string[] => kindsOf(root, other, [...within, schema])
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

/** Makes a function that tells whether a schema, or any at whatever depth in it, passes the test. */
export function createSearch(
  root: Node,
  test: (schema: Node) => boolean,
): (schema: Node) => boolean {
  const answers = new Map<Node, boolean>()
  const childrenOf = (schema: Node): Node[] => [
    ...basesOf(root, schema),
    ...alternativesOf(schema),
    ...schemaEntries(schema, 'properties').map(([, field]) => field),
    ...otherFieldsOf(schema),
    ...tupleItemsOf(schema),
    itemsOf(schema),
  ]

  return (schema) => {
    const passes = (each: Node): boolean => answers.get(each) ?? test(each)
    const reached = closure(schema, (each) => (answers.has(each) ? [] : childrenOf(each)))
    const answer = reached.some(passes)
    // A "no" holds for all that was reached, and a "yes" only for the start.
    for (const each of answer ? [schema] : reached) answers.set(each, answer)
    return answer
  }
}
