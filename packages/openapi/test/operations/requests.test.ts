import { cachePlugin, extendRequest } from '@redux-courier/middleware'
import { describe, expect, test } from 'vitest'
import { startServer } from '../../../middleware/test/support/server'
import { BEYOND_PRISM, CALLS } from '../support/calls'
import { connect, partsOf, startClient } from '../support/client'
import { startPrism } from '../support/prism'
import { documentOf, generate, sample } from '../support/project'

const loaded = {}
const load = (name, ...flags) =>
  (loaded[[name, ...flags]] ??= generate(sample(name), ...flags).then((file) => file.load()))

describe.each(Object.entries(CALLS))('%s', (name, calls) => {
  test('compiles, warns of nothing, and has a call here for each creator', async () => {
    const { compile, warnings, load } = await generate(sample(name))
    expect([...warnings, ...compile()]).toEqual([])
    expect(Object.keys(await load()).sort()).toEqual(Object.keys(calls).sort())
  })

  test.each(Object.keys(calls))('%s sends exactly what the document says', async (creator) => {
    const [arg, { method = 'GET', url, headers = {}, type, body = '', parts }] = calls[creator]
    const { send } = await startClient()
    const sent = await send((await load(name))[creator](arg))
    expect(sent).toMatchObject({ method, url, headers })
    if (parts) expect(await partsOf(sent)).toEqual(parts)
    else expect([sent.headers['content-type'], String(sent.body)]).toEqual([type, body])
  })

  test('Prism accepts the operations', async () => {
    const [api, url] = await Promise.all([load(name), startPrism(sample(name))])
    const refused = []
    for (const [creator, [usual, , arg = usual]] of Object.entries(calls)) {
      if (arg === BEYOND_PRISM) continue
      const { error, payload, meta } = await connect(url)(api[creator](arg))
      if (error) refused.push([creator, payload, meta.headers?.['sl-violations']])
    }
    expect(refused).toEqual([])
  })
})

test('Prism refuses what the document does not allow', async () => {
  const [api, url] = await Promise.all([load('styles.yaml'), startPrism(sample('styles.yaml'))])
  for (const action of [
    api.explodedQuery({ query: { size: { w: 'wide' } } }),
    api.plainForm({ body: { tags: ['a'] } }),
    api.upload({ body: { title: 'No file' } }),
  ]) {
    await expect(connect(url)(action).unwrap()).rejects.toMatchObject({ status: 422 })
  }
})

describe('values that are absent or empty', () => {
  test('are left out of a styled query', async () => {
    const [api, { send }] = [await load('styles.yaml'), await startClient()]
    const query = { comma: [], space: undefined, pipe: null, size: { w: 0, h: undefined } }
    expect((await send(api.delimitedQuery({ query }))).url).toBe('/query/delimited?size=w,0')
    expect((await send(api.delimitedQuery())).url).toBe('/query/delimited')
  })

  test('send no body and no content type, though null is JSON', async () => {
    const [api, { send }] = [await load('styles.yaml'), await startClient()]
    for (const action of [api.styledForm(), api.deepForm(), api.putJsonText()]) {
      const { headers, body } = await send(action)
      expect([headers['content-type'], body.length]).toEqual([undefined, 0])
    }
    expect(String((await send(api.putJsonText({ body: null }))).body)).toBe('null')
  })

  test.each([[[]], [['..']], [undefined], [[2 ** 60]]])(
    '%j in a path sends nothing',
    async (list) => {
      const [api, { dispatch, server }] = [await load('styles.yaml'), await startClient()]
      const path = { list, exploded: { w: 1 }, flag: true }
      expect((await dispatch(api.simplePath({ path }))).payload).toMatchObject({
        kind: 'setup',
        message: expect.stringContaining('list'),
      })
      expect(server.exchanges).toEqual([])
    },
  )
})

describe('a value that has no string form', () => {
  const values = [new Map([['a', 1]]), new Blob(['a']), new Date('never'), NaN, () => 1]

  test.each(values)('fails a styled query by name, and nothing is sent: %o', async (value) => {
    const [api, { dispatch, server }] = [await load('styles.yaml'), await startClient()]
    for (const [action, name] of [
      [api.mixedQuery({ query: { size: { w: value } } }), 'size[w]'],
      [api.delimitedQuery({ query: { comma: ['a', value] } }), 'comma'],
      [api.jsonQuery({ query: { size: { w: value } } }), 'size'],
    ]) {
      expect((await dispatch(action)).payload).toMatchObject({
        kind: 'setup',
        message: expect.stringContaining(`no valid value for ${name}:`),
      })
    }
    expect(server.exchanges).toEqual([])
  })

  test.each(values)('makes the creator throw in any other styled part: %o', async (w) => {
    const api = await load('styles.yaml')
    expect(() => api.styledForm({ body: { json: { w } } })).toThrow('no valid value for json:')
    expect(() => api.uploadWithJson({ body: { typed: { w } } })).toThrow('for typed:')
    expect(() => api.styledHeaderValues({ headers: { 'X-List': [w] } })).toThrow('for X-List:')
  })
})

