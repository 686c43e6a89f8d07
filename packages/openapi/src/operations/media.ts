import { objectAt, type Node } from '../document/nodes'
import { withMembers } from '../schemas/inspect'
import { ANYTHING, isFile, schemaAt } from '../schemas/schema'

export type Format = 'json' | 'form' | 'multipart' | 'text' | 'any' | 'binary'

/** One entry of a `content` map. */
export interface Media {
  /** The media type, as the document spells it. */
  type: string
  format: Format
  schema: Node
  /** Whether the schema says that the content is raw bytes. */
  isBytes: boolean
  node: Node
}

export function formatOf(mediaType: string): Format {
  const type = mediaType.replace(/;.*/s, '').trim().toLowerCase()
  if (/[/+]json$/.test(type)) return 'json'
  if (type === 'application/x-www-form-urlencoded') return 'form'
  if (type === 'multipart/form-data') return 'multipart'
  if (type === '*/*' || type === 'application/*') return 'any'
  const isText = /^text\/|^application\/(.*\+|x-)?(xml|yaml|ndjson|jsonl|jwt|javascript|graphql)$/
  return isText.test(type) ? 'text' : 'binary'
}

/** The media types of a request body, response or parameter. Plain JSON comes first. */
export function mediaOf(root: Node, owner: Node): Media[] {
  const content = objectAt(owner, 'content')
  const entries = Object.keys(content).map((type) => ({ type, node: objectAt(content, type) }))
  const schemas = entries.map(({ node }) => schemaAt(node, 'schema'))
  return entries
    .map(({ type, node }) => {
      const format = formatOf(type)
      const own = schemaAt(node, 'schema')
      // An entry that only holds an example takes the schema of the `*/*` entry.
      const shared = schemas[entries.findIndex((each) => formatOf(each.type) === 'any')]
      const schema = own === ANYTHING && format === 'json' ? (shared ?? own) : own
      return { type, format, schema, node, isBytes: withMembers(root, schema).some(isFile) }
    })
    .sort((a, b) => Number(isPlainJson(b)) - Number(isPlainJson(a)))
}

export const isPlainJson = ({ type }: Media): boolean =>
  /^application\/json\s*(;\s*charset=[^;]*)?$/i.test(type)

export const isWildcard = ({ type }: Media): boolean => type.includes('*')
