import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import {
  authPlugin,
  cachePlugin,
  invalidateTags,
  offlinePlugin,
  watchPlugin,
  watchRequest,
  whenIdle,
} from '../../src'
import { startServer } from '../support/server'
import { turn } from '../support/store'
import { createConnection, read, setUpSession, signedIn, write } from './support'

const cached = { cache: { ttl: 60_000 }, tags: ['data'] }
const counting = ({ json }, index) => json(index)
const isHit = async (app, spec?) =>
  (await app.dispatch(read({ ...cached, ...spec }))).meta.cached === true

describe.each([
  ['before', (own) => [own, cachePlugin()]],
  ['after', (own) => [cachePlugin(), own]],
])('users stay apart when a plugin listed %s the cache', (_, list) => {
  const withToken = ({ init, ...http }, token) => ({
    ...http,
    init: { ...init, headers: new Headers({ authorization: token }) },
  })

  test.each([
    [
      'passes on new headers',
      (token) => ({ exchange: (_, next, http) => next(withToken(http, token())) }),
    ],
    [
      'changes the headers, after a wait',
      (token) => ({
        async exchange(_, next, http) {
          await turn()
          http.init.headers.set('authorization', token())
          return next()
        },
      }),
    ],
    [
      'puts the token in the URL',
      (token) => ({
        exchange: (_, next, http) => next({ ...http, url: `${http.url}?${token()}` }),
      }),
    ],
    [
      'changes the spec',
      (token) => ({
        attempt(request, next) {
          request.spec.headers = { authorization: token() }
          return next()
        },
      }),
    ],
  ])('%s', async (_, hooks) => {
    const own = ({ getState }) => hooks(() => getState().token)
    const connection = createConnection(true)
    const plugins = [...list(own), offlinePlugin(connection.options)]
    const app = await setUpSession(plugins, counting, { headers: {} })
    const readAs = (user) => (app.dispatch(signedIn(user)), app.dispatch(read(cached)).unwrap())
    expect([await readAs('ann'), await readAs('bob'), await readAs('ann')]).toEqual([0, 1, 0])
    connection.set(false)
    expect([await readAs('bob'), await readAs('ann')]).toEqual([1, 0])
  })
})

test('users stay apart by a default parameter, and by baseUrl', async () => {
  const server = await startServer(counting)
  for (const options of [
    { baseUrl: server.url, params: ({ token }) => ({ token }) },
    { baseUrl: ({ token }) => `${server.url}/${token}` },
  ]) {
    const app = await setUpSession([cachePlugin()], undefined, { ...options, headers: {} })
    expect([await isHit(app), await isHit(app)]).toEqual([false, true])
    app.dispatch(signedIn('bob'))
    expect(await isHit(app)).toBe(false)
  }
})

describe('a write invalidates exactly when it may have been applied', () => {
  /** Answers the attempts of the write in turn, with a status or a function. */
  async function setUpCached(answers, plugins = []) {
    const app = await setUpSession([cachePlugin(), ...plugins], (exchange) => {
      const answer = exchange.method === 'GET' ? 200 : answers.shift()
      if (typeof answer === 'number') exchange.json(null, answer)
      else answer?.(exchange)
    })
    await app.dispatch(read(cached))
    return { ...app, write: (spec?) => app.dispatch(write({ invalidates: ['data'], ...spec })) }
  }
  const retry = { limit: 1, delay: () => 0 }
  const cut = ({ response }) => response.destroy()
  const throwing = () => {
    throw new Error('No')
  }

  test.each([
    ['a 200', [200], {}, true],
    ['a 500', [500], {}, true],
    ['a broken connection', [cut], {}, true],
    ['a response that cannot be parsed', [({ send }) => send('{', 'application/json')], {}, true],
    ['a response that transform refuses', [200], { transform: throwing }, true],
    ['a 500, then a 409', [500, 409], { retry }, true],
    ['a broken connection, then a 404', [cut, 404], { retry }, true],
    ['a 422', [422], {}, false],
    ['a 429, then a 422', [429, 422], { retry }, false],
    ['headers that throw', [], { headers: throwing }, false],
    ['a condition that skips it', [], { condition: () => false }, false],
    ['a signal that was aborted before', [], { signal: AbortSignal.abort() }, false],
    ['a run that succeeds', [], { url: undefined, run: async () => {} }, true],
    [
      'a run that gets a 422',
      [],
      { url: undefined, run: () => Promise.reject({ status: 422 }) },
      false,
    ],
  ])('after %s', async (_, answers, spec, invalidates) => {
    const app = await setUpCached(answers)
    await app.write(spec)
    expect(answers).toEqual([])
    expect(await isHit(app)).toBe(!invalidates)
  })

  test('not when the connection was refused', async () => {
    const [app, closed] = [await setUpCached([]), await startServer()]
    await closed.close()
    expect((await app.write({ url: closed.url })).payload.kind).toBe('network')
    expect(await isHit(app)).toBe(true)
  })

  test('when it is aborted in flight, but not in its queue', async () => {
    const app = await setUpCached([])
    const [sent, queued] = [1, 2].map(() => app.write({ concurrency: 'queue' }))
    await app.server.received(1)
    queued.abort()
    expect(await isHit(app)).toBe(true)
    sent.abort()
    expect(await isHit(app)).toBe(false)
  })

  test('not when it is aborted while it waits for its headers, or for the connection', async () => {
    const connection = createConnection(true)
    const app = await setUpCached([], [offlinePlugin(connection.options)])
    const first = app.write({ headers: () => new Promise(() => {}) })
    await turn()
    connection.set(false)
    const second = app.write()
    await turn()
    for (const handle of [first, second]) handle.abort()
    connection.set(true)
    expect(await isHit(app)).toBe(true)
  })

  test('not when it is aborted between its 401 and the end of the refresh', async () => {
    const app = await setUpCached([401], [authPlugin({ refresh: () => handle.abort() })])
    const handle = app.write()
    expect((await handle).payload.kind).toBe('aborted')
    expect(await isHit(app)).toBe(true)
  })

  test.each(['send', 'attempt', 'exchange'])(
    "when a plugin's %s hook carries it out",
    async (hook) => {
      const done = { ok: true, data: null, reply: { status: 200, headers: {} } }
      const bridge = () => ({ [hook]: (request, next) => (request.marks.read ? next() : done) })
      const app = await setUpCached([], [bridge])
      await app.write().unwrap()
      expect(await isHit(app)).toBe(false)
    },
  )

  test('before its final action', async () => {
    const app = await setUpCached([200])
    let hit
    const stop = app.subscribe(() => {
      if (!write.success.match(app.actions.at(-1))) return
      stop()
      hit = isHit(app)
    })
    await app.write()
    expect(await hit).toBe(false)
  })
})