test('a date, a BigInt and anything with toJSON are single values', async () => {
  const [api, { send }] = [await load('styles.yaml'), await startClient()]
  const comma = [new Date(0), 2n ** 63n, { digits: [1, 5], toJSON: () => '1.5' }]
  expect((await send(api.delimitedQuery({ query: { comma } }))).url).toBe(
    '/query/delimited?comma=1970-01-01T00%3A00%3A00.000Z,9223372036854775808,1.5',
  )
})

test("the middleware's default params join a styled query", async () => {
  const { send } = await startClient({ params: { key: 'k', at: { x: 1 } } })
  const { url } = await send(
    (await load('styles.yaml')).delimitedQuery({ query: { comma: ['a', 'b'] } }),
  )
  expect(url).toBe('/query/delimited?key=k&at%5Bx%5D=1&comma=a,b')
})

test('colons stay literal, and a path cannot leave baseUrl', async () => {
  const get = (operationId) => ({ get: { operationId } })
  const { load } = await generate(
    documentOf({
      '/jobs/{id}:cancel': get('cancel'),
      '/:all/{id}:id': get('clash'),
      '/:all': get('alone'),
      '//elsewhere/x': get('slashes'),
      '/files?uploads#first': get('fixed'),
    }),
  )
  const [api, { send }] = [await load(), await startClient()]
  const urls = []
  for (const name of ['cancel', 'clash', 'alone', 'slashes', 'fixed']) {
    urls.push((await send(api[name]({ path: { id: 'a/b' } }))).url)
  }
  expect(urls).toEqual([
    '/jobs/a%2Fb:cancel',
    '/%3Aall/a%2Fb%3Aid',
    '/:all',
    '/elsewhere/x',
    '/files?uploads',
  ])
})

test('responses arrive as their types say', async () => {
  const api = await load('shop.yaml')
  const responses = [
    ({ send }) => send(Buffer.from([0, 255]), 'application/pdf'),
    ({ json }) => json({ message: 'No' }, 403),
    ({ send }) => send('[1]', 'text/csv'),
    ({ send }) => send('', undefined, 204),
  ]
  const dispatch = connect((await startServer((exchange, index) => responses[index](exchange))).url)
  const file = await dispatch(api.getInvoice()).unwrap()
  expect([...new Uint8Array(await file.arrayBuffer())]).toEqual([0, 255])
  expect((await dispatch(api.getInvoice())).payload.body).toEqual({ message: 'No' })
  expect(await dispatch(api.getReport()).unwrap()).toBe('[1]')
  expect(await dispatch(api.addUser({ body: {} })).unwrap()).toBeNull()
})

test('with --tags, a write makes a cached read stale', async () => {
  const api = await load('shop.yaml', '--tags')
  const { server, send } = await startClient({ plugins: [cachePlugin()] })
  const listUsers = extendRequest(api.listUsers, () => ({ cache: { ttl: 600_000 } }))
  const remove = api.deleteUsersById({ path: { id: 1 } })
  for (const action of [listUsers(), listUsers(), remove, listUsers()]) await send(action)
  expect(server.exchanges.map(({ method }) => method)).toEqual(['GET', 'DELETE', 'GET'])
})

test('equal styled requests share a cached response, and different ones do not', async () => {
  const { delimitedQuery } = await load('styles.yaml')
  const { server, send } = await startClient({ plugins: [cachePlugin()] })
  const cached = extendRequest(delimitedQuery, () => ({ cache: { ttl: 600_000 } }))
  for (const item of ['a', 'a', 'b']) await send(cached({ query: { comma: [item] } }))
  expect(server.exchanges).toHaveLength(2)
})

test('allowReserved keeps escapes, in a query and in a form', async () => {
  const next = '/a%2Bb+c%'
  const { send } = await startClient()
  const { jsonQuery } = await load('styles.yaml')
  expect((await send(jsonQuery({ query: { next } }))).url).toBe('/query/json?next=/a%2Bb%2Bc%25')

  const form = {
    schema: { properties: { next: { type: 'string' }, plain: { type: 'string' } } },
    encoding: { next: { allowReserved: true } },
  }
  const requestBody = { content: { 'application/x-www-form-urlencoded': form } }
  const { compile, load: loadForm } = await generate(
    documentOf({ '/a': { post: { requestBody } } }),
  )
  expect(compile()).toEqual([])
  const { body } = await send((await loadForm()).postA({ body: { next, plain: '/%2B' } }))
  expect(String(body)).toBe('next=/a%2Bb%2Bc%25&plain=%2F%252B')
})
