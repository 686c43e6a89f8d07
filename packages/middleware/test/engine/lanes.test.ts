import { afterEach, describe, expect, test, vi } from 'vitest'
import { createTestStore, setUp, turn } from '../support/store'

afterEach(() => vi.useRealTimers())

const story = (actions) =>
  actions.map(({ type, meta }) => `${meta.arg} ${type.slice(2)}`).join(', ')

test('parallel requests all run, and end in the order of their responses', async () => {
  const { send, server, actions } = await setUp()
  const a = send({}, 'a')
  const first = await server.received(0)
  const b = send({}, 'b')
  ;(await server.received(1)).json(1)
  await b
  first.json(1)
  await a
  expect(story(actions)).toBe('a STARTED, b STARTED, b SUCCESS, a SUCCESS')
})

test('latest ends the older requests of its lane first, whatever their type', async () => {
  const { send, dispatch, actions } = await setUp(({ json }) => json(1))
  const older = dispatch({ type: 'Y', payload: 'a', meta: { request: { url: '/', key: 'X' } } })
  const apart = send({ key: 'other', headers: () => new Promise(() => {}) }, 'z')
  await send({ concurrency: 'latest' }, 'b')
  expect(story(actions)).toBe('a STARTED, z STARTED, a FAILURE, b STARTED, b SUCCESS')
  expect((await older).payload).toEqual({ kind: 'aborted', message: 'GET / failed: superseded' })
  apart.abort()
})

describe('queue', () => {
  test('starts all at once and sends one at a time, each with the state after the last', async () => {
    const reducer = (count = 0, { type }) => count + Number(type !== 'X_STARTED' && type[0] === 'X')
    const { send, server, actions } = await setUp(
      ({ json }, index) => json(1, index === 1 ? 500 : 200),
      { headers: (done) => ({ done }) },
      reducer,
    )
    const handles = [...'abc'].map((name) => send({ url: name, concurrency: 'queue' }, name))
    expect(story(actions)).toBe('a STARTED, b STARTED, c STARTED')
    await Promise.all(handles)
    expect(server.exchanges.map(({ url, headers }) => url + headers.done)).toEqual([
      '/a0',
      '/b1',
      '/c2',
    ])
  })

  test('starts the timeout when the request is sent', async () => {
    vi.useFakeTimers()
    const { send, actions } = createTestStore({ fetch: () => new Promise(() => {}), timeout: 100 })
    for (const name of 'ab') send({ concurrency: 'queue' }, name)
    await vi.advanceTimersByTimeAsync(199)
    expect(story(actions)).toBe('a STARTED, b STARTED, a FAILURE')
    await vi.advanceTimersByTimeAsync(1)
    expect(actions[3].payload.kind).toBe('timeout')
  })

  test('does not move up when a request in the middle leaves', async () => {
    const fetch = vi.fn(() => new Promise(() => {}))
    const { send } = createTestStore({ fetch, timeout: false })
    const [a, b] = [...'abc'].map((url) => send({ url, concurrency: 'queue' }))
    b.abort()
    await turn()
    expect(fetch).toHaveBeenCalledOnce()
    a.abort()
    await turn()
    expect(fetch.mock.calls.map(([url]) => url)).toEqual(['a', 'c'])
  })
})

