/* Which kind of object stands where in a document, for Swagger 2.0 and OpenAPI 3 alike. */

export type Kind =
  | 'Root'
  | 'Paths'
  | 'PathItem'
  | 'Operation'
  | 'Parameter'
  | 'RequestBody'
  | 'Responses'
  | 'Response'
  | 'Header'
  | 'MediaType'
  | 'Encoding'
  | 'Components'
  | 'Schema'
  | 'Discriminator'
  | 'SecurityScheme'
  | 'OAuthFlows'
  | 'Server'
  | 'Tag'
  | 'Xml'
  | 'Example'
  | 'Info'

/** One object, a list or map of objects, or a plain value such as a description. */
export type Slot = Kind | `${Kind}[]` | 'Value'

export const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

const PARAMETER = { schema: 'Schema', examples: 'Example[]', content: 'MediaType[]' } as const

/**
 * `*` stands for every other field that is not an `x-` extension.
 *
 * Do not reorder the fields. Of two schemas in different files that have the same name, the one
 * that is visited first keeps it, so the order decides the names of generated types.
 */
const FIELDS: Partial<Record<Kind, Record<string, Slot>>> = {
  Root: {
    info: 'Info',
    servers: 'Server[]',
    tags: 'Tag[]',
    paths: 'Paths',
    webhooks: 'PathItem[]',
    components: 'Components',
    'x-webhooks': 'PathItem[]',
    definitions: 'Schema[]',
    parameters: 'Parameter[]',
    responses: 'Response[]',
    securityDefinitions: 'SecurityScheme[]',
  },
  Paths: { '*': 'PathItem' },
  PathItem: {
    servers: 'Server[]',
    parameters: 'Parameter[]',
    ...Object.fromEntries(METHODS.map((method) => [method, 'Operation'])),
  },
  Operation: {
    parameters: 'Parameter[]',
    servers: 'Server[]',
    requestBody: 'RequestBody',
    responses: 'Responses',
    callbacks: 'Paths[]',
  },
  Parameter: { ...PARAMETER, items: 'Schema' },
  RequestBody: { content: 'MediaType[]' },
  Responses: { default: 'Response', '*': 'Response' },
  Response: { schema: 'Schema', headers: 'Header[]', content: 'MediaType[]' },
  Header: PARAMETER,
  MediaType: { schema: 'Schema', examples: 'Example[]', encoding: 'Encoding[]' },
  Encoding: { headers: 'Header[]' },
  Components: {
    parameters: 'Parameter[]',
    schemas: 'Schema[]',
    responses: 'Response[]',
    examples: 'Example[]',
    requestBodies: 'RequestBody[]',
    headers: 'Header[]',
    securitySchemes: 'SecurityScheme[]',
    callbacks: 'Paths[]',
    pathItems: 'PathItem[]',
  },
  Schema: {
    definitions: 'Schema[]',
    $defs: 'Schema[]',
    discriminator: 'Discriminator',
    allOf: 'Schema[]',
    anyOf: 'Schema[]',
    oneOf: 'Schema[]',
    not: 'Schema',
    if: 'Schema',
    then: 'Schema',
    else: 'Schema',
    dependentSchemas: 'Schema[]',
    prefixItems: 'Schema[]',
    contains: 'Schema',
    patternProperties: 'Schema[]',
    propertyNames: 'Schema',
    unevaluatedItems: 'Schema',
    unevaluatedProperties: 'Schema',
    properties: 'Schema[]',
    items: 'Schema',
    additionalItems: 'Schema',
    additionalProperties: 'Schema',
    contentSchema: 'Schema',
    xml: 'Xml',
  },
  SecurityScheme: { flows: 'OAuthFlows' },
}

/** Fields that hold the user's own data, in which `$ref` is an ordinary key. */
const DATA = /^(x-.*|examples?|default|const|value|dataValue)$/

/** The fields of an object or list that may hold a `$ref`, in the order in which to visit them. */
export function childrenOf(parent: object, slot: Slot): [key: string, slot: Slot][] {
  if (slot === 'Value') return []
  const keys = Object.keys(parent)
  // `items` may be one schema or a list of them.
  if (!isKind(slot) || Array.isArray(parent)) {
    const kind = slot.replace('[]', '') as Kind
    return keys.map((key) => [key, kind])
  }
  const { '*': other = 'Value', ...fields } = FIELDS[slot] ?? {}
  return [
    ...Object.entries(fields).filter(([key]) => key in parent),
    ...keys
      .filter((key) => !Object.hasOwn(fields, key) && !DATA.test(key))
      .map((key): [string, Slot] => [key, other]),
  ]
}

export const isKind = (slot: Slot): slot is Kind => slot !== 'Value' && !slot.endsWith('[]')