describe('a read whose tag is invalidated during each attempt', () => {
  async function setUpStarved(times) {
    const app = await setUpSession([cachePlugin(), watchPlugin()], ({ json }, index) => {
      if (index < times) app.dispatch(invalidateTags(['data']))
      json(index)
    })
    return app
  }

  test('is sent again twice, then delivered and not cached', async () => {
    const app = await setUpStarved(Infinity)
    expect(await app.dispatch(read(cached)).unwrap()).toBe(2)
    expect(await app.dispatch(read(cached)).unwrap()).toBe(5)
  })

  test('is cached if its last attempt was left alone', async () => {
    const app = await setUpStarved(2)
    await app.dispatch(read(cached))
    expect(await app.dispatch(read(cached))).toMatchObject({ payload: 2, meta: { cached: true } })
  })

  test('is run again by its watcher', async () => {
    const app = await setUpStarved(3)
    onTestFinished(app.dispatch(watchRequest(read(cached))))
    await app.dispatch(whenIdle())
    expect(app.actions.filter(read.success.match).map(({ payload }) => payload)).toEqual([2, 3])
  })
})

describe('a hit gives the same result as a miss', () => {
  const JSON_TYPE = 'application/json'
  class Money {
    constructor(readonly cents) {}
  }
  const reviving = (revive) => ({
    parseJson: (text) => JSON.parse(text, (name, value) => (name === 'v' ? revive(value) : value)),
  })

  /** What a request gets from the server, and what it gets after `first` has filled the cache. */
  async function missAndHit([body, type, status], spec, first = spec) {
    const app = await setUpSession([cachePlugin()], ({ send }) => send(body, type, status))
    const outcomeOf = async (options) => {
      const { payload, meta } = await app.dispatch(read(options))
      return [{ payload, status: meta.status, type: meta.headers['content-type'] }, meta.cached]
    }
    const [miss] = await outcomeOf(spec)
    await app.dispatch(read({ ...cached, ...first })).unwrap()
    const [hit, isCached] = await outcomeOf({ ...cached, ...spec })
    return { miss, hit, isCached }
  }

  test.each([
    ['no body', ['', undefined, 204], {}],
    ['false', ['false', JSON_TYPE], {}],
    ['-0 and an endless number', ['[-0,1e999]', JSON_TYPE], {}],
    ['a field named __proto__', ['{"__proto__":{"a":1}}', JSON_TYPE], {}],
    ['text in another encoding', [Buffer.from('café', 'latin1'), 'text/plain;charset=latin1'], {}],
    ['dates', ['{"v":0}', JSON_TYPE], reviving((value) => new Date(value))],
    ['bigints', ['{"v":"227490627192107009"}', JSON_TYPE], reviving(BigInt)],
    ['instances of a class', ['{"v":5}', JSON_TYPE], reviving((value) => new Money(value))],
    ['a 404 that ok accepts', ['null', JSON_TYPE, 404], { ok: () => true }],
  ])('for %s', async (_, response, spec) => {
    const { miss, hit, isCached } = await missAndHit(response, spec)
    expect([hit, isCached]).toStrictEqual([miss, true])
  })

  test.each([
    ['parseJson', reviving(String)],
    ['transform', { transform: ({ v }) => v }],
    ['schema', { schema: z.object({ v: z.string() }) }],
    ['responseType', { responseType: 'text' }],
    ['charset', { charset: 'latin1' }],
    ['maxBytes', { maxBytes: 3 }],
    ['ok', { ok: () => false }],
  ])('when the request that filled the cache had another %s', async (_, spec) => {
    const response = ['{"v":5,"name":"é"}', JSON_TYPE]
    const { miss, hit } = await missAndHit(response, spec, {})
    expect(hit).toStrictEqual(miss)
    expect(miss.payload).not.toEqual(JSON.parse(response[0]))
  })

  test('for the value of run, whatever the first caller did to it', async () => {
    const build = () => ({
      at: new Date(0),
      byId: new Map([[1, { tags: new Set(['a']) }]]),
      bare: Object.assign(Object.create(null), { a: 1 }),
      bytes: new Uint8Array([1, 2]),
      buffer: new Uint8Array([1, 2]).buffer,
      odd: JSON.parse('{"__proto__":{"a":1}}'),
    })
    const app = await setUpSession([cachePlugin()])
    const action = read({ ...cached, url: undefined, run: async () => build() })
    const first = await app.dispatch(action).unwrap()
    first.at.setTime(1)
    first.byId.get(1).tags.clear()
    first.bytes.fill(0)
    new Uint8Array(first.buffer).fill(0)
    const { payload, meta } = await app.dispatch(action)
    expect([payload, meta.cached]).toStrictEqual([build(), true])
    expect(Object.getPrototypeOf(payload.bare)).toBe(null)
  })

  test.each([
    [0, 0],
    [0, -1000],
    [60_000, -1000],
    [60_000, 60_000],
  ])('so with ttl %i there is none once the clock has moved by %i', async (ttl, change) => {
    const now = vi.spyOn(Date, 'now').mockReturnValue(1_000_000)
    const app = await setUpSession([cachePlugin()], counting)
    await app.dispatch(read(cached))
    now.mockReturnValue(1_000_000 + change)
    expect(await isHit(app, { cache: { ttl } })).toBe(false)
  })
})

