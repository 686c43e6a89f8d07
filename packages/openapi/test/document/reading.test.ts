/* Reading a document as people save it, and saying what is wrong with a bad one. */
import { readFileSync, truncateSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { parseYaml } from '@redocly/openapi-core'
import { describe, expect, test } from 'vitest'
import { startServer } from '../../../middleware/test/support/server'
import { createProject, documentOf, generate, run, sample } from '../support/project'

const shop = readFileSync(sample('shop.yaml'), 'utf8')
const utf16 = (text) => Buffer.from(text, 'utf16le')
const returning = (schema) =>
  documentOf({
    '/a': { get: { responses: { 200: { content: { 'application/json': { schema } } } } } },
  })

test.each([
  ['a byte-order mark', `\uFEFF${shop}`],
  ['UTF-16', utf16(`\uFEFF${shop}`)],
  ['big-endian UTF-16', utf16(`\uFEFF${shop}`).swap16()],
  ['UTF-16 without a mark', utf16(shop)],
  ['CRLF', shop.replaceAll('\n', '\r\n')],
  ['the version as a number', shop.replace('3.0.3', '3.0')],
  ['statuses as numbers', shop.replace(/'(\d{3})'/g, '$1')],
  ['JSON with tabs', JSON.stringify(parseYaml(shop), null, '\t')],
  ['yes for true', shop.replaceAll(': true', ': yes')],
  ['true in quotes', shop.replaceAll(': true', ': "true"')],
  ['gzip', gzipSync(shop)],
  [
    'anchors and merges',
    shop
      .replace('name: { type: string }', 'name: &text { type: string }')
      .replace('{ ticket: { type: string } }', '{ ticket: *text }')
      .replace('{ type: string, nullable: true }', '{ <<: *text, nullable: true }'),
  ],
])('%s gives the same file', async (_, content) => {
  const { code } = await generate(createProject().write('saved.yaml', content))
  expect(code).toBe((await generate(sample('shop.yaml'))).code)
})

test('Swagger with its version as a number, and a parameter used twice by an alias', async () => {
  const text = `swagger: 2.0
paths:
  /a: { get: { parameters: [&ids { name: ids, in: query, type: array, items: { type: integer } }] } }
  /b: { get: { parameters: [*ids] } }`
  const { code } = await generate(createProject().write('api.yaml', text))
  expect(code.match(/ids\?: number\[\]/g)).toHaveLength(2)
})

/** Runs on files, of which the first is the document. The old output must stay. */
async function failure(files, ...flags) {
  const project = createProject()
  const [input] = Object.entries(files).map(([name, content]) => project.write(name, content))
  const out = project.write('api.ts', 'old')
  const { status, stderr } = await run(input, '--out', out, ...flags)
  expect([status, project.read('api.ts')]).toEqual([1, 'old'])
  return stderr.replaceAll(`${project.folder}/`, '')
}

describe('a bad document gets its file, place and cause', () => {
  const start = 'openapi: 3.0.0\npaths:\n'

  test.each([
    ['', 'api.yaml: The file is empty.'],
    ['<!doctype html>', 'api.yaml: This is HTML or XML.'],
    ['```yaml\nopenapi: 3.0.0\n```', 'api.yaml: It starts with a Markdown fence.'],
    ['openapi:\u00A03.0.0\npaths: {}', 'Replace the no-break space'],
    ['name: other', 'api.yaml: This is no OpenAPI document'],
    ['openapi: 4.0.0', 'api.yaml: Version 4.0.0 is not supported.'],
    [Buffer.from(shop, 'latin1'), 'api.yaml:7: This is not valid UTF-8.'],
    [Buffer.from([255, 254, 0, 0, 97, 0, 0, 0]), 'api.yaml: This is UTF-32.'],
    [`${start}  /a: [\n`, 'api.yaml:4:1: This is not valid JSON or YAML'],
    [`${start}  /a: {}\n  /a: {}`, 'api.yaml:4:3: This is not valid JSON or YAML: duplicated'],
    [`${start}  /a:\n    GET: {}`, 'api.yaml:4:10 (#/paths/~1a/GET): "GET" is no method.'],
    [
      `${start}  /a: { get: { parameters: 1 } }`,
      '(#/paths/~1a/get/parameters): "parameters" must be a list.',
    ],
    [`${start}  /a: { get: { parameters: [{ name: a }] } }`, 'The parameter "a" needs "in"'],
    [
      `${start}  /a: { $ref: '#/gone' }`,
      'api.yaml:3:7 (#/paths/~1a): The $ref "#/gone" leads nowhere.',
    ],
    [`${start}  /a: { $ref: gone.yaml }`, 'gone.yaml cannot be read: there is no such file.'],
    [
      `${start}  /a: { $ref: '#/paths/~1a' }`,
      'api.yaml: Its references cannot be followed: Self-ref',
    ],
  ])('%#: %j', async (content, message) => {
    expect(await failure({ 'api.yaml': content })).toContain(message)
  })

  test('in a file that it refers to', async () => {
    const document = returning({ $ref: 'pet.yaml' })
    expect(await failure({ 'api.json': document, 'pet.yaml': 'a: b\n c: d' })).toContain(
      'pet.yaml:2:',
    )
  })

  test('in JSON that YAML would misread', async () => {
    const text = '{ "openapi": "3.0.0",\n // Routes "paths": {} }'
    expect(await failure({ 'api.json': text })).toContain('api.json:2: This is not valid JSON')
  })
})

test('a broken reference in an example does no harm', async () => {
  const document = returning({ type: 'string' })
  document.components = {
    examples: { a: { $ref: 'gone.json' }, b: { externalValue: 'gone.json' } },
  }
  expect((await generate(document)).code).toContain('export type GetAData = string')
})

test('an example in another file may have a field called $ref', async () => {
  const project = createProject()
  project.write('examples.json', { schema: { value: { $ref: '#/definitions/Pet' } } })
  const components = { examples: { a: { $ref: 'examples.json#/schema' } } }
  const input = project.write('api.json', { ...returning({ type: 'string' }), components })
  expect((await generate(input)).code).toContain('export type GetAData = string')
})

test('files of one name in two folders stay two schemas', async () => {
  const project = createProject()
  for (const type of ['string', 'number']) {
    project.write(`${type}/list.json`, { type: 'array', items: { $ref: 'item.json' } })
    project.write(`${type}/item.json`, { type })
  }
  const oneOf = [{ $ref: 'string/list.json' }, { $ref: 'number/list.json' }]
  const { code } = await generate(project.write('api.json', returning({ oneOf })))
  expect(code.match(/(?<=export type )(?!GetAError).*/g)).toEqual([
    'GetAData = List | List2',
    'Item = string',
    'Item2 = number',
    'List = Item[]',
    'List2 = Item2[]',
  ])
})

describe('limits', () => {
  test('a file over 100 MB is refused, also if it is gzipped', async () => {
    const file = createProject().write('api.yaml', '')
    truncateSync(file, 100_000_001)
    expect((await run(file)).stderr).toContain('larger than 100 MB')
    const megabyte = gzipSync(Buffer.alloc(1_000_000))
    const bomb = Buffer.concat(Array(101).fill(megabyte))
    expect(await failure({ 'api.yaml.gz': bomb })).toContain('larger than 100 MB')
  })

  test('a response that never ends is refused', async () => {
    const chunk = Buffer.alloc(1_000_000, ' ')
    const { url } = await startServer(({ response }) => {
      response.on('drain', () => response.write(chunk)).write(chunk)
    })
    expect((await run(url)).stderr).toContain('larger than 100 MB')
  })

  const levels = Array.from(
    { length: 30 },
    (_, n) => `x-${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`,
  )
  test.each([
    ['multiply', `x-0: &a0 [a]\n${levels.join('\n')}`],
    ['contain themselves', 'x-0: &a { a: *a }'],
  ])('aliases that %s are refused', async (_, text) => {
    expect(await failure({ 'api.yaml': `openapi: 3.0.0\n${text}` })).toContain('aliases expand')
  })
})

describe('documents on a server', () => {
  const serve = (files) =>
    startServer(({ url, json, response }) => {
      const file = files[url]
      if (typeof file === 'string') response.writeHead(302, { location: file }).end()
      else json(file ?? {}, file ? 200 : 404)
    })

  test('may refer to their own origin, from where a redirect has led', async () => {
    const { url } = await serve({
      '/docs': '/v1/api',
      '/v1/api': returning({ $ref: 'pet' }),
      '/v1/pet': { type: 'boolean' },
    })
    expect((await generate(`${url}/docs`)).code).toContain('export type Pet = boolean')
  })

  test('another origin needs --allow-remote, from a file, a URL or a redirect', async () => {
    const other = await serve({ '/pet': { type: 'boolean' } })
    const document = returning({ $ref: `${other.url}/pet` })
    const { url } = await serve({
      '/direct': document,
      '/indirect': returning({ $ref: 'moved' }),
      '/moved': `${other.url}/pet`,
    })
    const inputs = [createProject().write('api.json', document), `${url}/direct`, `${url}/indirect`]
    for (const input of inputs) expect((await run(input)).stderr).toContain('needs --allow-remote')
    expect(other.exchanges).toEqual([])
    for (const input of inputs) {
      expect((await generate(input, '--allow-remote')).code).toContain('Pet = boolean')
    }
  })

  test('never refer to a local file', async () => {
    const local = pathToFileURL(createProject().write('pet.json', { type: 'boolean' }))
    const { url } = await serve({ '/': returning({ $ref: local.href }) })
    expect(await run(url, '--allow-remote')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('may not lead to file:'),
    })
  })

  test("an error status is named, and the URL's query is not", async () => {
    const { url } = await serve({})
    expect((await run(`${url}/api?token=secret`)).stderr).toBe(
      `error: ${url}/api cannot be read: the server answered 404.\n`,
    )
  })
})
