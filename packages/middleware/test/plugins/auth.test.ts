import { describe, expect, test, vi } from 'vitest'
import { authPlugin, offlinePlugin } from '../../src'
import { startServer } from '../support/server'
import { turn } from '../support/store'
import { createConnection, expiringApi, read, renew, setUpSession, write } from './support'

const renewingBy = (spec?, options?) =>
  authPlugin({ refresh: ({ dispatch }) => dispatch(renew(spec)), ...options })

describe('a refresh does not wait for itself', () => {
  test.each(['dedupe', 'queue', 'parallel'])(
    'when a %s renewal is refused at start-up, and the refresh sends the same',
    async (concurrency) => {
      const app = await setUpSession([renewingBy({ concurrency })], ({ url, json }) =>
        json(url, url === '/renew' ? 401 : 200),
      )
      const final = await app.dispatch(renew({ concurrency }))
      expect(final.payload).toMatchObject({ kind: 'http', status: 401 })
      expect(await app.dispatch(read()).unwrap()).toBe('/data')
      expect(app.sent()).toEqual(['/renew old', '/renew old', '/data old'])
    },
  )

  test('in the queue of the request that expired', async () => {
    const lane = { key: 'session', concurrency: 'queue' }
    const app = await setUpSession([renewingBy(lane)], expiringApi)
    const handles = [app.dispatch(write(lane)), app.dispatch(write(lane))]
    expect(await Promise.all(handles.map((handle) => handle.unwrap()))).toEqual(['new', 'new'])
  })

  test('when it reads what the request that expired reads', async () => {
    const shared = read({ concurrency: 'dedupe' })
    async function refresh({ dispatch }) {
      await dispatch(renew())
      return dispatch(shared)
    }
    const app = await setUpSession([authPlugin({ refresh })], expiringApi)
    expect(await app.dispatch(shared).unwrap()).toBe('new')
  })

  test.each([
    ['its own dispatch', (own) => own(renew())],
    ["the store's, with auth: false", (_, stores) => stores(renew({ auth: false }))],
  ])('behind the offline write that expired, sent through %s', async (_, send) => {
    const connection = createConnection(false)
    const auth = authPlugin({ refresh: ({ dispatch }) => send(dispatch, app.dispatch) })
    const app = await setUpSession([auth, offlinePlugin(connection.options)], expiringApi)
    const handles = ['/1', '/2'].map((url) => app.dispatch(write({ url })))
    connection.set(true)
    await Promise.all(handles)
    expect(app.sent()).toEqual(['/1 old', '/renew old', '/1 new', '/2 new'])
  })
})

describe.each([
  ['with auth: false', async (api) => ({ spec: { auth: false }, server: api, index: 1 })],
  [
    'at another origin',
    async () => {
      const server = await startServer()
      return { spec: { url: `${server.url}/renew` }, server, index: 0 }
    },
  ],
])("a timer's renewal %s", (_, place) => {
  /** A read has expired while the timer's renewal is on its way. */
  async function expireDuringRenewal(concurrency) {
    const fetch = vi.fn(globalThis.fetch)
    const refresh = vi.fn(({ dispatch }) => dispatch(action))
    const app = await setUpSession([authPlugin({ refresh })], undefined, { fetch })
    const { spec, server, index } = await place(app.server)
    const action = renew({ ...spec, concurrency })
    app.dispatch(read())
    await app.server.received(0)
    app.dispatch(action)
    const renewal = await server.received(index)
    await app.answer(0, null, 401)
    await vi.waitUntil(() => refresh.mock.calls.length > 0)
    await turn()
    const paths = () => fetch.mock.calls.map(([url]) => new URL(url).pathname)
    return { renewal, paths }
  }

  test.each([
    ['is joined by that of the refresh, under dedupe', 'dedupe', '/data'],
    ['ends before that of the refresh begins, in a queue', 'queue', '/renew'],
  ])('%s', async (_, concurrency, nextPath) => {
    const { renewal, paths } = await expireDuringRenewal(concurrency)
    expect(paths()).toEqual(['/data', '/renew'])
    renewal.json('new')
    await vi.waitFor(() => expect(paths()).toEqual(['/data', '/renew', nextPath]), 10_000)
  })

  test.each(['dedupe', 'queue'])(
    'leaves the offline queue when the refresh waits for it, under %s',
    async (concurrency) => {
      const connection = createConnection(false)
      const auth = authPlugin({ refresh: ({ dispatch }) => dispatch(action) })
      const app = await setUpSession([auth, offlinePlugin(connection.options)], expiringApi)
      const { spec } = await place(app.server)
      const action = renew({ ...spec, concurrency, fetch: async () => Response.json('new') })
      const handle = app.dispatch(write())
      app.dispatch(action)
      connection.set(true)
      expect(await handle.unwrap()).toBe('new')
    },
  )
})

