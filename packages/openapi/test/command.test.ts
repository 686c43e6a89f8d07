import { existsSync, readdirSync, statSync, utimesSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { createProject, documentOf, generate, run, sample } from './support/project'

const shop = sample('shop.yaml')
const namesFor = async (...flags) =>
  Object.keys(await (await generate(shop, ...flags)).load()).sort()

test('--help and --version', async () => {
  expect(await run('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage: /),
  })
  expect((await run('-v')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/)
})

test.each([
  [[], 'Name a document'],
  [[shop, 'api.ts'], '"api.ts" is one argument too many'],
  [[shop, '--output', 'api.ts'], "Unknown option '--output'"],
  [[shop, '--out'], 'argument missing'],
  [[shop, '--check'], '--check needs --out'],
])('a wrong command line exits with 2: %#', async (args, message) => {
  expect(await run(...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})

test('the document is never overwritten', async () => {
  const project = createProject()
  const input = project.write('api.json', documentOf({}))
  expect((await run(input, '--out', `${project.folder}/./api.json`)).status).toBe(2)
  expect(JSON.parse(project.read('api.json'))).toEqual(documentOf({}))
})

test('it makes folders, prints a summary, and leaves a current file untouched', async () => {
  const project = createProject()
  const out = project.path('src/api.ts')
  expect(await run(shop, '--out', out)).toEqual({
    status: 0,
    stdout: `Wrote ${out}: 6 creators, 0 warnings.\n`,
    stderr: '',
  })
  expect(readdirSync(project.path('src'))).toEqual(['api.ts'])
  expect((await run(shop)).stdout).toBe(project.read('src/api.ts'))

  utimesSync(out, 1, 1)
  expect((await run(shop, '--out', out)).stdout).toContain('is up to date')
  expect(statSync(out).mtimeMs).toBe(1000)
  expect((await run(shop, '--out', project.path('src'))).stderr).toContain('it is a folder')
})

test('--check writes nothing, and exits with 1 for a missing or stale file', async () => {
  const project = createProject()
  const check = async (...flags) =>
    (await run(shop, '-o', project.path('api.ts'), '--check', ...flags)).status
  expect([await check(), existsSync(project.path('api.ts'))]).toEqual([1, false])

  const code = (await run(shop)).stdout.replaceAll('\n', '\r\n')
  project.write('api.ts', code)
  expect([await check(), await check('--tags'), project.read('api.ts')]).toEqual([0, 1, code])
})

test('--include and --exclude take tags and names', async () => {
  expect(await namesFor('--include', 'users')).toEqual(['addUser', 'deleteUsersById', 'listUsers'])
  expect(await namesFor('--include', 'getJob, list-users', '--include', 'addUser')).toEqual([
    'addUser',
    'getJob',
    'listUsers',
  ])
  expect(await namesFor('--include', 'billing', '--exclude', 'users,getReport')).toEqual([
    'getInvoice',
  ])
  expect((await generate(shop, '--include', 'getJob')).code).not.toContain('User')
  expect(await run(shop, '--exclude', 'user')).toMatchObject({
    status: 1,
    stderr:
      'error: --exclude: No tag or operation is called "user". The tags are: users, billing.\n',
  })
})

test('--prefix goes before each action type', async () => {
  const { listUsers } = await (await generate(shop, '--prefix', 'shop/')).load()
  expect([listUsers.type, listUsers.success.type]).toEqual([
    'shop/LIST_USERS',
    'shop/LIST_USERS_SUCCESS',
  ])
})

test('the file imports only the middleware, and has only the helpers that it needs', async () => {
  const { code } = await generate(sample('styles.yaml'), '--include', 'putJsonText,plainQuery')
  expect(code.match(/^(import .*|function \w+)/gm)).toEqual([
    "import { defineRequest } from '@redux-courier/middleware'",
    'function asJsonBody',
  ])
  expect((await generate(shop)).code).toContain(' * @deprecated\n */\nexport const getJob')
})

const content = (type, schema = { type: 'object' }) => ({ content: { [type]: { schema } } })

test.each([
  ['get', { parameters: [{ name: 'sid', in: 'cookie' }] }, 'The cookie "sid" is left out'],
  ['get', { parameters: [{ name: 'id', in: 'path' }] }, 'The path has no place for "id"'],
  ['get', { parameters: [{ name: 'Origin', in: 'header' }] }, 'Browsers do not let'],
  ['get', { parameters: [{ name: 'Accept', in: 'header' }] }, 'The header "Accept" is left out'],
  ['get', { parameters: [{ name: 'a b', in: 'header' }] }, 'The header "a b" is left out'],
  ['get', { parameters: [{ name: 'a', in: 'query', ...content('text/xml') }] }, '"a" is text/xml'],
  ['get', { requestBody: content('application/json') }, 'Its body is left out'],
  ['post', { requestBody: content('application/xml') }, 'Its body is application/xml'],
  ['get', { responses: { 200: content('text/event-stream') } }, 'Its response is a stream'],
  [
    'get',
    { responses: { 200: content('image/png'), 202: content('application/json') } },
    'One of its responses',
  ],
  ['get', { servers: [{ url: '/files' }] }, 'It has its own server, /files'],
  ['trace', {}, 'fetch refuses'],
])(
  'what cannot be expressed is a warning that names the operation: %#',
  async (method, rest, text) => {
    const { warnings, load } = await generate(
      documentOf({ '/a': { [method]: { operationId: 'act', ...rest } } }),
    )
    expect(warnings).toEqual([
      expect.stringContaining(`warning: act (${method.toUpperCase()} /a): ${text}`),
    ])
    expect(Object.keys(await load())).toEqual(['act'])
  },
)

test('a webhook is a warning too', async () => {
  const { warnings } = await generate(documentOf({}, { webhooks: { paid: { post: {} } } }))
  expect(warnings.join('\n')).toMatch(/The webhook "paid".*\n.*no operations/)
})

test('ten creators of a thousand cost under 1.5 kB, helpers included', async () => {
  const parameters = [
    { name: 'id', in: 'path', schema: { type: 'string' } },
    { name: 'fields', in: 'query', explode: false, schema: { items: { type: 'string' } } },
  ]
  const paths = Array.from({ length: 1000 }, (_, n) => [
    `/things${n}/{id}`,
    { get: { operationId: `getThing${n}`, parameters } },
  ])
  const { project } = await generate(documentOf(Object.fromEntries(paths)))
  const names = Array.from({ length: 10 }, (_, n) => `getThing${n * 97}`)
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from './api'`, resolveDir: project.folder },
    external: ['@redux-courier/middleware'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  expect(outputFiles[0].text.match(/GET_THING/g)).toHaveLength(10)
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(1500)
})
