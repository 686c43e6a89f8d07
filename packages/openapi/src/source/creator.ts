import { isDeprecated, listAt, objectsAt, stringAt } from '../document/nodes'
import { describeBody } from '../operations/body'
import { describeHeaders } from '../operations/headers'
import type { NamedOperation } from '../operations/name'
import { readParameters, type Context } from '../operations/parameters'
import { describePath } from '../operations/path'
import { describeQuery } from '../operations/query'
import { describeResponses } from '../operations/responses'
import type { GenerateOptions } from '../options'
import { objectOf, printType } from '../schemas/shapes'
import { wordsOf } from './names'
import { docComment, quote } from './text'

/** The code for one operation: its creator, and the types of its argument, data and errors. */
export function declareCreator(
  operation: NamedOperation,
  context: Context,
  { prefix, tags }: Pick<GenerateOptions, 'prefix' | 'tags'>,
): string {
  const { name, type, method, path, node } = operation
  warnOfGaps(operation, context)

  const parameters = readParameters(operation, context)
  const responses = describeResponses(operation, context)
  const parts = [
    describePath(operation, parameters.path, context),
    describeQuery(parameters.query, context),
    describeHeaders(parameters.header, context),
    describeBody(operation, context),
  ]
  const headers = [...responses.headers, ...parts.flatMap((part) => part.headers ?? [])]
  const spec = [
    ...(method === 'GET' ? [] : [`method: ${quote(method)}`]),
    ...parts.flatMap((part) => part.spec ?? []),
    ...(headers.length ? [headersOption(headers)] : []),
    ...responses.spec,
    ...(tags ? tagsOption(operation) : []),
  ]

  const declarations: string[] = []
  function declareType(suffix: string, code: string): string {
    const typeName = context.types.claim([...wordsOf(name), suffix])
    declarations.push(`export type ${typeName} = ${code}`)
    return typeName
  }

  const fields = parts.flatMap((part) => part.field ?? [])
  const isOptional = fields.every((field) => !field.required)
  const argType = fields.length ? declareType('Arg', printType(objectOf(fields))) : undefined
  const dataType = declareType('Data', printType(responses.data))
  declareType('Error', printType(responses.error))

  const typeArguments = argType
    ? `${dataType}, ${argType}${isOptional ? ' | undefined' : ''}`
    : dataType
  const pattern = `{ ${fields.map((field) => field.name).join(', ')} }${isOptional ? ' = {}' : ''}`
  const comment = docComment({
    paragraphs: [stringAt(node, 'summary'), stringAt(node, 'description'), `${method} ${path}`],
    deprecated: isDeprecated(node),
  })
  // Without the annotation, a bundler would keep every creator.
  return `${comment}
export const ${name} = /* @__PURE__ */ defineRequest<${typeArguments}>(
  ${quote(prefix + type)},
  (${argType ? pattern : ''}) => ({\n${spec.join(',\n')} }),
)
${declarations.join('\n')}`
}

function headersOption(entries: string[]): string {
  const [only, second] = entries
  if (second || !only?.startsWith('...')) return `headers: { ${entries.join(', ')} }`
  return only === '...headers' ? 'headers' : `headers: ${only.slice('...'.length)}`
}

function tagsOption({ method, tags }: NamedOperation): string[] {
  if (!tags.length) return []
  const isRead = ['GET', 'HEAD', 'OPTIONS', 'TRACE'].includes(method)
  return [`${isRead ? 'tags' : 'invalidates'}: [${tags.map(quote).join(', ')}]`]
}

function warnOfGaps(operation: NamedOperation, { root, warn }: Context): void {
  const { node, item, method, clashesWith } = operation
  if (clashesWith) warn(`Its name has a number, since another operation is called ${clashesWith}.`)
  if (method === 'TRACE') warn('fetch refuses the method TRACE.')
  if (node['x-s2o-warning']) warn('It has several body parameters. Only the first is sent.')

  const urlsOf = (owner: typeof node): unknown[] =>
    objectsAt(owner, 'servers').map(({ url }) => url)
  const own = urlsOf(listAt(node, 'servers').length ? node : item)
  if (own.length && !own.some((url) => urlsOf(root).includes(url))) {
    warn(
      `It has its own server, ${own[0]}, but is sent to baseUrl. Set its url with extendRequest.`,
    )
  }
}