describe('an expiry counts from when its attempt was sent', () => {
  test.each([
    ['worked', 200, ['/1 old', '/renew old', '/1 second', '/2 second']],
    ['failed', 503, ['/1 old', '/renew old', '/2 old']],
  ])(
    'so a write that waited in the offline queue gets a refresh after one that %s',
    async (_, status, sent) => {
      const connection = createConnection(false)
      const app = await setUpSession([renewingBy(), offlinePlugin(connection.options)])
      const [, last] = ['/1', '/2'].map((url) => app.dispatch(write({ url })))
      connection.set(true)
      await app.answer(0, null, 401)
      await app.answer(1, 'second', status)
      if (status === 200) await app.answer(2, null)
      await app.answer(sent.length - 1, null, 401)
      expect(app.sent()).toEqual(sent)
      await app.answer(sent.length, 'third')
      await app.answer(sent.length + 1, 'saved')
      expect(await last.unwrap()).toBe('saved')
      expect(app.sent().at(-1)).toBe('/2 third')
    },
  )

  test('so a retry that was sent during a refresh shares it', async () => {
    const app = await setUpSession([renewingBy()])
    const retried = app.dispatch(read({ url: '/retried', retry: { delay: () => 0 } }))
    await app.server.received(0)
    const other = app.dispatch(read())
    await app.answer(1, null, 401)
    await app.server.received(2)
    await app.answer(0, null, 503)
    await app.server.received(3)
    await app.answer(2, 'new')
    await app.answer(4, null)
    await other
    await app.answer(3, null, 401)
    await app.answer(5, null)
    await retried
    expect(app.sent().slice(2)).toEqual(['/renew old', '/retried old', '/data new', '/retried new'])
  })
})

test('a request that a failed refresh triggers starts no other', async () => {
  const app = await setUpSession([renewingBy()], ({ json }) => json(null, 401))
  let report
  const stop = app.subscribe(() => {
    if (!renew.failure.match(app.actions.at(-1))) return
    stop()
    report = app.dispatch(write({ url: '/log' }))
  })
  await app.dispatch(read())
  await report
  expect(app.sent()).toEqual(['/data old', '/renew old', '/log old'])
})

describe('when', () => {
  const refusing =
    (status, body, headers?) =>
    ({ url, headers: { authorization }, json }) =>
      authorization === 'old' && url !== '/renew' ? json(body, status, headers) : json('new')

  test('gets the status, headers and body, and picks what has expired', async () => {
    const when = vi.fn(({ body }) => body.code === 'expired')
    const api = refusing(403, { code: 'expired' }, { 'www-authenticate': 'Bearer' })
    const app = await setUpSession([renewingBy({}, { when })], api)
    expect(await app.dispatch(read()).unwrap()).toBe('new')
    expect(when).toHaveBeenCalledExactlyOnceWith({
      status: 403,
      headers: expect.objectContaining({ 'www-authenticate': 'Bearer' }),
      body: { code: 'expired' },
    })
  })

  test.each([
    ['a 401 that it does not pick', 401, { when: ({ body }) => body.code === 'expired' }],
    ['a 403, by default', 403, {}],
  ])('leaves alone %s', async (_, status, options) => {
    const app = await setUpSession([renewingBy({}, options)], refusing(status, { code: 'other' }))
    expect((await app.dispatch(read())).payload.status).toBe(status)
    expect(app.sent()).toEqual(['/data old'])
  })

  test('sees a 200 that ok turned down', async () => {
    const when = ({ body }) => body.errors[0] === 'expired'
    const api = refusing(200, { errors: ['expired'] })
    const app = await setUpSession([renewingBy({}, { when })], api)
    expect(await app.dispatch(read({ ok: ({ data }) => !data.errors })).unwrap()).toBe('new')
  })

  test('is not asked about a failure without a response', async () => {
    const when = vi.fn(() => true)
    const app = await setUpSession([renewingBy({}, { when })], ({ response }) => response.destroy())
    expect((await app.dispatch(read())).payload.kind).toBe('network')
    expect(when).not.toHaveBeenCalled()
  })

  test("that throws leaves the server's failure, and is logged", async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const when = ({ body }) => body.error.code === 'expired'
    const app = await setUpSession([renewingBy({}, { when })], refusing(502, 'Bad gateway'))
    expect((await app.dispatch(read())).payload).toMatchObject({ kind: 'http', status: 502 })
    expect(logged).toHaveBeenCalledExactlyOnceWith(expect.any(TypeError))
  })

  test('must be a function', () => {
    expect(() => renewingBy({}, { when: 403 })).toThrow(/authPlugin.*when.*function/)
  })
})
