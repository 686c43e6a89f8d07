/* The packed middleware on React Native's own classes, with its XMLHttpRequest and its fetch. */
import { beforeAll, describe, expect, test } from 'vitest'
import { startServer } from '../../packages/middleware/test/support/server'
import { createApp, install, pack } from './packed'
import { bundleWith, LIBRARIES, startPhone } from './react-native'

const app = createApp('tests/installation/native')
beforeAll(
  async () => void (await install(app, 'redux', ...LIBRARIES, await pack(app, 'middleware'))),
)

const MULTIPART = { 'content-type': 'multipart/form-data' }
const photo = { uri: 'file:///photo.png', name: 'photo.png', type: 'image/png' }

describe.each(['0.76.7', '0.89.1'])('React Native %s', (version) => {
  let bundle
  beforeAll(async () => void (bundle = await bundleWith(app, version)))

  async function setUp({ respond = ({ json }) => json({}), plugins = () => [], globals } = {}) {
    const server = await startServer(respond)
    const phone = startPhone(bundle, { files: { [photo.uri]: 'pixels' }, globals })
    const devtools = phone.createDevtools()
    const middleware = phone.createRequestMiddleware({
      baseUrl: server.url,
      headers: { authorization: 'Bearer secret-token' },
      plugins: [phone.cachePlugin(), phone.progressPlugin(), ...plugins(phone), devtools.plugin],
    })
    const store = phone.legacy_createStore(
      (actions = [], action) => [...actions, action],
      phone.applyMiddleware(middleware),
    )
    const send = (spec) =>
      store.dispatch({ type: 'SEND', meta: { request: { url: '/', ...spec } } })
    /** Resolves with what the server received. */
    async function post(body, spec) {
      await send({ method: 'POST', body, ...spec }).unwrap()
      return server.exchanges.at(-1)
    }
    return { ...phone, server, devtools, store, send, post }
  }

  test('a Blob, a File and bytes arrive as they are', async () => {
    const { Blob, File, post } = await setUp()
    const blob = await post(new Blob(['費用'], { type: 'text/csv' }))
    expect([String(blob.body), blob.headers['content-type']]).toEqual(['費用', 'text/csv'])
    expect(String((await post(new File(['a'], 'a.txt'))).body)).toBe('a')
    expect([...(await post(new Uint8Array([0, 255]))).body]).toEqual([0, 255])
  })

  test('URLSearchParams arrive, as a query and as a body', async () => {
    const { URLSearchParams, post } = await setUp()
    const params = new URLSearchParams({ q: 'a&b', n: '1' })
    for (const progress of [false, true]) {
      const { url, headers, body } = await post(params, { params, progress })
      expect([url, headers['content-type'], String(body)]).toEqual([
        '/?q=a%26b&n=1',
        'application/x-www-form-urlencoded;charset=UTF-8',
        'q=a%26b&n=1',
      ])
    }
  })

  test('a FormData arrives with its files, and so does a multipart object', async () => {
    const { FormData, post } = await setUp()
    const form = new FormData()
    form.append('title', 'Lunch')
    form.append('photo', photo)
    for (const body of [form, { title: 'Lunch', photo }]) {
      const sent = await post(body, { headers: MULTIPART })
      expect(String(sent.body).split('--boundary').slice(1, -1)).toEqual([
        expect.stringMatching(/name="title"\s+Lunch\s+$/),
        expect.stringMatching(/name="photo"; filename="photo.png".*image\/png\s+pixels\s+$/s),
      ])
    }
  })

  test('a file that would arrive empty is refused by name', async () => {
    const { Blob, send, server } = await setUp()
    for (const [scan, headers, fix] of [
      [new Blob(['a']), {}, 'multipart/form-data'],
      [new Blob(['a']), MULTIPART, '{ uri, name, type }'],
      [new Uint8Array([1]), MULTIPART, '{ uri, name, type }'],
    ]) {
      const { payload } = await send({ method: 'POST', body: { scan }, headers })
      expect(payload).toMatchObject({ kind: 'setup', message: expect.stringContaining('scan') })
      expect(payload.message).toContain(fix)
    }
    expect(server.exchanges).toEqual([])
  })

  test('its Headers arrive, and a URL is text in a query and in JSON', async () => {
    const { Headers, URL, post } = await setUp()
    const next = new URL('https://example.com/a/')
    const sent = await post({ next }, { params: { next }, headers: new Headers({ 'X-A': '1' }) })
    expect([sent.url, String(sent.body), sent.headers['x-a']]).toEqual([
      '/?next=https%3A%2F%2Fexample.com%2Fa%2F',
      '{"next":"https://example.com/a/"}',
      '1',
    ])
  })

  test.each([
    ['without', {}],
    ['with', { TextDecoder }],
  ])('responses are read %s a TextDecoder', async (_, globals) => {
    const respond = ({ url, json, send }) =>
      url === '/empty' ? send('', undefined, 204) : json({ name: '費用' }, url === '/' ? 200 : 422)
    const { send, bytesOf } = await setUp({ respond, globals })
    expect(await send().unwrap()).toEqual({ name: '費用' })
    expect(await send({ url: '/empty' }).unwrap()).toBeNull()
    const blob = await send({ responseType: 'blob' }).unwrap()
    expect([String(bytesOf(blob.data)), blob.type]).toEqual(['{"name":"費用"}', 'application/json'])
    expect((await send({ responseType: 'arrayBuffer' }).unwrap()).byteLength).toBe(17)
    expect((await send({ url: '/wrong', responseType: 'blob' })).payload).toMatchObject({
      status: 422,
      body: { name: '費用' },
    })
  })

  test('an abort closes the connection, and a broken one is a network failure', async () => {
    const { send, server } = await setUp({ respond() {} })
    const aborted = send()
    const { closed } = await server.received(0)
    aborted.abort()
    await closed
    const broken = send()
    ;(await server.received(1)).response.destroy()
    expect([(await aborted).payload.kind, (await broken).payload.kind]).toEqual([
      'aborted',
      'network',
    ])
  })

  test("a next-page link gets the token on baseUrl's origin, and on no other", async () => {
    const [{ send, server }, other] = [await setUp(), await startServer(({ json }) => json({}))]
    for (const { url } of [server, other]) await send({ url: `${url}/items?page=2` }).unwrap()
    const seen = [server, other].map(({ exchanges: [sent] }) => [
      sent.url,
      sent.headers.authorization,
    ])
    expect(seen).toEqual([
      ['/items?page=2', 'Bearer secret-token'],
      ['/items?page=2', undefined],
    ])
  })

  test('the cache and dedupe tell its values apart', async () => {
    const { Blob, URL, URLSearchParams, send, server } = await setUp()
    for (const q of ['a', 'a', 'b']) {
      await send({ params: new URLSearchParams({ q }), cache: { ttl: 600_000 } }).unwrap()
    }
    expect(server.exchanges.splice(0).map(({ url }) => url)).toEqual(['/?q=a', '/?q=b'])

    const bodies = ['a', 'b'].flatMap((text) => [
      new Blob([text]),
      new URLSearchParams({ text }),
      { next: new URL(`https://example.com/${text}/`) },
    ])
    await Promise.all(bodies.map((body) => send({ method: 'PUT', body, concurrency: 'dedupe' })))
    expect(new Set(server.exchanges.map(({ body }) => String(body))).size).toBe(6)
  })

  test('an upload reports its progress, and keeps its cookies', async () => {
    const { Blob, post, store, queries } = await setUp()
    await post(new Blob(['12345']), { progress: true })
    expect(queries[0].withCredentials).toBe(true)
    expect(store.getState().find(({ type }) => type === 'SEND_PROGRESS').payload).toEqual({
      direction: 'upload',
      loaded: 5,
      total: 5,
    })
  })

  test('toHar() has each exchange, and no secret', async () => {
    const { Blob, URLSearchParams, devtools, post, send, server } = await setUp()
    await send({ url: `${server.url}/items?page=2` }).unwrap()
    await post(new URLSearchParams({ user: 'ada', password: 'secret-word' }))
    await post({ title: 'Lunch', photo }, { headers: MULTIPART })
    await post(new Blob(['a']))

    const har = devtools.toHar()
    const [page, login, upload] = har.log.entries.map(({ request }) => request)
    expect(har.log.entries.map(({ response }) => response.status)).toEqual([200, 200, 200, 200])
    expect(page).toMatchObject({
      url: `${server.url}/items?page=2`,
      queryString: [{ name: 'page', value: '2' }],
    })
    expect(login.postData.text).toContain('user=ada')
    expect(upload.postData.params).toMatchObject([{ value: 'Lunch' }, { name: 'photo' }])
    expect(JSON.stringify(har)).not.toMatch(/secret-(token|word)/)
  })

  test("a stream's messages arrive at its end", async () => {
    const { defineStream, store } = await setUp({
      respond: ({ send }) => send('data: 費用\n\ndata: 2\n\n', 'text/event-stream'),
      plugins: ({ streamPlugin }) => [streamPlugin()],
    })
    const follow = defineStream('FOLLOW', () => ({ url: '/', stream: 'sse' }))
    await store.dispatch(follow()).unwrap()
    const chunks = store.getState().filter(follow.chunk.match)
    expect(chunks.flatMap(({ payload }) => payload)).toMatchObject([{ data: '費用' }, { data: 2 }])
  })

  test('the outbox stores a write, sends it and forgets it', async () => {
    const stored = new Map()
    const storage = {
      getItem: async (key) => stored.get(key) ?? null,
      setItem: async (key, text) => void stored.set(key, text),
      removeItem: async (key) => void stored.delete(key),
    }
    let add
    const { server, store, whenIdle } = await setUp({
      respond() {},
      plugins({ defineRequest, outboxPlugin }) {
        add = defineRequest('ADD', (body) => ({ method: 'POST', url: '/', body }))
        return [outboxPlugin({ requests: [add], owner: () => 'ada', storage })]
      },
    })
    const handle = store.dispatch(add({ name: 'Lunch' }))
    const exchange = await server.received()
    expect([...stored.values()].join()).toContain('Lunch')
    expect(exchange.headers['idempotency-key']).toMatch(/^[\w-]{32,}$/)
    exchange.json({})
    await handle.unwrap()
    await store.dispatch(whenIdle())
    await expect.poll(() => [...stored.values()].join()).not.toContain('Lunch')
  })
})
