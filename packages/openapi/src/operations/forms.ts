/* The fields of form and multipart bodies that the middleware would not send as the document says. */
import { objectAt, stringAt, type Node } from '../document/nodes'
import { depthOf, isUntyped, kindsOf, withMembers } from '../schemas/inspect'
import { schemaEntries } from '../schemas/schema'
import { stringRecord } from '../source/text'
import { formatOf, type Media } from './media'
import { swaggerDelimiterOf, type Context } from './parameters'
import { areAllDeep, queryStyleOf } from './query'

interface FormField {
  name: string
  schema: Node
  encoding: Node
}

/** The code of a form body, or nothing if the middleware can encode it. */
export function encodeForm(media: Media, context: Context): string | undefined {
  const fields = formFieldsOf(media, context)
  const styles = stylesOf(fields, context, ({ schema }) =>
    depthOf(context.root, schema) === 'scalar' ? 'json' : 'repeat',
  )
  const isDeep =
    kindsOf(context.root, media.schema).join() === 'object' && areAllDeep(fields, styles, context)
  if (isDeep) return context.helpers.call('deepFields', 'body')
  return styledBody(styles, context)
}

/** The code of a multipart body, or nothing if the middleware can encode it. */
export function encodeMultipart(media: Media, context: Context): string | undefined {
  const { root, types, warn } = context
  const fields = formFieldsOf(media, context)
  for (const { name, encoding } of fields) {
    if (Object.keys(objectAt(encoding, 'headers')).length) {
      warn(`The headers of the part "${name}" are left out, since FormData cannot carry them.`)
    }
  }
  // In OpenAPI 3.1, a field without a type may be a file.
  const withoutFiles = fields.filter(
    ({ schema }) => !types.hasFiles(schema) && !isUntyped(root, schema),
  )
  const styles = stylesOf(withoutFiles, context, (_, mediaType) => mediaType)
  return styledBody(styles, context)
}

function styledBody(styles: [name: string, style: string][], context: Context): string | undefined {
  if (!styles.length) return undefined
  return context.helpers.call('styledBody', 'body', stringRecord(styles))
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
  { root, warn }: Context,
  styleForJson: (field: FormField, mediaType: string) => string,
): [name: string, style: string][] {
  function styleFor(field: FormField): string | undefined {
    const { name, schema, encoding } = field
    if (['style', 'explode', 'allowReserved'].some((key) => encoding[key] !== undefined)) {
      return queryStyleOf(root, encoding, schema)
    }
    const mediaTypes = stringAt(encoding, 'contentType')?.split(/\s*,\s*/)
    const json = mediaTypes?.find((type) => formatOf(type) === 'json')
    if (json) return styleForJson(field, json)
    if (depthOf(root, schema) !== 'nested') return swaggerDelimiterOf(schema)
    if (mediaTypes) warn(`The field "${name}" is sent as JSON, and not as ${mediaTypes[0]}.`)
    // Without a style, OpenAPI sends an object as JSON.
    return 'repeat'
  }

  return fields.flatMap((field): [string, string][] => {
    const style = styleFor(field)
    return style ? [[field.name, style]] : []
  })
}
