/* Each test compiles the generated file, with assertions about its types beside it. */
import { expect, test } from 'vitest'
import { documentOf, generate, sample } from '../support/project'
import { PRELUDE } from '../support/type-assertions'

const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const object = (properties, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  required,
})
const [string, number] = [{ type: 'string' }, { type: 'number' }]
const taking = (operationId, type, schema) => ({
  operationId,
  requestBody: { required: true, content: { [type]: { schema } } },
})

async function errorsOf(schemas, usage, paths = {}) {
  const { compile } = await generate(documentOf(paths, { components: { schemas } }))
  return compile(PRELUDE + usage)
}

test('the assertions can fail', async () => {
  const errors = await errorsOf(
    { A: object({ a: string }) },
    `same<api.A, { a?: string }>(true)
     same<api.A, { a: string; b?: string }>(true)`,
  )
  expect(errors).toHaveLength(2)
})

test('arguments, data and errors of operations', async () => {
  const { compile } = await generate(sample('shop.yaml'))
  const usage = `
    type Common = { name: string; role?: 'admin' | 'guest'; note?: string | null }
    same<api.User, Common & { id: number }>(true)
    same<api.UserInput, Common & { password: string }>(true)
    same<api.AddUserArg, { body: api.UserInput }>(true)
    same<api.AddUserData, api.User | api.Job | null>(true)
    same<api.AddUserError, api.Problem | null>(true)
    same<api.DeleteUsersByIdData, null>(true)
    same<api.GetInvoiceData, Blob>(true)
    same<api.GetInvoiceError, api.Problem>(true)
    same<api.GetReportData, string>(true)
    same<ReturnType<typeof api.listUsers.success>['payload'], api.User[]>(true)
    api.listUsers()
    api.listUsers({ query: {} })
    api.getJob()
    // @ts-expect-error
    api.listUsers({ query: { limit: '1' } })
    // @ts-expect-error
    api.deleteUsersById()
    // @ts-expect-error
    api.addUser({ body: { id: 1, name: '', password: '' } })`
  expect(compile(PRELUDE + usage)).toEqual([])
})

test('Swagger 2.0, and a document in many files', async () => {
  const swagger = `
    same<api.Note, { id?: number; text: string; due?: string | null }>(true)
    same<api.结果笔记, { note?: api.Note }>(true)
    same<api.AddNoteArg, { body: { title: string; tags?: ('a' | 'b')[] } }>(true)
    same<api.AddScanArg, { body: { title: string; scan: Blob } }>(true)
    same<api.AddScanData, Blob>(true)`
  expect((await generate(sample('swagger.yaml'))).compile(PRELUDE + swagger)).toEqual([])

  const split = await generate(sample('split/api.yaml'))
  expect(split.code.match(/(?<=export type )(?!Get)\w+/g)).toEqual(['Entry', 'Folder'])
  expect(
    split.compile(`${PRELUDE} same<api.GetFolderData, { entries?: api.Entry[] }>(true)`),
  ).toEqual([])
})

test('nulls, enums, lists and maps', async () => {
  const cases = [
    [{ ...ref('A'), nullable: true }, 'api.A | null'],
    [{ allOf: [ref('A')], nullable: true }, 'api.A | null'],
    [{ type: ['string', 'integer', 'null'] }, 'string | number | null'],
    [{ anyOf: [string, { type: 'null' }] }, 'string | null'],
    [{ type: 'string', enum: ['a', 1], nullable: true }, "'a' | '1' | null"],
    [{ enum: [-1, true, null] }, '-1 | true | null'],
    [{ const: null }, 'null'],
    [{ const: { a: [1, 'b'] } }, "{ a: [1, 'b'] }"],
    [{ type: 'string', oneOf: [{ const: 'a' }, { const: 'b' }] }, "'a' | 'b'"],
    [{ type: 'string', oneOf: [{ format: 'date' }, { format: 'time' }] }, 'string'],
    [{ items: { type: ['array', 'null'], items: number } }, '(number[] | null)[]'],
    [{ type: 'array', items: { allOf: [{ type: 'array', items: number }] } }, 'number[][]'],
    [{ type: 'array', items: { prefixItems: [string, number] } }, '[string, number][]'],
    [{ prefixItems: [string], items: number }, '(string | number)[]'],
    [{ type: 'object' }, '{ [key: string]: unknown }'],
    [{ additionalProperties: number }, '{ [key: string]: number }'],
    [{ ...object({ a: string }), $defs: { B: number } }, '{ a: string }'],
    [{ $ref: '#/components/schemas/A/properties/a' }, 'string'],
    [{ $anchor: 'here', type: 'boolean' }, 'boolean'],
    [{ $ref: '#here' }, 'boolean'],
    [object({ any: true, none: false }, []), '{ any?: unknown; none?: never }'],
  ]
  const schemas = Object.fromEntries(cases.map(([schema], index) => [`T${index}`, schema]))
  const usage = cases.map(([, type], index) => `same<api.T${index}, ${type}>(true)`).join('\n')
  expect(await errorsOf({ A: object({ a: string }), ...schemas }, usage)).toEqual([])
})

