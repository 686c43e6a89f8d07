/* One odd part of a document costs a warning, and not the whole file. */
import { describe, expect, test } from 'vitest'
import { createProject, documentOf, generate, run } from '../support/project'

const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const json = (schema) => ({ content: { 'application/json': { schema } } })
const returning = (schema) => ({ responses: { 200: json(schema) } })
const dataOf = (code) => /type GetAData = ([^]*?)\nexport/.exec(code)[1].replace(/\s+/g, ' ')

test.each([
  [{ type: 'text' }, 'unknown', '"text" is no type.'],
  [{ type: 'array', items: 'string' }, 'unknown[]', 'A schema must be an object'],
  [{ properties: { a: 'string' } }, '{ a?: unknown }', 'A schema must be an object'],
  [{ properties: { a: {} }, required: 'a' }, '{ a?: unknown }', '"required" must be a list.'],
  [{ type: 'number', nullable: 'maybe' }, 'number | null', '"nullable" must be true or false.'],
  [{ type: 'number', enum: '1,2' }, 'number', '"enum" must be a list.'],
  [{ oneOf: [{ type: 'number' }, 5] }, 'unknown', 'A schema must be an object'],
  [ref('Gone'), 'unknown', 'The $ref "#/components/schemas/Gone" leads nowhere.'],
  [{ type: 'number', enum: { $ref: '#/gone' } }, 'number', 'leads nowhere'],
  [{ $ref: 5 }, 'unknown', '"$ref" must be a string.'],
  [
    { $ref: '#/paths/~1a/get/responses/200/content/application~1json/schema' },
    'unknown',
    'Self-ref',
  ],
])('the schema %j is %s, with a warning', async (schema, type, warning) => {
  const { code, warnings } = await generate(documentOf({ '/a': { get: returning(schema) } }))
  expect([dataOf(code), warnings]).toEqual([type, [expect.stringContaining(warning)]])
})

test('a warning has the file and line, also in a file that the document refers to', async () => {
  const project = createProject()
  project.write('pet.yaml', 'properties:\n  age:\n    type: int')
  const document = documentOf({ '/a': { get: returning({ $ref: 'pet.yaml' }) } })
  expect((await generate(project.write('api.json', document))).warnings).toEqual([
    expect.stringContaining('pet.yaml:3:11 (#/properties/age/type): "int" is no type.'),
  ])
})

test.each([
  [{ get: { tags: 'pets' } }, '"tags" must be a list.'],
  [{ get: { responses: { 200: 'OK' } } }, '"200" must be an object.'],
  [{ get: { responses: { 200: { $ref: '#/gone' } } } }, 'leads nowhere'],
  [{ get: {}, security: [] }, '"security" is not one of get, put'],
  [{ get: { parameters: [{ name: 'a', in: 'body' }] } }, '"a" is left out, since "in: body"'],
  [{ get: { parameters: [{ name: 'a', in: 'query', style: 'simple' }] } }, 'so form is used'],
])('the path item %j gets its creator, with a warning', async (item, warning) => {
  const { load, warnings } = await generate(documentOf({ '/a': item }))
  expect([Object.keys(await load()), warnings]).toEqual([
    ['getA'],
    [expect.stringContaining(warning)],
  ])
})

describe.each([
  ['OpenAPI 3', documentOf],
  ['Swagger', (paths) => ({ swagger: '2.0', paths })],
])('in %s, what would make a request or its types wrong', (version, documentWith) => {
  const missing = { $ref: 'gone.json' }
  const response = version === 'Swagger' ? { schema: missing } : json(missing)

  test.each([
    [{ parameters: [{ $ref: '#/gone' }] }, 'The $ref "#/gone" leads nowhere.'],
    [{ responses: { 200: response } }, 'gone.json cannot be read'],
    [missing, 'gone.json cannot be read'],
  ])('is an error only if that operation is selected: %j', async (post, message) => {
    const input = createProject().write('api.json', documentWith({ '/a': { get: {}, post } }))
    const { status, stderr } = await run(input)
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)])

    const { load, warnings } = await generate(input, '--exclude', 'postA')
    expect([Object.keys(await load()), warnings]).toEqual([
      ['getA'],
      [expect.stringContaining(message)],
    ])
  })

  test('names the flag that skips the operation', async () => {
    const paths = { '/a': { get: {}, post: { parameters: [{ in: 'query' }] } } }
    const input = createProject().write('api.json', documentWith(paths))
    expect((await run(input)).stderr).toContain('has no "name". To skip it, add --exclude postA.')
    expect((await run(input, '--exclude', 'postA')).status).toBe(0)
  })

  test('--include skips a broken path', async () => {
    const document = documentWith({ '/a': { get: {} }, '/b': { GET: {} } })
    const { warnings } = await generate(document, '--include', 'getA')
    expect(warnings).toEqual([expect.stringContaining('The path /b is skipped.')])
  })
})

