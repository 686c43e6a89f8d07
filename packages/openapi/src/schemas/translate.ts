/*
 * From a schema to a shape.
 *
 * A TypeScript type may name itself inside an object or an array, but not at its top level. So a
 * reference there that leads back to the type is written out in place. The usual case is a parent
 * with `oneOf` its children, each of which has `allOf` the parent: a child gets the parent's fields
 * without the `oneOf`.
 */
import type { Node } from '../document/nodes'
import { tagOf } from './discriminator'
import { fieldsOf, isHidden, type View } from './fields'
import { closure, declarationsOf, withMembers } from './inspect'
import {
  alternativesOf,
  ANYTHING,
  isFile,
  isNullable,
  itemsOf,
  literalsOf,
  NOTHING,
  otherFieldsOf,
  referredBy,
  schemasAt,
  tupleItemsOf,
  typesOf,
} from './schema'
import { BLOB, intersectionOf, NEVER, NULL, objectOf, unionOf, UNKNOWN, type Shape } from './shapes'

export interface Translation {
  root: Node
  view: View
  /** The declared type for the schema that a `$ref` leads to. */
  refer(target: Node, ref: string): Shape
}

/** Where a schema stands among those that describe the same value. */
interface Position {
  /** The schemas that enclose it, outermost first. */
  around: Node[]
  /** Whether an `allOf` lies between it and the outermost. */
  isBase: boolean
}

/** `isDeclared` says that the shape will be a named type, to which references may lead back. */
export function translate(start: Node, translation: Translation, isDeclared: boolean): Shape {
  const { root, view, refer } = translation
  const open = new Set<Node>()

  /** The shape of a field or an item. A field that is copied from a base may contain that copy. */
  function nested(schema: Node): Shape {
    if (open.has(schema)) return UNKNOWN
    open.add(schema)
    const shape = shapeOf(schema, { around: [], isBase: false })
    open.delete(schema)
    return shape
  }

  function shapeOf(schema: Node, position: Position): Shape {
    const literals = literalsOf(schema)
    const shape = literals
      ? unionOf(literals.map((value) => (value === null ? NULL : { enum: [value] })))
      : composed(schema, position)
    return isNullable(schema) ? unionOf([shape, NULL]) : shape
  }

  function composed(schema: Node, { around, isBase }: Position): Shape {
    const inside = { around: [...around, schema], isBase }
    const parts = [
      reference(schema, inside),
      ...schemasAt(schema, 'allOf').map((base) => shapeOf(base, { ...inside, isBase: true })),
      union(schema, schemasAt(schema, 'oneOf'), inside),
      union(schema, schemasAt(schema, 'anyOf'), inside),
    ].filter((part) => part !== UNKNOWN)

    const types = typesOf(schema)
    if (types.join() === 'null') return NULL
    const own = types.filter((type) => type !== 'null').map((type) => typed(type, inside.around))
    // A bare `type` adds nothing to the schemas that it is composed of.
    if (!own.length || (parts.length && own.every(({ isBare }) => isBare)))
      return intersectionOf(parts)
    return intersectionOf([...parts, unionOf(own.map(({ shape }) => shape))])
  }

  const isAtTop = ({ around }: Position): boolean => isDeclared && around[0] === start

  function reference(schema: Node, position: Position): Shape {
    const target = referredBy(root, schema)
    if (!target) return UNKNOWN
    if (!isAtTop(position) || !leadsBack(target, position))
      return refer(target, String(schema.$ref))
    if (position.around.includes(target)) return position.isBase ? UNKNOWN : NEVER
    return shapeOf(target, position)
  }

  function leadsBack(schema: Node, { isBase }: Position): boolean {
    if (isBase) return withMembers(root, schema).includes(start)
    // A way back through an `allOf` is cut there.
    const next = (each: Node): Node[] => [referredBy(root, each) ?? [], alternativesOf(each)].flat()
    return closure(schema, next).includes(start)
  }

  function union(schema: Node, members: Node[], position: Position): Shape {
    const isParent = position.isBase && isAtTop(position)
    if (!members.length || (isParent && members.some((each) => leadsBack(each, position)))) {
      return UNKNOWN
    }
    return unionOf(
      members.map((each) => intersectionOf([shapeOf(each, position), tag(schema, each)])),
    )
  }

  function tag(schema: Node, member: Node): Shape {
    const found = tagOf(root, schema, member)
    if (!found || isHidden(root, declarationsOf(root, member, found.name), view)) return UNKNOWN
    return objectOf([{ name: found.name, shape: { enum: found.values }, required: true }])
  }

  /** The shape for one `type` of the last of `around`, and whether that type is all it says. */
  function typed(type: string, around: Node[]): { shape: Shape; isBare: boolean } {
    const schema = around.at(-1)!
    if (type === 'array')
      return { shape: array(schema), isBare: !schema.items && !schema.prefixItems }
    if (type === 'string' && view === 'multipart' && isFile(schema))
      return { shape: BLOB, isBare: false }
    if (type === 'string' || type === 'number' || type === 'boolean')
      return { shape: { type }, isBare: true }

    const fields = fieldsOf(root, around, view, nested)
    const others = otherFieldsOf(schema).map(nested)
    // TypeScript holds the named fields to the type of the others too.
    const rest = others.length
      ? unionOf([...others, ...fields.map(({ shape }) => shape)])
      : undefined
    if (fields.length || (rest && rest !== UNKNOWN))
      return { shape: objectOf(fields, rest), isBare: false }
    const isClosed = schema.additionalProperties === false
    return { shape: objectOf([], isClosed ? NEVER : UNKNOWN), isBare: true }
  }

  function array(schema: Node): Shape {
    const tuple = tupleItemsOf(schema).map(nested)
    const rest = itemsOf(schema)
    const hasRest = rest !== NOTHING && rest !== ANYTHING && schema.maxItems !== tuple.length
    const isWhole = Number(schema.minItems ?? tuple.length) >= tuple.length
    if (tuple.length && isWhole && !hasRest) return { type: 'array', prefixItems: tuple }
    return { type: 'array', items: unionOf([...tuple, nested(rest)]) }
  }

  return shapeOf(start, { around: [], isBase: false })
}
