import { describe, expect, test, vi } from 'vitest'
import { startServer } from '../support/server'
import { createTestStore, setUp } from '../support/store'

const echo = ({ json, method, url, headers, body }) =>
  json({ method, url, headers, body: String(body) })

async function urlOf(spec, baseUrl?) {
  const { send } = createTestStore({ baseUrl, fetch: async (url) => Response.json(url) })
  return send(spec).unwrap()
}

describe('the URL', () => {
  test.each([
    ['/api', 'x', '/api/x'],
    ['/api/', '/x', '/api/x'],
    ['/api', '', '/api'],
    ['/api', '?a=1', '/api?a=1'],
    ['/api', 'x/', '/api/x/'],
    ['/api', 'users:search', '/api/users:search'],
    ['/api', 'https://b.test/x', 'https://b.test/x'],
    ['/api', '//b.test/x', '//b.test/x'],
    ['/', '\\b.test', '/b.test'],
    ['/', '/\t/b.test', '/b.test'],
    [undefined, 'x', 'x'],
  ])('%s and %j join as %s', async (baseUrl, url, expected) => {
    expect(await urlOf({ url }, baseUrl)).toBe(expected)
  })

  test.each([
    [{ url: '/e/:id/:id2.json', path: { id: 'a/b?c#$&', id2: 0 } }, '/e/a%2Fb%3Fc%23%24%26/0.json'],
    [
      { url: 'http://h.test:80/a:b/:id?t=/:x', path: { id: '費' } },
      'http://h.test:80/a:b/%E8%B2%BB?t=/:x',
    ],
    [{ url: '/e/:id:cancel', path: { id: 7 } }, '/e/7:cancel'],
    [{ url: '/e/:id' }, '/e/:id'],
    [
      { params: { a: [1, null, 2], b: undefined, c: null, d: 0, e: false, f: '' } },
      '/x?a=1&a=2&d=0&e=false&f=',
    ],
    [
      { params: { on: new Date(0), 'a&b': '=& ' } },
      '/x?on=1970-01-01T00%3A00%3A00.000Z&a%26b=%3D%26%20',
    ],
    [{ url: '/x?a=1#top', params: new URLSearchParams({ b: 'c d' }) }, '/x?a=1&b=c+d'],
    [{ params: '?a=[1]' }, '/x?a=[1]'],
    [{ params: {} }, '/x'],
  ])('%j is %s', async (spec, expected) => {
    expect(await urlOf(spec)).toBe(expected)
  })
})

describe('the body', () => {
  test.each([
    [{ a: 'é' }, '{"a":"é"}', 'application/json'],
    [0, '0', 'application/json'],
    [false, 'false', 'application/json'],
    [null, '', undefined],
    ['text', 'text', 'text/plain;charset=UTF-8'],
    [new URLSearchParams('a=1'), 'a=1', 'application/x-www-form-urlencoded;charset=UTF-8'],
    [new Blob(['b'], { type: 'x/y' }), 'b', 'x/y'],
    [new Uint8Array([104, 105]), 'hi', undefined],
    [new Uint8Array([104, 105]).buffer, 'hi', undefined],
    [new Blob(['flow']).stream(), 'flow', undefined],
  ])('%o is sent as %j', async (body, text, type) => {
    const { send } = await setUp(echo)
    const sent = await send({ method: 'patch', body }).unwrap()
    expect([sent.method, sent.body, sent.headers['content-type']]).toEqual(['PATCH', text, type])
  })

  test('JSON keeps a preset content type, and FormData drops it', async () => {
    const { send } = await setUp(echo, { headers: { 'Content-Type': 'application/vnd.api+json' } })
    const typeOf = async (body) =>
      (await send({ method: 'POST', body }).unwrap()).headers['content-type']
    expect(await typeOf({})).toBe('application/vnd.api+json')
    expect(await typeOf(new FormData())).toMatch(/^multipart\/form-data; boundary=/)
  })
})

