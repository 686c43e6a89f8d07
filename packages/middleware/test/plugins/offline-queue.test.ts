import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { authPlugin, offlinePlugin, resetRequests, whenIdle } from '../../src'
import { stubConnection } from '../support/connection'
import { createTestStore, setUp, turn } from '../support/store'

const put = (url, more?) => ({ method: 'PUT', url, ...more })
const post = (url, more?) => ({ method: 'POST', url, ...more })
const urlsOf = (server) => server.exchanges.map(({ url }) => url)
const accept = (exchange) => exchange.json(null)

describe('a write keeps its position', () => {
  test('through a retry', async () => {
    const connection = stubConnection(false)
    const { send, dispatch, server } = await setUp(
      (exchange, index) => exchange.json(null, index ? 200 : 503),
      { plugins: [offlinePlugin()], retry: { delay: () => 20 } },
    )
    for (const url of ['/1', '/2', '/3']) send(put(url))
    connection.set(true)
    await dispatch(whenIdle())
    expect(urlsOf(server)).toEqual(['/1', '/1', '/2', '/3'])
  })

  test.each(['before', 'after'])('through a refresh, with auth listed %s', async (order) => {
    const connection = stubConnection(false)
    let token = 'expired'
    const auth = authPlugin({
      async refresh({ dispatch }) {
        token = await dispatch({ type: 'RENEW', meta: { request: post('/token') } }).unwrap()
      },
    })
    const { send, server } = await setUp(
      (each) => each.json('new', each.url === '/token' || each.headers.token === 'new' ? 200 : 401),
      {
        headers: () => ({ token }),
        plugins: order === 'before' ? [auth, offlinePlugin()] : [offlinePlugin(), auth],
      },
    )
    const handles = ['/1', '/2', '/3'].map((url) => send(put(url)).unwrap())
    connection.set(true)
    await Promise.all(handles)
    expect(urlsOf(server)).toEqual(['/1', '/token', '/1', '/2', '/3'])
  })

  test('if it left before the connection went, and is retried', async () => {
    const connection = stubConnection(true)
    const { send, dispatch, server } = await setUp((each, index) => index && accept(each), {
      plugins: [offlinePlugin()],
      retry: { delay: () => 20 },
    })
    send(put('/1'))
    const first = await server.received()
    connection.set(false)
    send(put('/2'))
    first.response.destroy()
    connection.set(true)
    await dispatch(whenIdle())
    expect(urlsOf(server)).toEqual(['/1', '/1', '/2'])
  })

  test('while it waits in its lane', async () => {
    const connection = stubConnection(false)
    const { send, dispatch, server } = await setUp(accept, { plugins: [offlinePlugin()] })
    send(put('/1', { concurrency: 'queue' }))
    send(put('/2', { concurrency: 'queue' }))
    send(put('/3', { key: 'other' }))
    connection.set(true)
    await dispatch(whenIdle())
    expect(urlsOf(server)).toEqual(['/1', '/2', '/3'])
  })
})

describe('once online', () => {
  test('a long poll holds up nothing, and a new read waits for no write', async () => {
    const connection = stubConnection(false)
    const { send, server, dispatch } = await setUp(
      (each) => /poll|slow/.test(each.url) || accept(each),
      { plugins: [offlinePlugin()] },
    )
    send({ url: '/poll' })
    const write = send(post('/write'))
    const read = send({ url: '/read' })
    send(post('/slow'))
    send(post('/behind'))
    await turn()
    expect(urlsOf(server)).toEqual([])

    connection.set(true)
    await Promise.all([write.unwrap(), read.unwrap(), server.received(3)])
    await send({ url: '/later' }).unwrap()
    expect(urlsOf(server).sort()).toEqual(['/later', '/poll', '/read', '/slow', '/write'])
    dispatch(resetRequests())
  })

  test('writes that were never queued are sent in parallel', async () => {
    stubConnection(true)
    const { send, server, dispatch } = await setUp(undefined, { plugins: [offlinePlugin()] })
    send(post('/1'))
    send(post('/2'))
    await server.received(1)
    expect(urlsOf(server).sort()).toEqual(['/1', '/2'])
    dispatch(resetRequests())
  })
})

