import qs from 'qs'
import { describe, expect, test, vi } from 'vitest'
import { startServer } from '../support/server'
import { createTestStore } from '../support/store'
import { refusalOf, setUpEcho, urlFor } from '../support/requests'

describe('placeholders', () => {
  test.each([
    ['/@:user', { user: 'ada' }, '/@ada'],
    ['/compare/:base...:head', { base: 'main', head: 'a/b' }, '/compare/main...a%2Fb'],
    ['/{id}', { id: 7 }, '/7'],
    ['/{user-id}/{a.b}', { 'user-id': 1, 'a.b': 2 }, '/1/2'],
    ['/report.{format}', { format: 'pdf' }, '/report.pdf'],
    ['/jobs/:id:cancel', { id: 7 }, '/jobs/7:cancel'],
    ['/jobs/{id}:cancel', { id: 7 }, '/jobs/7:cancel'],
    ['/at/12:30/:id', { id: 7 }, '/at/12:30/7'],
    ['/files/{path}', { path: ['a b', 'c/d'] }, '/files/a%20b/c%2Fd'],
    ['/{a}/{b}', { a: '{b}', b: ':a' }, '/%7Bb%7D/%3Aa'],
    ['/{id}', { id: 227490627192107009n, unused: 1 }, '/227490627192107009'],
    ['/x?q={term}', { term: 'a&b' }, '/x?q=a%26b'],
  ])('%s is filled', async (url, path, expected) => {
    expect(await urlFor({ url, path })).toBe(expected)
  })

  test.each([
    ['/{id}', {}, 'id in path: it is missing'],
    ['/report.{format}', { format: undefined }, 'format in path: it is missing'],
    ['/@:user', { user: null }, 'user in path: it is missing'],
    ['/{constructor}', {}, 'constructor in path: it is missing'],
    ['/{id}', { id: '' }, 'another route'],
    ['/{path}', { path: ['a', '..'] }, 'another route'],
    ['/{path}', { path: [] }, 'the array is empty'],
    ['/{id}', { id: { id: 1 } }, 'cannot be sent as text'],
    ['/{id}', { id: 2 ** 53 }, 'parseJson'],
  ])('%s with %o is refused', async (url, path, words) => {
    expect(await refusalOf({ url, path })).toContain(words)
  })

  test('without `path`, a URL is sent as written, and development says so once', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { send, server } = await setUpEcho()
    await send({ url: '/x?where={a}' })
    await send({ url: `${server.url}/wiki/:Link` })
    await send({ url: '/wiki/:Main' })
    await send({ url: '/wiki/:Main' })
    expect(server.exchanges.map(({ url }) => url).slice(0, 3)).toEqual([
      '/x?where={a}',
      '/wiki/:Link',
      '/wiki/:Main',
    ])
    expect(warn.mock.calls).toEqual([[expect.stringContaining('To fill "Main"')]])
  })
})

describe('params', () => {
  test.each([
    [{ filter: { tag: 'a', price: { max: 5 } } }, 'filter[tag]=a&filter[price][max]=5'],
    [{ filter: { tag: ['a', 'b'], none: null } }, 'filter[tag]=a&filter[tag]=b'],
    [{ sort: [{ by: 'a' }, { by: 'b' }] }, 'sort[0][by]=a&sort[1][by]=b'],
    [{ since: { at: new Date(0) } }, 'since[at]=1970-01-01T00%3A00%3A00.000Z'],
  ])('%o nests with brackets', async (params, query) => {
    expect(await urlFor({ params })).toBe(`/x?${query}`)
  })

  test('a value that cannot be a string is refused by name', async () => {
    expect(await refusalOf({ params: { a: { ids: new Set([1]) } } })).toContain('a[ids] in params')
  })

  test('encodeParams decides, on the middleware or the spec', async () => {
    const encodeAs = (arrayFormat) => (params) =>
      qs.stringify(params, { arrayFormat, encode: false })
    const options = { encodeParams: encodeAs('brackets'), params: { v: [1] } }
    const params = { id: [1, 2] }
    expect(await urlFor({ params }, options)).toBe('/x?v[]=1&id[]=1&id[]=2')
    expect(await urlFor({ params, encodeParams: encodeAs('comma') }, options)).toBe('/x?v=1&id=1,2')
    expect(await refusalOf({ params, encodeParams: () => undefined })).toContain('encodeParams')
  })
})

describe('default params', () => {
  test.each([
    [{}, '/x?key=k&lang=en'],
    [{ params: { lang: 'fr', page: 2 } }, '/x?key=k&lang=fr&page=2'],
    [{ params: { key: undefined } }, '/x?lang=en'],
    [{ params: new URLSearchParams('lang=fr') }, '/x?lang=fr&key=k'],
    [{ url: '/x?key=k&page=2' }, '/x?key=k&page=2&lang=en'],
  ])('merge under %o', async (spec, url) => {
    expect(await urlFor(spec, { params: { key: 'k', lang: 'en' } })).toBe(url)
  })

  test('may be a function of state', async () => {
    const { send, dispatch, server } = await setUpEcho(
      { params: ({ lang }) => ({ lang }) },
      (state = { lang: 'en' }, { lang }) => (lang ? { lang } : state),
    )
    await send()
    dispatch({ type: 'chose', lang: 'fr' })
    await send()
    expect(server.exchanges.map(({ url }) => url)).toEqual(['/x?lang=en', '/x?lang=fr'])
  })

  test('go to the origin of baseUrl only', async () => {
    const other = await startServer(({ json }) => json({}))
    const { send, server } = await setUpEcho({ params: { key: 'secret' } })
    await send({ url: `${other.url}/x` })
    await send({ url: `${server.url}/x` })
    expect([other.exchanges[0].url, server.exchanges[0].url]).toEqual(['/x', '/x?key=secret'])
  })
})

describe('baseUrl as a function of state', () => {
  test('moves the requests, and the origin that gets the headers', async () => {
    const [a, b] = [
      await startServer(({ json }) => json('a')),
      await startServer(({ json }) => json('b')),
    ]
    const { send, dispatch } = createTestStore(
      { baseUrl: ({ host }) => host, headers: { authorization: 'token' } },
      (state = { host: a.url }, { host }) => (host ? { host } : state),
    )
    expect(await send().unwrap()).toBe('a')
    dispatch({ type: 'moved', host: b.url })
    expect(await send().unwrap()).toBe('b')
    await send({ url: `${a.url}/x` })
    expect(b.exchanges[0].headers.authorization).toBe('token')
    expect(a.exchanges[1].headers.authorization).toBeUndefined()
  })

  test('that has no URL yet, or throws, sends nothing', async () => {
    expect(await refusalOf({}, { baseUrl: () => undefined })).toContain('baseUrl')
    expect(await refusalOf({}, { baseUrl: (state) => state.a.b })).toContain('undefined')
  })
})
