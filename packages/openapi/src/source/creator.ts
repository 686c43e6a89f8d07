import { isDeprecated, listAt, objectsAt, stringAt } from '../document/nodes'
import { describeBody } from '../operations/body'
import { describeHeaders } from '../operations/headers'
import type { NamedOperation } from '../operations/name'
import { readParameters, type Context } from '../operations/parameters'
import { describePath } from '../operations/path'
import { describeQuery } from '../operations/query'
import { describeResponses } from '../operations/responses'
import type { GenerateOptions } from '../options'
import { objectOf } from '../schemas/shapes'
import { wordsOf } from './names'
import { printType } from './print-type'
import { docComment, quote } from './text'

interface CreatorOptions extends Pick<GenerateOptions, 'prefix' | 'tags'> {
  /** Whether `--read` names the operation. */
  isRead: boolean
}

/** The code for one operation: its creator, and the types of its argument, data and errors. */
export function declareCreator(
  operation: NamedOperation,
  context: Context,
  { prefix, tags, isRead }: CreatorOptions,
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
    ...(tags ? tagsOption(operation, isRead) : []),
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
  const statements = parts.flatMap((part) => part.statement ?? [])
  const object = `{\n${spec.join(',\n')} }`
  const result = statements.length ? `{ ${statements.join(';')}; return ${object} }` : `(${object})`
  // Without the annotation, a bundler would keep every creator.
  return `${comment}
export const ${name} = /* @__PURE__ */ defineRequest<${typeArguments}>(
  ${quote(prefix + type)},
  (${argType ? pattern : ''}) => ${result},
)
${declarations.join('\n')}`
}

function headersOption(entries: string[]): string {
  const [only, second] = entries
  if (second || !only?.startsWith('...')) return `headers: { ${entries.join(', ')} }`
  return only === '...headers' ? 'headers' : `headers: ${only.slice('...'.length)}`
}

function tagsOption({ method, tags }: NamedOperation, isRead: boolean): string[] {
  if (!tags.length) return []
  const list = `[${tags.map(quote).join(', ')}]`
  if (['GET', 'HEAD', 'OPTIONS', 'TRACE'].includes(method)) return [`tags: ${list}`]
  // The cache treats a POST as a read only if it has `cache`. With a ttl of 0, it is always sent.
  return isRead ? [`tags: ${list}`, 'cache: { ttl: 0 }'] : [`invalidates: ${list}`]
}

function warnOfGaps(operation: NamedOperation, { root, warn }: Context): void {
  const { node, item, method, nameWarning } = operation
  if (nameWarning) warn(nameWarning)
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
