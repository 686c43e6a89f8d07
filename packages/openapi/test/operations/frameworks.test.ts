/* Small documents with the habits of the frameworks that generate most real ones. */
import { cachePlugin, extendRequest } from '@redux-courier/middleware'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { startServer } from '../../../middleware/test/support/server'
import { connect, partsOf, startClient } from '../support/client'
import { createProject, documentOf, generate, run, sample } from '../support/project'
import { PRELUDE } from '../support/type-assertions'

const from = (framework, ...flags) => generate(sample(`frameworks/${framework}.yaml`), ...flags)
const load = async (framework, ...flags) => (await from(framework, ...flags)).load()
const errorsOf = async (framework, usage, ...flags) =>
  (await from(framework, ...flags)).compile(PRELUDE + usage)

/** Dispatches the action to a server that always sends this response. */
async function receive(action, ...response) {
  const { url } = await startServer(({ send }) => send(...response))
  return connect(url)(action)
}

const photo = new File(['pixels'], 'a.png', { type: 'image/png' })

describe('FastAPI', () => {
  test('a path parameter without a type compiles, and is sent', async () => {
    const { compile, load, warnings } = await from('fastapi')
    const usage = `
      same<api.GetPhotoRecipesRecipeIdPhotoGetData, Blob>(true)
      same<api.GetPhotoRecipesRecipeIdPhotoGetError, api.HTTPValidationError>(true)`
    expect([...warnings, ...compile(PRELUDE + usage)]).toEqual([])
    const action = (await load()).findBySlugRecipesBySlugSlugGet({ path: { slug: 'a b' } })
    expect((await (await startClient()).send(action)).url).toBe('/recipes/by-slug/a%20b')
  })

  test('what is declared beside the empty JSON entry arrives as it is', async () => {
    const api = await load('fastapi', '--short-names')
    const png = Buffer.from([137, 80, 78, 71])
    const { payload } = await receive(api.getPhoto({ path: { recipe_id: 1 } }), png, 'image/png')
    expect(Buffer.from(await payload.arrayBuffer())).toEqual(png)
    expect((await receive(api.exportRecipes(), 'a,b', 'text/csv')).payload).toBe('a,b')
    expect((await receive(api.exportRecipes(), '[1]', 'application/json')).payload).toEqual([1])
  })

  test('--short-names drops the path and method, and the summary suggests it', async () => {
    const { load, code } = await from('fastapi', '--short-names')
    expect(Object.values(await load()).map(({ type }) => type)).toEqual(
      expect.arrayContaining(['LIST_RECIPES', 'FIND_BY_SLUG', 'SET_PHOTO', 'EXPORT_RECIPES']),
    )
    expect(code).toContain('body: BodySetPhotoForm')

    const summary = async (...flags) =>
      (await run(sample('frameworks/fastapi.yaml'), ...flags)).stderr
    expect(await summary()).toBe(
      'Generated 6 creators, 0 warnings. --short-names would rename 6 creators, such as listRecipesRecipesGet to listRecipes.\n',
    )
    expect(await summary('--short-names')).toBe('Generated 6 creators, 0 warnings.\n')
  })

  test('operations that would share a short name keep their full ones', async () => {
    const paths = ['a', 'b'].map((name) => [
      `/${name}`,
      { get: { operationId: `index_${name}_get` } },
    ])
    const { load, warnings } = await generate(
      documentOf(Object.fromEntries(paths)),
      '--short-names',
    )
    expect(Object.keys(await load())).toEqual(['indexAGet', 'indexBGet'])
    expect(warnings).toEqual(Array(2).fill(expect.stringContaining('It keeps its full name')))
  })

  test('--read gives a search by POST tags, so that it invalidates nothing', async () => {
    const api = await load('fastapi', '--short-names', '--tags', '--read', 'searchRecipes')
    expect(api.searchRecipes().meta.request).toMatchObject({
      method: 'POST',
      tags: ['recipes'],
      cache: { ttl: 0 },
    })

    const { server, send } = await startClient({ plugins: [cachePlugin()] })
    const list = extendRequest(api.listRecipes, () => ({ cache: { ttl: 600_000 } }))({})
    const write = api.setPhoto({ path: { recipe_id: 1 }, body: { photo } })
    for (const action of [list, api.searchRecipes(), list, write, list]) await send(action)
    expect(server.exchanges.map(({ method }) => method)).toEqual(['GET', 'POST', 'PUT', 'GET'])
  })

  test('--provided makes parameters optional, and the middleware supplies them', async () => {
    const { compile, load } = await from(
      'fastapi',
      '--short-names',
      '--provided',
      'X-Tenant,locale',
    )
    expect(compile(`${PRELUDE} api.listRecipes()`)).toEqual([])
    const { send } = await startClient({ headers: { 'x-tenant': 't' }, params: { locale: 'fr' } })
    expect(await send((await load()).listRecipes())).toMatchObject({
      url: '/recipes/?locale=fr',
      headers: { 'x-tenant': 't' },
    })
  })

  test.each([
    [['--provided', 'Locale'], 1, '--provided: No header or query parameter is called "Locale".'],
    [['--provided', 'slug'], 1, '--provided: No header or query parameter is called "slug".'],
    [['--tags', '--read', 'search'], 1, '--read: No tag or operation is called "search".'],
    [['--read', 'recipes'], 2, '--read has no effect without --tags.'],
  ])('%j is refused', async (flags, status, message) => {
    expect(await run(sample('frameworks/fastapi.yaml'), ...flags)).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    })
  })
})

