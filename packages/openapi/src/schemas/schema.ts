/* Checked access to the parts of one schema. */
import {
  DocumentError,
  flagAt,
  isDeprecated,
  isEmpty,
  isNode,
  listAt,
  objectAt,
  stringAt,
  type Node,
} from '../document/nodes'
import { targetOf } from '../document/refs'
import { docComment } from '../source/text'

/** The schemas `true` and `false`. */
export const ANYTHING: Node = {}
export const NOTHING: Node = { enum: [] }

const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null', 'file']

function asSchema(value: unknown, parent: object, key: string): Node {
  if (isNode(value)) return value
  if (value === false) return NOTHING
  if (value === true || value == null || isEmpty(value)) return ANYTHING
  const found = Array.isArray(value) ? 'a list' : JSON.stringify(value)
  throw new DocumentError(`A schema must be an object, but this is ${found}.`, parent, key)
}

/** An absent schema allows anything. */
export const schemaAt = (parent: Node, key: string): Node => asSchema(parent[key], parent, key)

export const schemasAt = (parent: Node, key: string): Node[] =>
  listAt(parent, key).map((item, index, list) => asSchema(item, list, String(index)))

/** The entries of `properties`, or of another map of schemas. */
export function schemaEntries(parent: Node, key: string): [name: string, schema: Node][] {
  const map = objectAt(parent, key)
  return Object.keys(map).map((name) => [name, schemaAt(map, name)])
}

/** The schema that this one's `$ref` leads to, if it has one. */
export const referredBy = (root: Node, schema: Node): Node | undefined =>
  schema.$ref === undefined ? undefined : asSchema(targetOf(root, schema), schema, '$ref')

/** The schemas that a value must match as well. */
export function basesOf(root: Node, schema: Node): Node[] {
  const target = referredBy(root, schema)
  return [...(target ? [target] : []), ...schemasAt(schema, 'allOf')]
}

export const alternativesOf = (schema: Node): Node[] => [
  ...schemasAt(schema, 'oneOf'),
  ...schemasAt(schema, 'anyOf'),
]

/** The schemas of a tuple's items, in either spelling. */
export const tupleItemsOf = (schema: Node): Node[] =>
  schemasAt(schema, Array.isArray(schema.items) ? 'items' : 'prefixItems')

/** The schema of an array's items, after those of a tuple. */
export const itemsOf = (schema: Node): Node =>
  schemaAt(schema, Array.isArray(schema.items) ? 'additionalItems' : 'items')

/** The schemas of the fields that `properties` does not name. */
export function otherFieldsOf(schema: Node): Node[] {
  const patterns = schemaEntries(schema, 'patternProperties').map(([, each]) => each)
  const additional = schema.additionalProperties ? [schemaAt(schema, 'additionalProperties')] : []
  return [...patterns, ...additional]
}

/** Some documents put `required: true` on the field itself, which JSON Schema ignores. */
export const requiredOf = (schema: Node): string[] =>
  typeof schema.required === 'boolean' ? [] : listAt(schema, 'required').map(String)

/** The declared types, or else the one that the other keywords imply. */
export function typesOf(schema: Node): string[] {
  if (schema.type === undefined) {
    if (schema.properties || otherFieldsOf(schema).length || requiredOf(schema).length) {
      return ['object']
    }
    if (schema.items || schema.prefixItems) return ['array']
    return isFile(schema) ? ['string'] : []
  }
  return [schema.type].flat().map((each) => {
    const type = String(each).toLowerCase()
    if (TYPES.includes(type)) return { integer: 'number', file: 'string' }[type] ?? type
    const message = `"${each}" is no type. The types are ${TYPES.slice(0, -1).join(', ')}.`
    throw new DocumentError(message, schema, 'type')
  })
}

export const isNullable = (schema: Node): boolean =>
  flagAt(schema, 'nullable') || flagAt(schema, 'x-nullable') || typesOf(schema).includes('null')

/** The only values that the schema allows, if it lists them. */
export function literalsOf(schema: Node): unknown[] | undefined {
  // An empty object is what is left of a broken `$ref` to the values.
  const hasEnum = schema.enum != null && !(isNode(schema.enum) && isEmpty(schema.enum))
  if (schema.const === undefined && !hasEnum) return undefined
  const values = schema.const === undefined ? listAt(schema, 'enum') : [schema.const]
  // No TypeScript literal stands for infinity.
  if (values.some((value) => typeof value === 'number' && !Number.isFinite(value))) return undefined
  const types = typesOf(schema).filter((type) => type !== 'null')
  // Some generators put the items' values on the array.
  if (types.join() === 'array' && !values.every(Array.isArray)) return undefined
  // YAML makes numbers of `type: string, enum: [1, 2]`.
  const isString = types.join() === 'string'
  return values.map((value) => (isString && typeof value !== 'object' ? String(value) : value))
}

/** Whether the schema stands for raw bytes, as any of the three versions says it. */
export function isFile(schema: Node): boolean {
  if (schema.format === 'binary' || schema.type === 'file') return true
  const mediaType = stringAt(schema, 'contentMediaType')
  return !!mediaType && !schema.contentEncoding && !/[/+]json$/.test(mediaType)
}

/** The doc comment of a schema, or of the parameter or body that has it. */
export const commentOf = (schema: Node, owner: Node = schema): string =>
  docComment({
    paragraphs: [stringAt(owner, 'description') ?? stringAt(schema, 'description')],
    defaultValue: schema.default,
    deprecated: isDeprecated(owner),
  })
