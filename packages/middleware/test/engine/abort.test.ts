import { getEventListeners } from 'node:events'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { abortRequests } from '../../src'
import { createTestStore, setUp, turn } from '../support/store'

afterEach(() => vi.useRealTimers())

/** Resolves when the client has the head of a response. */
function watchHead() {
  let arrived
  const head = new Promise((resolve) => (arrived = resolve))
  return { head: head.then(turn), fetch: (url, init) => fetch(url, init).finally(arrived) }
}

describe.each([
  ['abort()', ({ handle }) => handle.abort()],
  ['a signal', ({ controller }) => controller.abort()],
  ['abortRequests', ({ dispatch }) => dispatch(abortRequests('X'))],
])('%s ends a request at once', (_, abort) => {
  function start(store, spec?) {
    const controller = new AbortController()
    const handle = store.send({ ...spec, signal: controller.signal })
    return async () => {
      abort({ ...store, handle, controller })
      const own = () => store.actions.filter(({ meta }) => meta.requestId === handle.requestId)
      expect(own().map(({ type }) => type)).toEqual(['X_STARTED', 'X_FAILURE'])
      expect((await handle).payload.kind).toBe('aborted')
      expect(getEventListeners(controller.signal, 'abort')).toEqual([])
      await turn()
      expect(own()).toHaveLength(2)
      return handle
    }
  }

  test('while it is preparing', async () => {
    const fetch = vi.fn()
    let provide
    const abortNow = start(createTestStore({ fetch }), {
      headers: () => new Promise((resolve) => (provide = resolve)),
    })
    await abortNow()
    provide({})
    await turn()
    expect(fetch).not.toHaveBeenCalled()
  })

  test('while it is queued', async () => {
    const fetch = vi.fn(() => new Promise(() => {}))
    const store = createTestStore({ fetch })
    const first = store.send()
    await start(store, { concurrency: 'queue' })()
    first.abort()
    await turn()
    expect(fetch).toHaveBeenCalledOnce()
  })

  test('once it is sent', async () => {
    const store = await setUp()
    const abortNow = start(store)
    const { closed } = await store.server.received()
    await abortNow()
    await closed
  })

  test('in the middle of the body', async () => {
    const { head, fetch } = watchHead()
    const store = await setUp(({ response }) => response.write('['), { fetch })
    const abortNow = start(store)
    await head
    expect((await abortNow()).meta.status).toBe(200)
    await store.server.exchanges[0].closed
  })

  test('while it is backing off', async () => {
    vi.useFakeTimers()
    const fetch = vi.fn(async () => new Response('', { status: 503 }))
    const abortNow = start(createTestStore({ fetch, retry: 3 }))
    await turn()
    expect(vi.getTimerCount()).toBe(1)
    expect((await abortNow()).payload.status).toBeUndefined()
    expect(vi.getTimerCount()).toBe(0)
    expect(fetch).toHaveBeenCalledOnce()
  })
})

test('dispatch, abort, dispatch reads in order, and a late abort does nothing', async () => {
  const { send, types } = await setUp(({ json }) => json(1))
  send().abort()
  const second = send()
  await second
  second.abort()
  expect(types()).toEqual(['X_STARTED', 'X_FAILURE', 'X_STARTED', 'X_SUCCESS'])
})

test('a signal that is already aborted sends nothing', async () => {
  const fetch = vi.fn()
  const { send, types } = createTestStore({ fetch })
  expect((await send({ signal: AbortSignal.abort() })).payload.kind).toBe('aborted')
  expect(types()).toEqual(['X_STARTED', 'X_FAILURE'])
  expect(fetch).not.toHaveBeenCalled()
})

test('many requests put one listener on a signal, and none stays', async () => {
  const { send } = createTestStore({ fetch: async () => new Response() })
  const { signal } = new AbortController()
  const handles = Array.from({ length: 50 }, () => send({ signal }))
  expect(getEventListeners(signal, 'abort')).toHaveLength(1)
  await Promise.all(handles)
  expect(getEventListeners(signal, 'abort')).toHaveLength(0)
})

test('abortRequests takes one lane, or all', async () => {
  const { send, dispatch, actions } = await setUp()
  for (const key of ['a', 'b', '', 'a']) send({ key })
  const aborted = () => actions.filter(({ error }) => error).map(({ meta }) => meta.key)
  dispatch(abortRequests('none'))
  dispatch(abortRequests(''))
  dispatch(abortRequests('a'))
  expect(aborted()).toEqual(['', 'a', 'a'])
  dispatch(abortRequests())
  expect(aborted()).toEqual(['', 'a', 'a', 'b'])
})

describe('the timeout', () => {
  test('covers a stalled body, and closes the connection', async () => {
    const { head, fetch } = watchHead()
    const { send, server } = await setUp(({ response }) => response.write('['), { fetch })
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const handle = send({ timeout: 500 })
    await head
    vi.advanceTimersByTime(500)
    expect(await handle).toMatchObject({ payload: { kind: 'timeout' }, meta: { status: 200 } })
    await server.exchanges[0].closed
  })

  test.each([
    ['a fetch that ignores its signal', {}],
    ['a header function that hangs', { headers: () => new Promise(() => {}) }],
  ])('is 30 s, and holds against %s', async (_, spec) => {
    vi.useFakeTimers()
    const { send, actions } = createTestStore({ fetch: () => new Promise(() => {}) })
    send(spec)
    await vi.advanceTimersByTimeAsync(29_999)
    expect(actions).toHaveLength(1)
    await vi.advanceTimersByTimeAsync(1)
    expect(actions[1].payload).toEqual({ kind: 'timeout', message: 'GET /x failed: timeout' })
  })

  test.each([false, Infinity, 2 ** 31])('%s sets no timer', (timeout) => {
    vi.useFakeTimers()
    createTestStore({ fetch: () => new Promise(() => {}), timeout: 5 }).send({ timeout })
    expect(vi.getTimerCount()).toBe(0)
  })
})
