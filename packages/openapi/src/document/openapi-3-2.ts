/* A 3.2 document is read as 3.1. This reports the parts that are new. */
import { DocumentError, type Node } from './nodes'
import type { Kind } from './structure'

const IGNORED = 'It is ignored.'

/** For each new field, what leaving it out means. */
const NEW_FIELDS: Partial<Record<Kind, Record<string, string>>> = {
  Root: { $self: 'References are resolved from where the file was read.' },
  PathItem: {
    query: 'The operation gets no creator.',
    additionalOperations: 'These operations get no creators.',
  },
  MediaType: {
    itemSchema: 'The items get no type.',
    itemEncoding: IGNORED,
    prefixEncoding: IGNORED,
  },
  Encoding: { encoding: IGNORED, itemEncoding: IGNORED, prefixEncoding: IGNORED },
  Components: { mediaTypes: 'They are copied to where they are used.' },
  Response: { summary: IGNORED },
  Discriminator: { defaultMapping: IGNORED },
  Example: { dataValue: IGNORED, serializedValue: IGNORED },
  Server: { name: IGNORED },
  Tag: { summary: IGNORED, parent: IGNORED, kind: IGNORED },
  Xml: { nodeType: IGNORED },
  SecurityScheme: { deprecated: IGNORED, oauth2MetadataUrl: IGNORED },
  OAuthFlows: { deviceAuthorization: IGNORED },
}

/** Returns a warning for each part of the object that is new in 3.2. */
export function readAs31(node: Node, kind: Kind): DocumentError[] {
  const isNew = (what: string, key: string, outcome: string): DocumentError =>
    new DocumentError(`${what} is new in OpenAPI 3.2. ${outcome}`, node, key)

  // A reference could have a `summary` before 3.2.
  const fields = node.$ref === undefined ? Object.entries(NEW_FIELDS[kind] ?? {}) : []
  const warnings = fields
    .filter(([key]) => key in node)
    .map(([key, outcome]) => isNew(`"${key}"`, key, outcome))

  if (kind === 'PathItem') {
    delete node.query
    delete node.additionalOperations
  }
  if (kind !== 'Parameter') return warnings
  if (node.in === 'querystring') {
    warnings.push(isNew('"in: querystring"', 'in', 'Set params with extendRequest instead.'))
  }
  if (node.style === 'cookie') warnings.push(isNew('"style: cookie"', 'style', IGNORED))
  if (node.in === 'path' && node.allowReserved) {
    warnings.push(isNew('"allowReserved" in a path', 'allowReserved', IGNORED))
  }
  return warnings
}