describe('a broken connection at the head', () => {
  /** Fails as browsers do, without saying whether anything was sent, unless it is given a `code`. */
  function setUpNetwork(worksAfter, code?) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: 0 })
    onTestFinished(() => void vi.useRealTimers())
    const calls = []
    async function fetch(url) {
      calls.push([url, Date.now()])
      if (Date.now() >= worksAfter) return new Response(null)
      throw new TypeError('Failed to fetch', { cause: { code } })
    }
    const connection = stubConnection(false)
    const store = createTestStore({ fetch, plugins: [offlinePlugin()] })
    async function play(specs) {
      const handles = specs.map((spec) => store.send(spec))
      connection.set(true)
      await vi.runAllTimersAsync()
      return (await Promise.all(handles)).map(({ error, payload }) => (error ? payload.kind : 'ok'))
    }
    return { calls, play }
  }

  test.each([
    ['a PUT', put, undefined],
    ['a POST with a key', (url) => post(url, { headers: { 'Idempotency-Key': url } }), undefined],
    ['a POST that never connected', post, 'ENETUNREACH'],
  ])('pauses the queue, and %s is sent again', async (_, write, code) => {
    const { calls, play } = setUpNetwork(150, code)
    expect(await play(['/1', '/2', '/3'].map((url) => write(url)))).toEqual(['ok', 'ok', 'ok'])
    expect(calls.join(' ')).toBe('/1,0 /1,300 /2,300 /3,300')
  })

  test('ends a POST that may have been applied, and spares those behind it', async () => {
    const { calls, play } = setUpNetwork(150)
    expect(await play([post('/1'), post('/2'), post('/3')])).toEqual(['network', 'ok', 'ok'])
    expect(calls.join(' ')).toBe('/1,0 /2,300 /3,300')
  })

  test('backs off, and does not block the queue for good', async () => {
    const { calls, play } = setUpNetwork(60_000)
    expect(await play([put('/1'), put('/2')])).toEqual(['network', 'ok'])
    expect(calls.map(([, time]) => time / 1000)).toEqual([
      0, 0.3, 0.9, 2.1, 4.5, 9.3, 18.9, 38.1, 68.1,
    ])
  })
})

test('offline: false goes at once, and passes the queue', async () => {
  stubConnection(false)
  const { send, server } = await setUp(accept, { plugins: [offlinePlugin()] })
  const waiting = send(post('/waits'))
  await send(post('/local', { offline: false })).unwrap()
  expect(urlsOf(server)).toEqual(['/local'])
  waiting.abort()
})

test('resetRequests empties the queue', async () => {
  const connection = stubConnection(false)
  const { send, server, dispatch } = await setUp(accept, { plugins: [offlinePlugin()] })
  const handles = [send(post('/old')), send({ url: '/old' })]
  dispatch(resetRequests())
  connection.set(true)
  await send(post('/new'))
  for (const handle of handles) expect((await handle).payload.kind).toBe('aborted')
  expect(urlsOf(server)).toEqual(['/new'])
})

test('a custom source of the connection is subscribed to only while a request waits', async () => {
  stubConnection(true)
  let isConnected = false
  const listeners = new Set<() => void>()
  function subscribe(listener) {
    listeners.add(listener)
    // As React Native's NetInfo does.
    listener()
    return () => listeners.delete(listener)
  }
  function change(to) {
    isConnected = to
    for (const listener of listeners) listener()
    return turn()
  }
  const plugins = [offlinePlugin({ isOnline: () => isConnected, subscribe })]
  const { send, server } = await setUp(accept, { plugins })
  expect(listeners.size).toBe(0)

  const handles = [send(post('/write')).unwrap(), send({ url: '/read' }).unwrap()]
  await change(false)
  expect([listeners.size, urlsOf(server)]).toEqual([1, []])
  await change(true)
  await Promise.all(handles)
  expect(listeners.size).toBe(0)
})

test('isOnline overrules a browser that says it is offline', async () => {
  stubConnection(false)
  const { send } = await setUp(accept, { plugins: [offlinePlugin({ isOnline: () => true })] })
  expect((await send(post('/1'))).type).toBe('X_SUCCESS')
})

test('the time in the queue does not count toward the timeout', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const connection = stubConnection(false)
  const fetch = async () => new Response(null)
  const handle = createTestStore({ fetch, plugins: [offlinePlugin()] }).send(post('/1'))
  await vi.advanceTimersByTimeAsync(3_600_000)
  connection.set(true)
  expect((await handle).type).toBe('X_SUCCESS')
})

test.each([{ isOnline: true }, { online: () => true }])('the options %o are refused', (options) => {
  expect(() => offlinePlugin(options)).toThrow(/^offlinePlugin: option/)
})
