/*
 * A shape is a schema in a small subset of JSON Schema: one for which openapi-typescript prints a
 * true type. With whole schemas it would drop a `nullable` beside a `$ref`, take `anyOf` beside
 * `properties` for a union, and print types that contain themselves.
 */
import { transformSchemaObject, type GlobalContext, type SchemaObject } from 'openapi-typescript'
import ts from 'typescript'

export type Shape =
  | Record<string, never>
  | { $ref: string }
  | { enum: unknown[] }
  | { anyOf: Shape[] }
  | { allOf: Shape[] }
  | { type: 'string' | 'number' | 'boolean' | 'null' }
  | { type: 'array'; items: Shape }
  | { type: 'array'; prefixItems: Shape[] }
  | { properties: Record<string, Property>; required: string[]; additionalProperties?: Shape }

interface Property {
  anyOf: [Shape]
  readOnly?: boolean
  'x-comment'?: string
}

export interface Field {
  name: string
  shape: Shape
  required: boolean
  readOnly?: boolean
  /** A whole doc comment. */
  comment?: string
}

/** A type that is declared elsewhere. */
export const named = (name: string): Shape => ({ $ref: `#/${name}` })

export const UNKNOWN: Shape = {}
export const NEVER: Shape = { enum: [] }
export const NULL: Shape = { type: 'null' }
export const STRING: Shape = { type: 'string' }
export const NUMBER: Shape = { type: 'number' }
export const BLOB = named('Blob')

const distinct = (shapes: Shape[]): Shape[] =>
  shapes.length < 2
    ? shapes
    : [...new Map(shapes.map((each) => [JSON.stringify(each), each])).values()]

export function unionOf(shapes: Shape[]): Shape {
  if (shapes.includes(UNKNOWN)) return UNKNOWN
  const flat = shapes.flatMap((shape) => ('anyOf' in shape ? shape.anyOf : shape))
  const anyOf = distinct(flat.filter((shape) => shape !== NEVER))
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? NEVER)
}

export function intersectionOf(shapes: Shape[]): Shape {
  const allOf = distinct(shapes.filter((shape) => shape !== UNKNOWN))
  return allOf.length > 1 ? { allOf } : (allOf[0] ?? UNKNOWN)
}

/** An object with these fields. `rest` is the type of any others. */
export function objectOf(fields: Field[], rest?: Shape): Shape {
  const properties = fields.map(({ name, shape, readOnly, comment }): [string, Property] => [
    name,
    { anyOf: [shape], readOnly, 'x-comment': comment },
  ])
  return {
    properties: Object.fromEntries(properties),
    required: fields.filter((field) => field.required).map((field) => field.name),
    additionalProperties: rest,
  }
}

const CONTEXT: Partial<GlobalContext> = {
  discriminators: { objects: {}, refsHandled: [] },
  resolve: () => undefined,
  // Else the library takes a list of lists for a list. The formatter removes the parentheses.
  postTransform: (type) =>
    ts.isArrayTypeNode(type) || ts.isTupleTypeNode(type)
      ? ts.factory.createParenthesizedType(type)
      : undefined,
  transformProperty(property, schema) {
    ts.setEmitFlags(property.name, ts.EmitFlags.NoAsciiEscaping)
    const comment: string | undefined = schema['x-comment']
    if (!comment) return property
    const text = comment.slice('/*'.length, -'*/'.length)
    return ts.addSyntheticLeadingComment(property, ts.SyntaxKind.MultiLineCommentTrivia, text, true)
  },
}

const printer = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed })
const emptyFile = ts.createSourceFile('api.ts', '', ts.ScriptTarget.Latest)

/** The TypeScript type of a shape. */
export function printType(shape: Shape): string {
  // The options that the context lacks are all off by default.
  const type = transformSchemaObject(shape as SchemaObject, { ctx: CONTEXT as GlobalContext })
  return printer.printNode(ts.EmitHint.Unspecified, type, emptyFile)
}
