/* Whatever a document holds stays text: in names, strings and comments. */
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { startClient } from '../support/client'
import { documentOf, generate } from '../support/project'

const HOSTILE = [
  '*/ throw 1 /*',
  '`${globalThis.x}`',
  `'"\\`,
  'a\nb\r\u2028c',
  '@ts-expect-error',
  '__proto__',
  'class',
  '名前',
  '/',
]

const withIds = (ids) =>
  documentOf(
    Object.fromEntries(ids.map((operationId, index) => [`/p${index}`, { get: { operationId } }])),
  )
const typesOf = (api) =>
  Object.fromEntries(Object.entries(api).map(([name, { type }]) => [name, type]))

test('names and action types come from the operation id', async () => {
  const { load, compile } = await generate(
    withIds([
      ...['getPetById', 'repos/list-for-org', 'Pets_GetHTTPStatus', 'listV1UserIDs', '2fa.verify'],
      ...['delete', 'then', 'defineRequest', 'asText', '__proto__', 'constructor'],
      ...['获取用户', 'получить список', 'सूची', '***', undefined],
    ]),
  )
  expect(typesOf(await load())).toEqual({
    getPetById: 'GET_PET_BY_ID',
    reposListForOrg: 'REPOS_LIST_FOR_ORG',
    petsGetHttpStatus: 'PETS_GET_HTTP_STATUS',
    listV1UserIds: 'LIST_V1_USER_IDS',
    _2faVerify: '2FA_VERIFY',
    deleteRequest: 'DELETE_REQUEST',
    thenRequest: 'THEN_REQUEST',
    defineRequestRequest: 'DEFINE_REQUEST_REQUEST',
    asTextRequest: 'AS_TEXT_REQUEST',
    proto: 'PROTO',
    constructor: 'CONSTRUCTOR',
    获取用户: '获取用户',
    получитьСписок: 'ПОЛУЧИТЬ_СПИСОК',
    सूची: 'सूची',
    getP14: 'GET_P14',
    getP15: 'GET_P15',
  })
  expect(compile()).toEqual([])
})

test('ids that differ only in case or style get a number, whatever is selected', async () => {
  const document = withIds(['GetPet', 'getPet', 'get_pet'])
  const { load, warnings } = await generate(document)
  const urls = Object.entries(await load()).map(([name, creator]) => [
    name,
    creator.type,
    creator().meta.request.url,
  ])
  expect(urls.sort()).toEqual([
    ['getPet', 'GET_PET', '/p1'],
    ['getPet2', 'GET_PET_2', '/p0'],
    ['getPet3', 'GET_PET_3', '/p2'],
  ])
  expect(warnings).toHaveLength(2)
  expect(Object.keys(await (await generate(document, '--include', 'get_pet')).load())).toEqual([
    'getPet3',
  ])
})

test('schemas keep apart from each other, from globals and from the types of operations', async () => {
  const names = [
    'pet',
    'Pet',
    'Blob',
    'Record',
    'Object',
    'Date',
    'Map',
    'string',
    '1st',
    '?',
    'PutArg',
  ]
  const schemas = Object.fromEntries(names.map((name) => [name, { const: name }]))
  const put = {
    operationId: 'put',
    parameters: [{ name: 'a', in: 'header', schema: { type: 'boolean' } }],
    requestBody: { content: { 'image/png': {} } },
  }
  const { compile } = await generate(documentOf({ '/': { put } }, { components: { schemas } }))
  const usage = `
    import * as api from './api'
    export const values: [api.Pet, api.Pet2, api.BlobSchema, api.String, api._1st, api.Schema, api.PutArg] =
      ['Pet', 'pet', 'Blob', 'string', '1st', '?', 'PutArg']
    api.put({ body: new Blob() })`
  expect(compile(usage)).toEqual([])
})

/** A document with each text in every place that takes one. */
function documentWith(texts) {
  const schemaOf = (text) => ({
    description: text,
    type: 'object',
    properties: { [text]: { enum: [text], description: text, default: text } },
  })
  const operationOf = (text) => ({
    operationId: text,
    summary: text,
    tags: [text],
    parameters: [
      {
        name: text,
        in: 'query',
        description: text,
        explode: false,
        schema: { items: { type: 'string' } },
      },
    ],
    requestBody: { description: text, content: { 'application/json': { schema: schemaOf(text) } } },
  })
  return documentOf(
    Object.fromEntries(texts.map((text, index) => [`/p${index}`, { post: operationOf(text) }])),
    {
      info: { title: texts.join(' ') },
      components: { schemas: Object.fromEntries(texts.map((text) => [text, schemaOf(text)])) },
    },
  )
}

const random = fc.sample(fc.string({ unit: 'binary', minLength: 1 }), { seed: 1, numRuns: 150 })

test.each([
  ['hostile', HOSTILE],
  ['random', [...new Set(random)]],
])('%s text compiles, and reaches the server as it is', async (_, texts) => {
  const { load, compile } = await generate(documentWith(texts), '--tags', '--prefix', HOSTILE[1])
  expect(compile()).toEqual([])

  const creators = Object.values(await load())
  expect(new Set(creators.map(({ type }) => type)).size).toBe(texts.length)
  const { send } = await startClient()
  for (const creator of creators) {
    const { url, invalidates, ...spec } = creator().meta.request
    const text = texts[url.slice('/p'.length)]
    expect([creator.type.startsWith(HOSTILE[1]), invalidates]).toEqual([true, [text]])
    const request = { ...spec, url, params: { [text]: ['a', 'b'] } }
    const sent = await send({ type: 'SEND', meta: { request } })
    expect([...new URL(sent.url, 'http://localhost').searchParams]).toEqual([[text, 'a,b']])
  }
})

test('comments hold the summary, and fields in other scripts stay readable', async () => {
  const { code } = await generate(documentWith(['名前', 'Ends */ here, @internal']))
  expect(code).toMatch(/\/\*\*\n \* 名前\n \*\n \* POST \/p0\n \*\/\nexport const 名前 = /)
  expect(code).toMatch(/'?名前'?\?: '名前'/)
  expect(code).toContain(' * Ends *\\/ here, \\@internal\n')
})
