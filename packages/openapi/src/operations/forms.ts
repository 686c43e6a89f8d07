/* The fields of form and multipart bodies that the middleware would not send as the document says. */
import { flagAt, objectAt, stringAt, type Node } from '../document/nodes'
import { depthOf, isUntyped, kindsOf, withMembers } from '../schemas/inspect'
import { schemaEntries } from '../schemas/schema'
import { stringRecord } from '../source/text'
import { formatOf, type Media } from './media'
import { swaggerDelimiterOf, type Context } from './parameters'
import { areAllDeep, queryStyleOf, styledQuery } from './query'

interface FormField {
  name: string
  schema: Node
  encoding: Node
}

/** The code of a form body, or nothing if the middleware can encode it. */
export function encodeForm(media: Media, context: Context): string | undefined {
  const { root, helpers } = context
  const fields = formFieldsOf(media, context)
  const styles = stylesOf(fields, (field) =>
    styleFor(field, context, depthOf(root, field.schema) === 'scalar' ? 'json' : 'repeat'),
  )
  const reserved = fields.filter(({ encoding }) => flagAt(encoding, 'allowReserved'))
  if (reserved.length) {
    // The middleware would encode the reserved characters, so the body becomes a string here.
    return `body && ${styledQuery('body', styles, reserved, context)}`
  }
  if (kindsOf(root, media.schema).join() === 'object' && areAllDeep(fields, styles, context)) {
    return helpers.call('deepFields', 'body')
  }
  return styles.length ? helpers.call('styledBody', 'body', stringRecord(styles)) : undefined
}

/** The code of a multipart body, given the code of its fields. */
export function encodeMultipart(media: Media, body: string, context: Context): string {
  const fields = formFieldsOf(media, context)
  for (const { name, encoding } of fields) {
    if (Object.keys(objectAt(encoding, 'headers')).length) {
      context.warn(
        `The headers of the part "${name}" are left out, since FormData cannot carry them.`,
      )
    }
  }
  const styles = stylesOf(fields, (field) => partStyleFor(field, context))
  return styles.length ? context.helpers.call('styledBody', body, stringRecord(styles)) : body
}

function formFieldsOf({ schema, node }: Media, { root }: Context): FormField[] {
  const encodings = new Map(schemaEntries(node, 'encoding'))
  const declarations = new Map<string, Node[]>()
  for (const member of withMembers(root, schema)) {
    for (const [name, field] of schemaEntries(member, 'properties')) {
      declarations.set(name, [...(declarations.get(name) ?? []), field])
    }
  }
  return Array.from(declarations, ([name, anyOf]) => ({
    name,
    schema: anyOf.length === 1 ? anyOf[0]! : { anyOf },
    encoding: encodings.get(name) ?? {},
  }))
}

function stylesOf(
  fields: FormField[],
  styleOf: (field: FormField) => string | undefined,
): [name: string, style: string][] {
  return fields.flatMap((field): [string, string][] => {
    const style = styleOf(field)
    return style ? [[field.name, style]] : []
  })
}

/** A `style`, or a field that implies one, overrides `contentType`. */
const hasStyle = ({ encoding }: FormField): boolean =>
  ['style', 'explode', 'allowReserved'].some((key) => encoding[key] !== undefined)

const contentTypesOf = (field: FormField): string[] =>
  hasStyle(field) ? [] : (stringAt(field.encoding, 'contentType')?.split(/\s*,\s*/) ?? [])

const jsonTypeOf = (field: FormField): string | undefined =>
  contentTypesOf(field).find((type) => formatOf(type) === 'json')

/** The style of a field that is no file. `jsonStyle` is used if its content type is JSON. */
function styleFor(field: FormField, context: Context, jsonStyle?: string): string | undefined {
  const { name, schema, encoding } = field
  if (hasStyle(field)) return queryStyleOf(encoding, schema, context)
  if (jsonTypeOf(field)) return jsonStyle
  if (depthOf(context.root, schema) !== 'nested') return swaggerDelimiterOf(schema)
  const [declared] = contentTypesOf(field)
  if (declared) context.warn(`The field "${name}" is sent as JSON, and not as ${declared}.`)
  // Without a style, OpenAPI sends an object as JSON.
  return 'repeat'
}

/** The style of a multipart field. A media type as its style becomes the type of its part. */
function partStyleFor(field: FormField, context: Context): string | undefined {
  const { root, types } = context
  const { schema } = field
  const [first, ...others] = contentTypesOf(field)
  // Of several types, or of a wildcard, the generator cannot choose one.
  const declared =
    first?.includes('/') && !others.length && !first.includes('*') ? first : undefined

  // In OpenAPI 3.1, a field without a type may be a file.
  if (types.hasFiles(schema) || isUntyped(root, schema)) {
    const isFlat = isUntyped(root, schema) || depthOf(root, schema) !== 'nested'
    const isDefault =
      declared === (types.hasFiles(schema) ? 'application/octet-stream' : 'text/plain')
    return isFlat && !isDefault ? declared : undefined
  }
  // A part without a type is plain text already.
  const needsType =
    declared && !/^text\/plain/i.test(declared) && depthOf(root, schema) !== 'nested'
  return needsType ? declared : styleFor(field, context, jsonTypeOf(field))
}