describe('headers', () => {
  test('merge without regard to case, and null or undefined removes one', async () => {
    const { send } = await setUp(echo, { headers: new Headers({ A: '1', B: '1', C: '1', D: '1' }) })
    const { headers } = await send({ headers: { a: 2, b: null, C: undefined } }).unwrap()
    expect([headers.a, headers.b, headers.c, headers.d]).toEqual(['2', undefined, undefined, '1'])
  })

  test('a function reads the state as it is at dispatch', async () => {
    const reducer = (state = 'ann', { type }) => (type === 'SIGN_OUT' ? 'nobody' : state)
    const { send, dispatch } = await setUp(echo, { headers: async (user) => ({ user }) }, reducer)
    const handle = send()
    dispatch({ type: 'SIGN_OUT' })
    expect((await handle.unwrap()).headers.user).toBe('ann')
  })

  test('default headers and credentials go to the origin of baseUrl only', async () => {
    const other = await startServer(echo)
    const fetch = vi.spyOn(globalThis, 'fetch')
    const { send, server } = await setUp(echo, { headers: { secret: 's' }, credentials: 'include' })
    const own = await send({ url: `${server.url}/x` }).unwrap()
    const foreign = await send({ url: other.url, headers: { mine: 'm' } }).unwrap()
    expect([own.headers.secret, foreign.headers.secret, foreign.headers.mine]).toEqual([
      's',
      undefined,
      'm',
    ])
    expect(fetch.mock.calls.map(([, init]) => init.credentials)).toEqual(['include', undefined])
  })

  test("a relative baseUrl has the page's origin", async () => {
    vi.stubGlobal('location', new URL('https://app.test/page'))
    const fetch = async (_, { headers }) => Response.json(headers.get('secret'))
    const { send } = createTestStore({ baseUrl: '/api', headers: { secret: 's' }, fetch })
    const urls = [
      'https://app.test:443/y',
      'https://app.test.b.test/y',
      '//b.test',
      'http://app.test',
    ]
    expect(await Promise.all(urls.map((url) => send({ url }).unwrap()))).toEqual([
      's',
      null,
      null,
      null,
    ])
  })
})

test('init and fetch are defaults that a spec can replace', async () => {
  const answer = (name) => async (_, init) => Response.json([name, init.cache])
  const { send } = createTestStore({ fetch: answer('default'), init: { cache: 'no-store' } })
  expect(await send({ fetch: undefined }).unwrap()).toEqual(['default', 'no-store'])
  expect(await send({ fetch: answer('own'), init: { cache: 'reload' } }).unwrap()).toEqual([
    'own',
    'reload',
  ])
})

describe('a setup failure sends nothing', () => {
  const circular = {}
  circular.self = circular

  test.each([
    ...[undefined, '', '.', '..', {}].map((id) => [
      { url: '/e/:id', path: { id } },
      'no valid value for id',
    ]),
    [{ url: '/e/:constructor', path: {} }, 'no valid value for constructor'],
    [{ params: { on: new Date(NaN) } }, 'Invalid time value'],
    [{ headers: { token: 'hush\nhush' } }, 'no valid value for token'],
    [{ headers: { name: '費用' } }, 'no valid value for name'],
    [{ headers: () => Promise.reject(new Error('no token')) }, 'no token'],
    [{ method: 'POST', body: circular }, 'circular'],
    [{ method: 'POST', body: { n: 1n } }, 'BigInt'],
    [{ body: { a: 1 } }, 'GET takes no body'],
    [{ url: 'http://bad host/?hush' }, 'ERR_INVALID_URL'],
  ])('%o', async (spec, cause) => {
    const { send, types, server } = await setUp(echo, { retry: 2 })
    const { payload } = await send(spec)
    expect(payload).toEqual({ kind: 'setup', message: expect.stringContaining(cause) })
    expect(payload.message).not.toContain('hush')
    expect(types()).toEqual(['X_STARTED', 'X_FAILURE'])
    expect(server.exchanges).toEqual([])
  })
})