describe('the key', () => {
  test('is what was sent, even if params change after the dispatch', async () => {
    const app = await setUpSession([cachePlugin()], ({ url, json }) => json(url))
    const params = { page: 1 }
    const first = app.dispatch(read({ ...cached, params }))
    await app.server.received()
    params.page = 2
    expect(await first.unwrap()).toBe('/data?page=1')
    expect(await app.dispatch(read({ ...cached, params })).unwrap()).toBe('/data?page=2')
    expect(await isHit(app, { params: { page: 1 } })).toBe(true)
  })

  test.each([
    [{ url: '/data\na: 1' }, { headers: { a: 1 } }],
    [{ body: 'z: 1\n\nb' }, { headers: { z: 1 }, body: 'b' }],
    [{ tags: ['a', 'b'] }, { tags: ['a,b'] }],
    [{ init: { redirect: 'manual' } }, {}],
    [{ credentials: 'omit' }, {}],
    [{ responseType: 'text' }, {}],
  ])('differs between %j and %j', async (one, other) => {
    const app = await setUpSession([cachePlugin()], counting, { headers: {} })
    await isHit(app, { method: 'POST', ...one })
    expect(await isHit(app, { method: 'POST', ...other })).toBe(false)
    expect(await isHit(app, { method: 'POST', ...one })).toBe(true)
  })
})

describe('tags on a write', () => {
  const tags = ['data']
  async function setUpWarnings() {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    return { warn, ...(await setUpSession([cachePlugin(), watchPlugin()], counting)) }
  }

  test('get one warning, which names invalidates', async () => {
    const { dispatch, warn } = await setUpWarnings()
    await dispatch(write({ tags }))
    await dispatch(write({ tags }))
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/^WRITE: .* PUT\. .* invalidates/)]])
  })

  test('get none in production', async () => {
    vi.stubEnv('NODE_ENV', 'production')
    onTestFinished(() => void vi.unstubAllEnvs())
    const { dispatch, warn } = await setUpWarnings()
    await dispatch(write({ tags }))
    expect(warn).not.toHaveBeenCalled()
  })

  test('get none if the request is a read, or may be one', async () => {
    const { dispatch, warn, server } = await setUpWarnings()
    await dispatch(read({ tags }))
    await dispatch(read({ method: 'POST', tags, cache: { ttl: 0 } }))
    await dispatch(read({ url: '', run: () => 1, tags }))
    const stop = dispatch(watchRequest(read({ method: 'POST', tags })))
    await server.received(2)
    stop()
    expect(warn).not.toHaveBeenCalled()
  })
})

test('invalidating everything reaches responses and reads in flight that have no tags', async () => {
  const app = await setUpSession([cachePlugin()])
  const untagged = read({ cache: cached.cache })
  const first = app.dispatch(untagged)
  await app.server.received()
  app.dispatch(invalidateTags())
  await app.answer(0, 'outdated')
  await app.answer(1, 'current')
  expect(await first.unwrap()).toBe('current')
  expect((await app.dispatch(untagged)).meta.cached).toBe(true)

  app.dispatch(invalidateTags())
  const second = app.dispatch(untagged)
  await app.answer(2, 'newer')
  expect(await second.unwrap()).toBe('newer')
})
