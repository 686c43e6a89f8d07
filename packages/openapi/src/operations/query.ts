import { flagAt, type Node } from '../document/nodes'
import { depthOf } from '../schemas/inspect'
import { quote, stringRecord } from '../source/text'
import {
  groupOf,
  styleOf,
  swaggerDelimiterOf,
  type Context,
  type Parameter,
  type Part,
} from './parameters'

const DELIMITERS = new Map([
  ['form', ','],
  ['spaceDelimited', ' '],
  ['pipeDelimited', '|'],
])

/** The `params`, with an encoder if the middleware's own would not send what the document says. */
export function describeQuery(parameters: Parameter[], context: Context): Part {
  if (!parameters.length) return {}
  const styles = parameters.flatMap(({ name, node, schema, isJson }): [string, string][] => {
    const style = isJson ? 'json' : queryStyleOf(node, schema, context)
    return style ? [[name, style]] : []
  })
  const reserved = parameters.filter(({ node }) => flagAt(node, 'allowReserved'))
  const field = groupOf('query', parameters, context)
  if (!reserved.length && areAllDeep(parameters, styles, context)) {
    return { field, spec: [`params: ${context.helpers.call('deepFields', 'query')}`] }
  }
  if (!styles.length && !reserved.length) return { field, spec: ['params: query'] }
  const call = styledQuery('params', styles, reserved, context)
  return { field, spec: ['params: query', `encodeParams: (params) => ${call}`] }
}

/** Whether every array and object has the style `deep`, so that the small `deepFields` is enough. */
export function areAllDeep(
  fields: { name: string; schema: Node }[],
  styles: [name: string, style: string][],
  { root }: Context,
): boolean {
  const names = styles.map(([name]) => name)
  return (
    styles.length > 0 &&
    styles.every(([, style]) => style === 'deep') &&
    fields.every(({ name, schema }) => names.includes(name) || depthOf(root, schema) === 'scalar')
  )
}

/** The style of a parameter or an encoding, unless the middleware sends such a value that way. */
export function queryStyleOf(node: Node, schema: Node, context: Context): string | undefined {
  const style = styleOf(node, ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'], context)
  const depth = depthOf(context.root, schema)
  if (depth === 'scalar') return undefined
  if (style === 'deepObject') return 'deep'
  const explode = flagAt(node, 'explode') ?? style === 'form'
  const delimiter = swaggerDelimiterOf(node) ?? (explode ? undefined : DELIMITERS.get(style))
  return delimiter ?? (depth === 'list' ? undefined : 'explode')
}

/** The code that encodes `values` as a query string. */
export function styledQuery(
  values: string,
  styles: [name: string, style: string][],
  reserved: { name: string }[],
  { helpers }: Context,
): string {
  const names = reserved.length ? [`[${reserved.map(({ name }) => quote(name)).join(', ')}]`] : []
  return helpers.call('styledQuery', values, stringRecord(styles), ...names)
}
