/*
 * From a schema to a shape.
 *
 * A TypeScript type may name itself inside an object or an array, but not at its top level. So a
 * reference there that leads back to the type is written out in place. The usual case is a parent
 * with `oneOf` its children, each of which has `allOf` the parent: a child gets the parent's fields
 * without the `oneOf`.
 */
import { usable, type Node } from '../document/nodes'
import { tagOf } from './discriminator'
import { fieldsOf, isHidden, type View } from './fields'
import { createSearch, declarationsOf, membersOf, withMembers } from './inspect'
import {
  alternativesOf,
  ANYTHING,
  basesOf,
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
import {
  BLOB,
  intersectionOf,
  literalOf,
  named,
  NEVER,
  NULL,
  OBJECT,
  objectOf,
  unionOf,
  UNKNOWN,
  type Shape,
} from './shapes'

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
  /** Whether its type will be intersected with others, which may add fields to it. */
  isPart: boolean
}

const ALONE: Position = { around: [], isBase: false, isPart: false }

/** Unions that all contain each other could be written out without end. Past these, they are `unknown`. */
const MAX_INLINE_DEPTH = 50
const MAX_INLINED = 1000

/** `isDeclared` says that the shape will be a named type, to which references may lead back. */
export function translate(start: Node, translation: Translation, isDeclared: boolean): Shape {
  const { root, view, refer } = translation
  const open = new Set<Node>()
  let inlined = 0
  const isStart = (schema: Node): boolean => schema === start
  const isComposedOfStart = createSearch((each) => membersOf(root, each), isStart)
  // A way back through an `allOf` does not count here, since it is cut at the `allOf`.
  const isUnionWithStart = createSearch(
    (each) => [referredBy(root, each) ?? [], alternativesOf(each)].flat(),
    isStart,
  )

  /** The shape of a field or an item. A field that is copied from a base may contain that copy. */
  function nested(schema: Node): Shape {
    if (open.has(schema)) return UNKNOWN
    open.add(schema)
    const shape = shapeOf(schema, ALONE)
    open.delete(schema)
    return shape
  }

  function shapeOf(schema: Node, position: Position): Shape {
    const literals = literalsOf(usable(schema))
    const shape = literals ? unionOf(literals.map(literalOf)) : composed(schema, position)
    // Django REST Framework lists a `NullEnum` beside `nullable`, and linters object to the repetition.
    const hasNull = !literals && shape.kind === 'union' && alternativesOf(schema).some(isNullEnum)
    return isNullable(schema) && !hasNull ? unionOf([shape, NULL]) : shape
  }

  const isNullEnum = (schema: Node): boolean => {
    const literals = literalsOf(referredBy(root, schema) ?? schema)
    return literals?.length === 1 && literals[0] === null
  }

  function composed(schema: Node, { around, isBase, isPart }: Position): Shape {
    const inside = { around: [...around, schema], isBase, isPart: isPart || countParts(schema) > 1 }
    const parts = [
      reference(schema, inside),
      ...schemasAt(schema, 'allOf').map((base) => shapeOf(base, { ...inside, isBase: true })),
      union(schema, schemasAt(schema, 'oneOf'), inside),
      union(schema, schemasAt(schema, 'anyOf'), inside),
    ].filter((part) => part !== UNKNOWN)

    const types = typesOf(schema)
    if (types.join() === 'null') return NULL
    const own = types.filter((type) => type !== 'null').map((type) => typed(type, inside))
    // A bare `type` adds nothing to the schemas that it is composed of.
    if (!own.length || (parts.length && own.every(({ isBare }) => isBare)))
      return intersectionOf(parts)
    return intersectionOf([...parts, unionOf(own.map(({ shape }) => shape))])
  }

  const isAtTop = ({ around }: Position): boolean => isDeclared && around[0] === start

  function reference(schema: Node, position: Position): Shape {
    const target = referredBy(root, schema)
    if (!target) return UNKNOWN
    const mustInline =
      (isAtTop(position) && leadsBack(target, position)) ||
      (position.isPart && withMembers(root, target).some(allowsNoFields))
    if (!mustInline) return refer(target, String(schema.$ref))
    if (position.around.includes(target)) return position.isBase ? UNKNOWN : NEVER
    return position.around.length > MAX_INLINE_DEPTH || ++inlined > MAX_INLINED
      ? UNKNOWN
      : shapeOf(target, position)
  }

  /** Such a schema's own type forbids every field, so nothing would fit an intersection with it. */
  const allowsNoFields = (schema: Node): boolean =>
    schema.additionalProperties === false &&
    !basesOf(root, schema).length &&
    !alternativesOf(schema).length &&
    !fieldsOf(root, [schema], view, () => UNKNOWN).length

  const leadsBack = (schema: Node, { isBase }: Position): boolean =>
    isBase ? isComposedOfStart(schema) : isUnionWithStart(schema)

  function union(schema: Node, members: Node[], position: Position): Shape {
    const isParent = position.isBase && isAtTop(position)
    if (!members.length || (isParent && members.some((each) => leadsBack(each, position)))) {
      return UNKNOWN
    }
    return unionOf(
      members.map((member) => {
        const tagged = tag(schema, member)
        const isPart = position.isPart || tagged !== UNKNOWN
        return intersectionOf([shapeOf(member, { ...position, isPart }), tagged])
      }),
    )
  }

  function tag(schema: Node, member: Node): Shape {
    const found = tagOf(root, schema, member)
    if (!found || isHidden(root, declarationsOf(root, member, found.name), view)) return UNKNOWN
    return objectOf([
      { name: found.name, shape: unionOf(found.values.map(literalOf)), required: true },
    ])
  }

  /** The shape for one `type` of the last of `around`, and whether that type is all it says. */
  function typed(type: string, { around, isPart }: Position): { shape: Shape; isBare: boolean } {
    const schema = around.at(-1)!
    if (type === 'array')
      return { shape: array(schema), isBare: !schema.items && !schema.prefixItems }
    if (type === 'string' && view === 'multipart' && isFile(schema))
      return { shape: BLOB, isBare: false }
    if (type === 'string' || type === 'number' || type === 'boolean')
      return { shape: named(type), isBare: true }

    const fields = fieldsOf(root, around, view, nested)
    const others = otherFieldsOf(schema).map(nested)
    // TypeScript holds the named fields to the type of the others too.
    const rest = others.length
      ? unionOf([...others, ...fields.map(({ shape }) => shape)])
      : undefined
    if (fields.length || (rest && rest !== UNKNOWN))
      return { shape: objectOf(fields, rest), isBare: false }
    if (schema.additionalProperties !== false) return { shape: objectOf([], UNKNOWN), isBare: true }
    return { shape: isPart ? OBJECT : objectOf([], NEVER), isBare: true }
  }

  function array(schema: Node): Shape {
    const tuple = tupleItemsOf(schema).map(nested)
    const rest = itemsOf(schema)
    const hasRest = rest !== NOTHING && rest !== ANYTHING && schema.maxItems !== tuple.length
    const isWhole = Number(schema.minItems ?? tuple.length) >= tuple.length
    if (tuple.length && isWhole && !hasRest) return { kind: 'tuple', items: tuple }
    return { kind: 'array', item: unionOf([...tuple, nested(rest)]) }
  }

  return shapeOf(start, ALONE)
}

/** How many types are intersected to make the type of the schema. */
function countParts(schema: Node): number {
  const { $ref, oneOf, anyOf, properties, required } = schema
  return (
    schemasAt(schema, 'allOf').length +
    [$ref, oneOf, anyOf, properties ?? required].filter(Boolean).length
  )
}
