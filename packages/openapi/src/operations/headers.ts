import { flagAt } from '../document/nodes'
import { kindsOf } from '../schemas/inspect'
import { stringRecord } from '../source/text'
import { groupOf, swaggerDelimiterOf, type Context, type Parameter, type Part } from './parameters'

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/
/** The headers that the Fetch Standard lets only the browser set. */
const FORBIDDEN =
  /^(accept-(charset|encoding)|connection|content-length|cookie2?|date|dnt|expect|host|keep-alive|origin|referer|te|trailer|transfer-encoding|upgrade|via|(proxy|sec)-.*)$/i

export function describeHeaders(declared: Parameter[], context: Context): Part {
  const parameters = declared.flatMap((parameter) => checkHeader(parameter, context))
  if (!parameters.length) return {}

  const styles = parameters.flatMap(({ name, node, isJson }): [string, string][] => {
    const style = isJson ? 'json' : flagAt(node, 'explode') ? 'explode' : swaggerDelimiterOf(node)
    return style && style !== ',' ? [[name, style]] : []
  })
  const isPlain = parameters.every(
    ({ schema, isJson }) =>
      !isJson &&
      kindsOf(context.root, schema).every((kind) => ['string', 'number', 'null'].includes(kind)),
  )
  const code = isPlain
    ? 'headers'
    : context.helpers.call('styledHeaders', 'headers', stringRecord(styles))
  return { field: groupOf('headers', parameters, context), headers: [`...${code}`] }
}

function checkHeader(parameter: Parameter, { warn }: Context): Parameter[] {
  const { name } = parameter
  if (!TOKEN.test(name)) {
    warn(`The header "${name}" is left out, since HTTP does not allow that name.`)
    return []
  }
  if (/^(accept|content-type)$/i.test(name)) {
    warn(`The header "${name}" is left out, since OpenAPI takes it from the media types.`)
    return []
  }
  if (!FORBIDDEN.test(name)) return [parameter]
  warn(`Browsers do not let a request set the header "${name}".`)
  return [{ ...parameter, required: false }]
}