describe('Django REST Framework', () => {
  const path = { id: 1 }

  test('the body has one type, in which a file is a Blob', async () => {
    const usage = `
      type Body = { title?: string; due?: string | null; labels?: number[]; attachment?: Blob | null }
      same<Required<api.TasksPartialUpdateArg>['body'], Body>(true)
      same<api.Task, { id: number; priority?: 'low' | 'high' | null }>(true)
      same<api.TasksDestroyData, null>(true)`
    expect(await errorsOf('django', usage)).toEqual([])
  })

  test('a call without a file is JSON, so that null and [] arrive', async () => {
    const [api, { send }] = [await load('django'), await startClient()]
    const body = { due: null, labels: [], attachment: null }
    const sent = await send(api.tasksPartialUpdate({ path, body }))
    expect([sent.headers['content-type'], JSON.parse(sent.body)]).toEqual([
      'application/json',
      body,
    ])
    expect((await send(api.tasksPartialUpdate({ path }))).headers['content-type']).toBeUndefined()
  })

  test('a call with a file is multipart', async () => {
    const [api, { send }] = [await load('django'), await startClient()]
    const body = { labels: [1], attachment: photo }
    const parts = [
      ['labels', '1'],
      ['attachment', 'pixels', 'image/png', 'a.png'],
    ]
    expect(await partsOf(await send(api.tasksPartialUpdate({ path, body })))).toEqual(parts)
    expect(await partsOf(await send(api.tasksCreate({ body: { ...body, due: null } })))).toEqual(
      parts,
    )
  })

  test.each([{ due: null }, { labels: [] }])(
    'a PATCH with a file refuses to drop %j',
    async (rest) => {
      const api = await load('django')
      expect(() => api.tasksPartialUpdate({ path, body: { attachment: photo, ...rest } })).toThrow(
        `multipart cannot clear ${Object.keys(rest)}: send that in a call without a file`,
      )
    },
  )

  test('{ uri } is a file only in React Native, and only if it is local', async () => {
    const api = await load('django')
    const typeFor = (uri) =>
      api.tasksCreate({ body: { attachment: { uri } } }).meta.request.headers['content-type']
    expect(typeFor('file:///a.png')).toBeUndefined()
    vi.stubGlobal(
      'FormData',
      class {
        getParts() {}
      },
    )
    onTestFinished(() => void vi.unstubAllGlobals())
    expect([typeFor('file:///a.png'), typeFor('urn:a')]).toEqual(['multipart/form-data', undefined])
  })

  test('a creator keeps its name when a helper has the same one', async () => {
    const media = { schema: { type: 'object' } }
    const requestBody = { content: { 'application/json': media, 'multipart/form-data': media } }
    const input = createProject().write(
      'api.json',
      documentOf({ '/': { post: { operationId: 'containsFile', requestBody } } }),
    )
    const { containsFile } = await (await generate(input)).load()
    const sent = await (await startClient()).send(containsFile({ body: { photo } }))
    expect(await partsOf(sent)).toEqual([['photo', 'pixels', 'image/png', 'a.png']])
  })
})