describe('dedupe', () => {
  const concurrency = 'dedupe'

  test('joins an identical request in flight, and no finished one', async () => {
    const { send, server, types } = await setUp(({ json }) => json(1))
    const spec = () => ({
      concurrency,
      method: 'POST',
      params: new URLSearchParams('a=1'),
      body: { on: new Date(0) },
    })
    const [a, b] = await Promise.all([send(spec()), send(spec())])
    expect(a).toBe(b)
    expect(types()).toEqual(['X_STARTED', 'X_SUCCESS'])
    await send(spec())
    expect(server.exchanges).toHaveLength(2)
  })

  test.each([
    [{ url: '/a' }, { url: '/b' }],
    [{ path: { id: 1 } }, { path: { id: 2 } }],
    [{ params: new URLSearchParams('a=1') }, { params: new URLSearchParams('a=2') }],
    [{ method: 'PUT' }, { method: 'POST' }],
    [{ body: { a: 1 } }, { body: { a: 2 } }],
    [{ body: new Blob(['a']) }, { body: new Blob(['b']) }],
    [{ body: new FormData() }, { body: new FormData() }],
    [{ headers: new Headers({ a: '1' }) }, { headers: new Headers({ a: '2' }) }],
    [{ key: 'a' }, { key: 'b' }],
  ])('keeps %o apart from %o', async (...specs) => {
    const { send, server } = await setUp(({ json }) => json(1))
    await Promise.all(specs.map((spec) => send({ concurrency, method: 'POST', ...spec })))
    expect(server.exchanges).toHaveLength(2)
  })

  test('keeps different arguments apart, since reducers read them', async () => {
    const { send, actions } = await setUp(({ json }) => json(1))
    await Promise.all([send({ concurrency }, 'a'), send({ concurrency }, 'b')])
    expect(actions).toHaveLength(4)
  })

  test("a caller's abort detaches that caller alone, however often it is called", async () => {
    const { send, server, types } = await setUp()
    const [a, b] = [send({ concurrency }), send({ concurrency })]
    a.abort()
    a.abort()
    expect((await a).payload.kind).toBe('aborted')
    ;(await server.received()).json('data')
    expect(await b.unwrap()).toBe('data')
    expect(types()).toEqual(['X_STARTED', 'X_SUCCESS'])
  })

  test('the last caller to abort ends the exchange', async () => {
    const { send, server, types } = await setUp()
    const controller = new AbortController()
    const a = send({ concurrency })
    send({ concurrency, signal: controller.signal })
    const { closed } = await server.received()
    controller.abort()
    expect(types()).toEqual(['X_STARTED'])
    a.abort()
    expect(types()).toEqual(['X_STARTED', 'X_FAILURE'])
    await closed
  })
})

describe('a subscriber that dispatches into the same lane', () => {
  async function reactOnce(type, concurrency) {
    const store = await setUp(({ json }) => json(1))
    const followed = new Promise((resolve) => {
      const stop = store.subscribe(() => {
        if (store.actions.at(-1).type !== type) return
        stop()
        resolve(store.send({ concurrency }, concurrency === 'dedupe' ? 'a' : 'n'))
      })
    })
    return { ...store, followed }
  }

  test.each([
    ['X_STARTED', 'latest', 'a STARTED, a FAILURE, n STARTED, n SUCCESS'],
    ['X_STARTED', 'queue', 'a STARTED, n STARTED, a SUCCESS, n SUCCESS'],
    ['X_STARTED', 'dedupe', 'a STARTED, a SUCCESS'],
    ['X_SUCCESS', 'latest', 'a STARTED, a SUCCESS, n STARTED, n SUCCESS'],
    ['X_SUCCESS', 'queue', 'a STARTED, a SUCCESS, n STARTED, n SUCCESS'],
    ['X_SUCCESS', 'dedupe', 'a STARTED, a SUCCESS, a STARTED, a SUCCESS'],
  ])('on %s under %s', async (type, concurrency, expected) => {
    const { send, followed, actions } = await reactOnce(type, concurrency)
    await Promise.all([send({ concurrency }, 'a'), followed])
    expect(story(actions)).toBe(expected)
  })

  test('on the FAILURE of a superseded request wins over the request that superseded it', async () => {
    const { send, followed, actions } = await reactOnce('X_FAILURE', 'latest')
    send({}, 'a')
    expect((await send({ concurrency: 'latest' }, 'b')).payload.kind).toBe('aborted')
    await followed
    expect(story(actions)).toBe('a STARTED, a FAILURE, n STARTED, n SUCCESS')
  })
})