test('a 3.2 document is read as 3.1, with a warning for each new part', async () => {
  const document = documentOf(
    {
      '/a': {
        get: {
          responses: {
            200: { content: { 'application/json': { $ref: '#/components/mediaTypes/N' } } },
          },
        },
        query: {},
        additionalOperations: { COPY: {} },
      },
      '/b': {
        get: {
          parameters: [{ name: 'all', in: 'querystring' }],
          responses: {
            200: { summary: 'Lines', content: { 'application/jsonl': { itemSchema: {} } } },
          },
        },
      },
    },
    {
      openapi: '3.2.0',
      $self: '/api',
      tags: [{ name: 'a', parent: 'b' }],
      components: { mediaTypes: { N: { schema: { type: 'number' } } } },
    },
  )
  const { code, load, warnings } = await generate(document)
  expect([Object.keys(await load()), dataOf(code)]).toEqual([['getA', 'getB'], 'number'])
  expect(
    warnings.flatMap((each) => /"([^"]+)" is new in OpenAPI 3\.2/.exec(each)?.[1] ?? []),
  ).toEqual([
    'parent',
    'query',
    'additionalOperations',
    'in: querystring',
    'itemSchema',
    'summary',
    'mediaTypes',
    '$self',
  ])
  expect(
    (await generate(documentOf({ '/a': { get: {} } }, { openapi: '3.2.0' }))).warnings,
  ).toEqual([])
})

describe('1,500 schemas that refer to each other', () => {
  const COUNT = 1500
  const ring = (schemaFor, refTo, count = COUNT) =>
    Array.from({ length: count }, (_, n) => [`S${n}`, schemaFor(refTo(`S${(n + 1) % count}`))])
  const byField = (next) => ({ properties: { next } })
  const countTypes = ({ code }) => code.match(/^export type S\d+ /gm).length

  test.each([
    ['a field', byField],
    ['a union', (next) => ({ oneOf: [{ type: 'number' }, { items: next }] })],
  ])('by %s', async (_, schemaFor) => {
    const components = { schemas: Object.fromEntries(ring(schemaFor, ref)) }
    const paths = { '/a': { get: returning(ref('S0')) } }
    expect(countTypes(await generate(documentOf(paths, { components })))).toBe(COUNT)
  })

  test('unions that all contain each other end in unknown', async () => {
    const schemas = Object.fromEntries(
      ring((next) => ({ oneOf: [{ type: 'number' }, next] }), ref, 60),
    )
    expect((await generate(documentOf({}, { components: { schemas } }))).code).toContain(
      'type S0 = unknown',
    )
  })

  test('in Swagger', async () => {
    const definitions = Object.fromEntries(
      ring(byField, (name) => ({ $ref: `#/definitions/${name}` })),
    )
    expect(countTypes(await generate({ swagger: '2.0', paths: {}, definitions }))).toBe(COUNT)
  })

  test('in a file each', async () => {
    const project = createProject()
    const refTo = (name) => ({ $ref: `${name}.json` })
    for (const [name, schema] of ring(byField, refTo)) project.write(`${name}.json`, schema)
    const input = project.write('api.json', documentOf({ '/a': { get: returning(refTo('S0')) } }))
    expect(countTypes(await generate(input))).toBe(COUNT)
  })
})