describe('NestJS', () => {
  test('a success without content is unknown, since data arrives', async () => {
    const usage = `
      same<api.CatsControllerFindAllData, unknown>(true)
      same<api.CatsControllerCreateData, unknown>(true)
      same<api.CatsControllerGetNameData, string>(true)`
    expect(await errorsOf('nestjs', usage)).toEqual([])
  })

  test('a string arrives as that string, bare or as JSON, and an error is still parsed', async () => {
    const action = (await load('nestjs')).catsControllerGetName()
    for (const name of ['Tom', '007', '1e3', 'true', 'null', '[1]', '"quoted"', '']) {
      expect((await receive(action, name, 'text/html')).payload).toBe(name)
      expect((await receive(action, JSON.stringify(name), 'application/json')).payload).toBe(name)
    }
    const { payload } = await receive(action, '{"message":"No"}', 'application/json', 404)
    expect(payload.body).toEqual({ message: 'No' })
  })
})

describe('springdoc', () => {
  test('a lone default response is the data, and says nothing about errors', async () => {
    const usage = `
      same<api.GetLatestPostData, api.Post>(true)
      same<api.GetLatestPostError, unknown>(true)`
    expect(await errorsOf('springdoc', usage)).toEqual([])
  })

  test('a bare string that is labelled as JSON arrives as that string', async () => {
    const action = (await load('springdoc')).getToken()
    for (const token of ['abc', '123']) {
      expect((await receive(action, token, 'application/json')).payload).toBe(token)
    }
  })

  test('each part has the content type of its encoding, unless a file has its own', async () => {
    const [{ importPosts }, { send }] = [await load('springdoc'), await startClient()]
    const body = {
      archive: new File(['zip'], 'a.zip'),
      picture: photo,
      mapping: 'a,b',
      note: 'Hi',
      options: { dry: true },
    }
    expect(await partsOf(await send(importPosts({ body })))).toEqual([
      ['archive', 'zip', 'application/zip', 'a.zip'],
      ['picture', 'pixels', 'image/png', 'a.png'],
      ['mapping', 'a,b', 'text/csv', 'blob'],
      ['note', 'Hi'],
      ['options', '{"dry":true}', 'application/json', 'blob'],
    ])
    expect(await partsOf(await send(importPosts({ body: { archive: photo } })))).toEqual([
      ['archive', 'pixels', 'image/png', 'a.png'],
    ])
  })
})

test('Swashbuckle: an empty base class forbids no field, and API keys are optional', async () => {
  const usage = `
    same<api.Movie, { title?: string | null }>(true)
    same<api.Show, { seasons?: number }>(true)
    fits<api.Command>({ $type: 'Pause' })
    // @ts-expect-error
    fits<api.Entity>({ title: 'a' })
    same<api.GetApiMoviesData, unknown>(true)
    api.getApiMovies()`
  expect(await errorsOf('swashbuckle', usage)).toEqual([])
})

test('swaggo: an envelope has its data, a token is optional, and text is a string', async () => {
  const { compile, load } = await from('swaggo')
  const usage = `
    same<api.GetBottlesData['data'], api.ModelBottle[] | undefined>(true)
    api.getBottles({ query: { ids: [1] } })`
  expect(compile(PRELUDE + usage)).toEqual([])
  expect((await receive((await load()).getPing(), 'pong', 'text/plain')).payload).toBe('pong')
})

describe('Laravel', () => {
  test('a hash is the name unless --short-names, and an odd type is unknown', async () => {
    expect(await load('laravel')).toHaveProperty('_5d41402abc4b2a76b9719d911017c592')
    const { compile, warnings } = await from('laravel', '--short-names')
    const usage = `
      type Invoice = { total?: number; remarks?: unknown; meta?: Record<string, unknown>; lines?: unknown[] }
      same<api.GetInvoicesByIdData, Invoice>(true)`
    expect(compile(PRELUDE + usage)).toEqual([])
    expect(warnings).toEqual([
      expect.stringMatching(/laravel.yaml:\d+:\d+ \(.*\/remarks\/type\): "text" is no type\./),
      expect.stringContaining('it is sent as the part "file"'),
    ])
  })

  test('a lone file is sent as a part, and an encoded multipart body as it is', async () => {
    const [{ importInvoices }, { send }] = [await load('laravel'), await startClient()]
    expect(await partsOf(await send(importInvoices({ body: photo })))).toEqual([
      ['file', 'pixels', 'image/png', 'a.png'],
    ])
    const encoded = '--x\r\nContent-Disposition: form-data; name="a"\r\n\r\nb\r\n--x--\r\n'
    const body = new Blob([encoded], { type: 'multipart/form-data; boundary=x' })
    expect(await partsOf(await send(importInvoices({ body })))).toEqual([['a', 'b']])
    expect((await send(importInvoices())).body).toHaveLength(0)
  })
})
