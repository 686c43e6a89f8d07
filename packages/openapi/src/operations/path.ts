import { flagAt } from '../document/nodes'
import { kindsOf } from '../schemas/inspect'
import { quote, stringRecord } from '../source/text'
import type { Operation } from './list'
import {
  groupOf,
  styleOf,
  swaggerDelimiterOf,
  type Context,
  type Parameter,
  type Part,
} from './parameters'

const PLACEHOLDER = /\{([^{}]+)\}/g

/** The `url`, and the values of its placeholders. */
export function describePath({ path }: Operation, declared: Parameter[], context: Context): Part {
  const { root, helpers, warn } = context
  const [, route = '', query = ''] = /^([^?#]*)([^#]*)/.exec(path)!
  const names = [...new Set(Array.from(route.matchAll(PLACEHOLDER), ([, name]) => name!))]
  for (const { name } of declared) {
    if (!names.includes(name)) warn(`The path has no place for "${name}", which is left out.`)
  }
  if (query.includes('{'))
    warn('Placeholders after the "?" are left out. Declare them "in: query".')

  const template = escapeRoute(route, names) + fixedQuery(query)
  if (!names.length) return { spec: [`url: ${quote(template)}`] }

  const parameters = names.map((name) => ({
    ...(declared.find((parameter) => parameter.name === name) ?? undeclared(name)),
    required: true,
  }))
  const field = groupOf('path', parameters, context)
  const styles = parameters
    .map((parameter): [string, string] => [parameter.name, pathStyleOf(parameter, context)])
    .filter(([, style]) => style !== ',')
  const isPlain = parameters.every(({ schema }) =>
    kindsOf(root, schema).every((kind) => kind === 'string' || kind === 'number'),
  )
  if (isPlain && !styles.length) return { field, spec: [`url: ${quote(template)}`, 'path'] }
  const call = helpers.call('styledPath', quote(template), 'path', stringRecord(styles))
  // With a spread in the spec, TypeScript would widen its literals and reject the call.
  return { field, statement: `const route = ${call}`, spec: ['url: route.url', 'path: route.path'] }
}

function undeclared(name: string): Parameter {
  return { name, required: true, schema: { type: ['string', 'number'] }, isJson: false, node: {} }
}

function pathStyleOf({ isJson, node }: Parameter, context: Context): string {
  if (isJson) return 'json'
  const style = styleOf(node, ['simple', 'label', 'matrix'], context)
  const delimiter = swaggerDelimiterOf(node) ?? ','
  return (style === 'simple' ? delimiter : style) + (flagAt(node, 'explode') ? '*' : '')
}

/** Keeps the route under `baseUrl`, and escapes colons that would be read as `:name` placeholders. */
function escapeRoute(route: string, names: string[]): string {
  const rooted = route.replace(/^[\s/\\]*/, '/')
  if (!names.length) return rooted
  return rooted.replace(/\{[^{}]+\}|:(\w+)/g, (match, word: string | undefined, index: number) => {
    const clashes = word !== undefined && (rooted[index - 1] === '/' || names.includes(word))
    return clashes ? `%3A${word}` : match
  })
}

/** Some documents tell operations apart by a query in the path, as in `/files?uploads`. */
function fixedQuery(query: string): string {
  const pairs = query.slice(1).split('&')
  const fixed = pairs.filter((pair) => !pair.includes('{')).join('&')
  return fixed && `?${fixed}`
}