test('composition', async () => {
  const schemas = {
    Base: object({ id: { ...number, readOnly: true }, a: string, b: number }, []),
    Strict: { allOf: [ref('Base'), { required: ['id', 'a'] }] },
    Either: {
      ...object({ a: string, b: number }, []),
      anyOf: [{ required: ['a'] }, { required: ['b'] }],
    },
    Counts: { ...object({ name: string }), additionalProperties: number },
  }
  const usage = `
    same<api.Strict, { id: number; a: string; b?: number }>(true)
    same<api.StrictInput, { a: string; b?: number }>(true)
    fits<api.Either>({ b: 1 })
    // @ts-expect-error
    fits<api.Either>({})
    fits<api.Counts>({ name: 'a', other: 1 })
    // @ts-expect-error
    fits<api.Counts>({ name: 'a', other: true })`
  const paths = { '/': { post: taking('add', 'application/json', ref('Strict')) } }
  expect(await errorsOf(schemas, usage, paths)).toEqual([])
})

test('a schema has no second type for requests unless a field of it differs', async () => {
  const paths = { '/': { post: taking('add', 'application/json', ref('Id')) } }
  const schemas = { Id: { ...number, readOnly: true } }
  const { code } = await generate(documentOf(paths, { components: { schemas } }))
  expect(code).toContain('body: Id\n')
})

test('a discriminator narrows, also where parent and children refer to each other', async () => {
  const schemas = {
    Pet: {
      ...object({ kind: string }),
      oneOf: [ref('Cat'), ref('Dog')],
      discriminator: { propertyName: 'kind', mapping: { cat: 'Cat' } },
    },
    Cat: { allOf: [ref('Pet'), object({ lives: number })] },
    Dog: { allOf: [ref('Pet'), object({ friend: ref('Pet') })] },
    Shape: { oneOf: [ref('Dot'), ref('Box')], discriminator: { propertyName: 'kind' } },
    Dot: object({ kind: { enum: ['dot'] } }),
    Box: object({ kind: { const: 'box' }, side: number }),
  }
  const usage = `
    same<api.Cat, { kind: string; lives: number }>(true)
    same<api.Pet['kind'], 'cat' | 'Dog'>(true)
    export const livesOf = (pet: api.Pet): number => (pet.kind === 'cat' ? pet.lives : livesOf(pet.friend))
    same<api.Shape, { kind: 'dot' } | { kind: 'box'; side: number }>(true)`
  expect(await errorsOf(schemas, usage)).toEqual([])
})

test('recursion', async () => {
  const schemas = {
    Json: {
      oneOf: [string, { type: 'array', items: ref('Json') }, { additionalProperties: ref('Json') }],
    },
    Ping: { oneOf: [string, ref('Pong')] },
    Pong: { oneOf: [number, ref('Ping')] },
    Chain: object({ next: { allOf: [ref('Chain')], required: ['next'] } }, []),
    Tree: object({ id: { ...number, readOnly: true }, branch: ref('Branch') }),
    Branch: object({ trees: { type: 'array', items: ref('Tree') } }),
  }
  const usage = `
    fits<api.Json>({ a: ['b', { c: 'd' }] })
    // @ts-expect-error
    fits<api.Json>({ a: [1] })
    same<api.Ping, string | number>(true)
    fits<api.Chain>({})
    api.plant({ body: { branch: { trees: [{ branch: { trees: [] } }] } } })
    // @ts-expect-error
    fits<api.Branch>({ trees: [{ branch: { trees: [] } }] })`
  const paths = { '/': { post: taking('plant', 'application/json', ref('Tree')) } }
  expect(await errorsOf(schemas, usage, paths)).toEqual([])
})

test('a binary field is a Blob in multipart, and text in JSON', async () => {
  const schemas = {
    Photo: object({ old: { ...string, format: 'binary' }, new: ref('Bytes') }),
    Bytes: { ...string, contentMediaType: 'image/png' },
  }
  const paths = {
    '/': {
      post: taking('upload', 'multipart/form-data', ref('Photo')),
      put: taking('describe', 'application/json', ref('Photo')),
    },
  }
  const usage = `
    same<api.UploadArg['body'], { old: Blob; new: Blob }>(true)
    same<api.DescribeArg['body'], { old: string; new: string }>(true)`
  expect(await errorsOf(schemas, usage, paths)).toEqual([])
})
