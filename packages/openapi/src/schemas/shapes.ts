/* A shape is a TypeScript type before it is printed. */

export type Shape =
  | { kind: 'name'; name: string }
  | { kind: 'literal'; value: string | number | boolean }
  | { kind: 'union' | 'intersection'; members: Shape[] }
  | { kind: 'array'; item: Shape }
  | { kind: 'tuple'; items: Shape[] }
  | { kind: 'object'; fields: Field[] }
  | { kind: 'record'; value: Shape }

export interface Field {
  name: string
  shape: Shape
  required: boolean
  readOnly?: boolean
  /** A whole doc comment. */
  comment?: string
}

/** A built-in type, or one that is declared elsewhere. */
export const named = (name: string): Shape => ({ kind: 'name', name })

export const UNKNOWN = named('unknown')
export const NEVER = named('never')
export const NULL = named('null')
export const STRING = named('string')
export const BLOB = named('Blob')
/** An object whose fields come from the other members of an intersection. */
export const OBJECT = named('object')

const distinct = (shapes: Shape[]): Shape[] =>
  shapes.length < 2
    ? shapes
    : [...new Map(shapes.map((each) => [JSON.stringify(each), each])).values()]

const membersOf = (shape: Shape, kind: 'union' | 'intersection'): Shape[] =>
  shape.kind === kind ? shape.members : [shape]

export function unionOf(shapes: Shape[]): Shape {
  if (shapes.includes(UNKNOWN)) return UNKNOWN
  const flat = shapes.flatMap((shape) => membersOf(shape, 'union'))
  const names = new Set(flat.map((shape) => shape.kind === 'name' && shape.name))
  // To TypeScript, `string | 'a'` is `string`, and linters object to the literal.
  const isAbsorbed = (shape: Shape): boolean =>
    shape === NEVER || (shape.kind === 'literal' && names.has(typeof shape.value))
  const members = distinct(flat.filter((shape) => !isAbsorbed(shape)))
  return members.length > 1 ? { kind: 'union', members } : (members[0] ?? NEVER)
}

export function intersectionOf(shapes: Shape[]): Shape {
  if (shapes.includes(NEVER)) return NEVER
  const flat = shapes.flatMap((shape) => membersOf(shape, 'intersection'))
  const members = distinct(flat.filter((shape) => shape !== UNKNOWN && shape !== OBJECT))
  if (members.length > 1) return { kind: 'intersection', members }
  return members[0] ?? (shapes.includes(OBJECT) ? OBJECT : UNKNOWN)
}

/** An object with these fields. `rest` is the type of any others. */
export function objectOf(fields: Field[], rest?: Shape): Shape {
  const object: Shape = { kind: 'object', fields }
  if (!rest) return object
  const record: Shape = { kind: 'record', value: rest }
  return fields.length ? intersectionOf([object, record]) : record
}

/** The type that has only this JSON value. */
export function literalOf(value: unknown): Shape {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') {
    return { kind: 'literal', value }
  }
  if (typeof value !== 'object' || value === null) return NULL
  if (Array.isArray(value)) return { kind: 'tuple', items: value.map(literalOf) }
  const fields = Object.entries(value).map(([name, item]) => ({
    name,
    shape: literalOf(item),
    required: true,
  }))
  return objectOf(fields, fields.length ? undefined : NEVER)
}
