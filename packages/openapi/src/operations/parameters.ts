import { flagAt, stringAt, type Node } from '../document/nodes'
import { parametersOf } from '../document/path-item'
import { COLLECTION_FORMAT } from '../document/upgrade'
import { commentOf, schemaAt } from '../schemas/schema'
import type { SchemaTypes } from '../schemas/schema-types'
import { objectOf, type Field } from '../schemas/shapes'
import type { Helpers } from '../source/helpers'
import type { Operation } from './list'
import { mediaOf } from './media'
import type { IsProvided } from './provided'

/** What is needed to generate the code for one operation. */
export interface Context {
  root: Node
  types: SchemaTypes
  helpers: Helpers
  isProvided: IsProvided
  /** Reports something that the generated code cannot express. */
  warn(text: string): void
}

/** What the path, query, headers or body adds to a creator. */
export interface Part {
  /** Its field in the creator's argument. */
  field?: Field
  /** The code of a statement that must run before the spec is made. */
  statement?: string
  /** The code of its options in the spec. */
  spec?: string[]
  /** The code of its entries in the spec's `headers`. */
  headers?: string[]
}

export interface Parameter {
  name: string
  required: boolean
  schema: Node
  /** Whether it is sent as JSON, in place of a style. */
  isJson: boolean
  node: Node
}

const LOCATIONS = ['path', 'query', 'header'] as const
type Location = (typeof LOCATIONS)[number]

export function readParameters(
  { item, node }: Operation,
  { root, warn, isProvided }: Context,
): Record<Location, Parameter[]> {
  const parameters: Record<Location, Parameter[]> = { path: [], query: [], header: [] }
  for (const parameter of parametersOf(root, item, node)) {
    const name = String(parameter.name)
    if (parameter.in === 'cookie') {
      warn(`The cookie "${name}" is left out, since only the browser can set it.`)
      continue
    }
    const location = LOCATIONS.find((each) => each === parameter.in)
    if (!location) {
      warn(
        `"${name}" is left out, since "in: ${parameter.in}" is not one of ${LOCATIONS.join(', ')}.`,
      )
      continue
    }
    const [media] = mediaOf(root, parameter)
    const isJson = media?.format === 'json'
    if (media && !isJson) warn(`"${name}" is ${media.type}. Pass it as a string in that format.`)
    parameters[location].push({
      name,
      required: !isProvided(parameter) && (flagAt(parameter, 'required') ?? false),
      schema: media ? (isJson ? media.schema : { type: 'string' }) : schemaAt(parameter, 'schema'),
      isJson,
      node: parameter,
    })
  }
  return parameters
}

/** The field of the argument that holds these parameters. */
export function groupOf(name: string, parameters: Parameter[], { types }: Context): Field {
  const fields = parameters.map(({ name, required, schema, node }) => ({
    name,
    required,
    shape: types.shapeOf(schema, 'request'),
    comment: commentOf(schema, node),
  }))
  return { name, shape: objectOf(fields), required: fields.some((field) => field.required) }
}

/** The `style` of a parameter or an encoding. The first of `allowed` is the default. */
export function styleOf(node: Node, allowed: [string, ...string[]], { warn }: Context): string {
  const style = stringAt(node, 'style') ?? allowed[0]
  if (allowed.includes(style)) return style
  warn(`The style "${style}" is not one of ${allowed.join(', ')}, so ${allowed[0]} is used.`)
  return allowed[0]
}

const DELIMITERS = new Map<unknown, string>([
  ['csv', ','],
  ['ssv', ' '],
  ['tsv', '\t'],
  ['pipes', '|'],
])

/** What joins the items of a Swagger 2.0 array, unless they repeat the name. */
export const swaggerDelimiterOf = (node: Node): string | undefined =>
  DELIMITERS.get(node[COLLECTION_FORMAT])
