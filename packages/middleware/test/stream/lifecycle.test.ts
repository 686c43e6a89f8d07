import { configureStore } from '@reduxjs/toolkit'
import { afterEach, describe, expect, test, vi } from 'vitest'
import {
  authPlugin,
  cachePlugin,
  createRequestMiddleware,
  invalidateTags,
  isFailure,
  isStarted,
  isSuccess,
  offlinePlugin,
  progressPlugin,
  requestsReducer,
  resetRequests,
  selectRequest,
  whenIdle,
} from '../../src'
import { defineStream, streamPlugin } from '../../src/stream'
import { stubConnection } from '../support/connection'
import { createTestStore, turn } from '../support/store'
import { messagesIn, read, responseOf, setUpStream } from './support'

const sse = { stream: 'sse' }
const chat = defineStream('CHAT', (prompt) => ({
  method: 'POST',
  url: '/chat',
  body: { prompt },
  stream: 'sse',
  until: ({ data }) => data === '[DONE]',
}))

afterEach(() => vi.useRealTimers())

/** A store whose `fetch` ignores its signal, with a body that the test writes. */
function withOpenBody(options = {}) {
  let controller
  const cancel = vi.fn()
  const body = new ReadableStream({ start: (given) => void (controller = given), cancel })
  const fetch = async () => new Response(body, { headers: { 'content-type': 'text/event-stream' } })
  async function write(text) {
    controller.enqueue(Buffer.from(text))
    await turn()
  }
  return { ...createTestStore({ fetch, plugins: [streamPlugin()], ...options }), write, cancel }
}

test('messages reach the store while the response is open, and until closes it', async () => {
  const app = await setUpStream({}, (state, action) => ({
    requests: requestsReducer(state?.requests, action),
  }))
  const handle = app.dispatch(chat('Hi'))
  const response = await app.open()
  expect(response.headers.accept).toBe('text/event-stream')
  expect(JSON.parse(response.body)).toEqual({ prompt: 'Hi' })

  response.write('data: {"text":"Hello"}\r\r')
  await app.delivered(1)
  const chunk = app.actions[1]
  expect(chunk).toEqual(
    chat.chunk([{ event: 'message', id: '', data: { text: 'Hello' } }], {
      requestId: handle.requestId,
      key: 'CHAT',
      arg: 'Hi',
    }),
  )
  const matchers = [chat.chunk.match, isStarted, isSuccess, isFailure]
  expect(matchers.map((matches) => matches(chunk))).toEqual([true, false, false, false])
  expect(selectRequest(app.getState(), chat).status).toBe('loading')

  response.write('data: [DONE]\n\n')
  expect(await handle).toMatchObject({ payload: null, meta: { status: 200 } })
  await response.closed
  expect(app.types()).toEqual(['CHAT_STARTED', 'CHAT_CHUNK', 'CHAT_SUCCESS'])
})

test("Redux Toolkit's checks have nothing to say", async () => {
  const error = vi.spyOn(console, 'error')
  const fetch = async () => responseOf(['data: 1\n\ndata: [DONE]\n\n'])
  const store = configureStore({
    reducer: (state = [], action) => (chat.chunk.match(action) ? action.payload : state),
    middleware: (getDefault) =>
      getDefault().prepend(createRequestMiddleware({ fetch, plugins: [streamPlugin()] })),
  })
  await store.dispatch(chat('Hi')).unwrap()
  expect(store.getState()).toHaveLength(1)
  expect(error).not.toHaveBeenCalled()
})

test("the spec's own Accept stays, and other requests are left alone", async () => {
  const app = await setUpStream()
  app.send({ ...sse, headers: { accept: 'text/event-stream; v=2' } })
  expect((await app.open()).headers.accept).toBe('text/event-stream; v=2')
  const plain = app.send()
  const response = await app.open(1)
  response.end('data: 1\n\n')
  expect(response.headers.accept).toBe('*/*')
  expect(await plain.unwrap()).toBe('data: 1\n\n')
})

describe('a response that is not a stream', () => {
  async function failureOf(spec, ...response) {
    const app = await setUpStream()
    const handle = app.send(spec)
    ;(await app.server.received()).send(...response)
    const { payload } = await handle
    expect(app.types()).toEqual(['X_STARTED', 'X_FAILURE'])
    return payload
  }

  test.each(['sse', 'ndjson', 'text'])('an error status has its body: %s', async (stream) => {
    expect(await failureOf({ stream }, '{"error":"quota"}', 'application/json', 429)).toEqual({
      kind: 'http',
      status: 429,
      message: 'GET /x failed: status 429',
      body: { error: 'quota' },
    })
  })

  test('an error status is none, whatever its type', async () => {
    const failure = await failureOf(sse, 'data: 1\n\n', 'text/event-stream', 500)
    expect(failure).toMatchObject({ kind: 'http', body: 'data: 1\n\n' })
  })

  test('another type than text/event-stream is a parse failure with its body', async () => {
    expect(await failureOf(sse, '{"error":"quota"}', 'application/json')).toEqual({
      kind: 'parse',
      status: 200,
      message: 'GET /x failed: expected text/event-stream, and got application/json',
      body: { error: 'quota' },
    })
  })

  test.each(['sse', 'ndjson', 'text'])('so is a page: %s', async (stream) => {
    const page = '<!doctype html><title>Sign in</title>'
    const failure = await failureOf({ stream }, page, 'text/html')
    expect(failure).toMatchObject({ kind: 'parse', body: page })
  })

  test("but responseType 'text' streams a page", async () => {
    const spec = { stream: 'text', responseType: 'text' }
    expect((await read(['<html>'], spec, 'text/html')).messages).toEqual(['<html>'])
  })

  test('204 is a stream without messages', async () => {
    const app = await setUpStream()
    const handle = app.send(sse)
    ;(await app.server.received()).send('', undefined, 204)
    expect(await handle).toMatchObject({ payload: null, meta: { status: 204 } })
  })
})

describe('its end', () => {
  test('without the message for until, it is a network failure', async () => {
    const app = await setUpStream()
    const handle = app.dispatch(chat('Hi'))
    ;(await app.open()).end('data: 1\n\n')
    expect((await handle).payload).toEqual({
      kind: 'network',
      status: 200,
      message: 'POST /chat failed: the stream ended before a message met until',
    })
    expect(app.data()).toEqual([1])
  })

  test.each([
    ['its handle', (_, handle) => handle.abort()],
    ['resetRequests', (app) => app.dispatch(resetRequests())],
    ['a newer one', (app) => app.send({ ...sse, concurrency: 'latest' })],
  ])('an abort by %s closes the connection', async (_, abort) => {
    const app = await setUpStream()
    const handle = app.send(sse)
    const response = await app.open()
    response.write('data: 1\n\n')
    await app.delivered(1)
    abort(app, handle)
    expect((await handle).payload).toMatchObject({ kind: 'aborted', status: 200 })
    await response.closed
  })

  test('so it does under a fetch that ignores the signal, even before the head', async () => {
    for (const wait of [turn, () => undefined]) {
      const app = withOpenBody()
      const handle = app.send(sse)
      const waiting = wait()
      if (waiting) await waiting
      handle.abort()
      await turn()
      expect(app.cancel).toHaveBeenCalledOnce()
    }
  })

  test('no message follows the final action, even one that was being checked', async () => {
    const app = withOpenBody()
    let pass
    const handle = app.send({ ...sse, transform: () => new Promise((go) => (pass = go)) })
    await app.write('data: 1\n\n')
    handle.abort()
    pass(1)
    await turn()
    expect(app.types()).toEqual(['X_STARTED', 'X_FAILURE'])
  })

  test('timeout bounds silence, and a comment breaks it', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const app = withOpenBody({ timeout: 1000 })
    const handle = app.send(sse)
    for (const piece of ['data: 1\n\n', ': ping\n', 'data', ': 2\n\n']) {
      await vi.advanceTimersByTimeAsync(999)
      await app.write(piece)
    }
    await vi.advanceTimersByTimeAsync(999)
    expect(app.types()).toEqual(['X_STARTED', 'X_CHUNK', 'X_CHUNK'])
    await vi.advanceTimersByTimeAsync(1)
    expect((await handle).payload.kind).toBe('timeout')
    expect(app.cancel).toHaveBeenCalled()
    expect(vi.getTimerCount()).toBe(0)
  })

  test('a reducer that throws is logged, and is an invalid failure that is not retried', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const bug = new TypeError('Failed to fetch')
    const app = await setUpStream({ retry: 3 }, (state = {}, { type }) => {
      if (type === 'X_CHUNK') throw bug
      return state
    })
    const handle = app.send(sse)
    const response = await app.open()
    response.write('id: 1\ndata: 1\n\n')
    expect((await handle).payload).toMatchObject({
      kind: 'invalid',
      message: 'GET /x failed: the app threw on X_CHUNK',
    })
    await response.closed
    expect(logged.mock.calls).toEqual([[bug]])
    expect(app.server.exchanges).toHaveLength(1)
  })

  test('an until that throws is an invalid failure', async () => {
    const spec = { stream: 'ndjson', until: (value) => value.done }
    const { messages, final } = await read(['{}\nnull\n'], spec)
    expect([messages, final.payload.kind]).toEqual([[{}], 'invalid'])
  })
})

describe('options that cannot work', () => {
  test('stream names its plugin, and its formats', () => {
    expect(() => createTestStore().send(sse)).toThrow('needs streamPlugin()')
    const store = createTestStore({ plugins: [streamPlugin()] })
    expect(() => store.send({ stream: true })).toThrow('must be one of sse, ndjson, text')
  })

  test.each([
    [{ until: () => true }, 'until does nothing without stream'],
    [{ ...sse, url: undefined, run: () => 1 }, 'a stream needs a url in place of run'],
    [{ ...sse, responseType: 'blob' }, "responseType 'blob' does not go with stream 'sse'"],
  ])('%j is a setup failure', async (spec, words) => {
    const fetch = vi.fn()
    const { payload } = await createTestStore({ fetch, plugins: [streamPlugin()] }).send(spec)
    expect(payload).toEqual({ kind: 'setup', message: expect.stringContaining(words) })
    expect(fetch).not.toHaveBeenCalled()
  })

  test('development warns of a number that parsing has rounded', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    await read(['data: {"id":227490627192107009}\n\n'], sse)
    expect(warn.mock.calls).toEqual([[expect.stringContaining('parseJson')]])
  })
})

describe('beside other plugins', () => {
  test('a 401 before the first message refreshes', async () => {
    let token = 'old'
    const app = await setUpStream({
      headers: () => ({ authorization: token }),
      plugins: [authPlugin({ refresh: () => (token = 'new') })],
    })
    const handle = app.dispatch(chat('Hi'))
    ;(await app.server.received()).json({}, 401)
    const response = await app.open(1)
    response.end('data: 1\n\ndata: [DONE]\n\n')
    await handle.unwrap()
    expect([response.headers.authorization, app.data()]).toEqual(['new', [1]])
  })

  test('it is never cached, nor sent again for its tags', async () => {
    const app = await setUpStream({ plugins: [cachePlugin()] })
    for (const index of [0, 1, 2]) {
      const handle = app.send({ ...sse, cache: { ttl: 60_000 }, tags: ['feed'] })
      const response = await app.open(index)
      response.write(`data: ${index}\n\n`)
      await app.delivered(index + 1)
      if (index === 2) app.dispatch(invalidateTags(['feed']))
      response.end()
      await handle.unwrap()
    }
    expect(app.data()).toEqual([0, 1, 2])
  })

  test('dedupe gives two callers one connection', async () => {
    const feed = defineStream('FEED', () => ({
      url: '/feed',
      stream: 'sse',
      concurrency: 'dedupe',
      until: ({ data }) => data === 0,
    }))
    const app = await setUpStream()
    const first = app.dispatch(feed())
    const response = await app.open()
    const second = app.dispatch(feed())
    response.end('data: 1\n\ndata: 0\n\n')
    expect(await second).toBe(await first)
    expect(app.data()).toEqual([1])
  })

  test('progress does not hand it to XMLHttpRequest, which would wait for its end', async () => {
    const XMLHttpRequest = vi.fn()
    vi.stubGlobal('XMLHttpRequest', XMLHttpRequest)
    const app = await setUpStream({ plugins: [progressPlugin()] })
    app.send({ ...sse, method: 'POST', body: {}, progress: true })
    ;(await app.open()).write('data: 1\n\n')
    await app.delivered(1)
    expect(XMLHttpRequest).not.toHaveBeenCalled()
  })

  test('a write holds the offline queue until its first message, and a read never', async () => {
    const connection = stubConnection(false)
    const app = await setUpStream({ plugins: [offlinePlugin()] })
    app.send(sse)
    app.dispatch(chat('Hi'))
    const write = app.send({ method: 'PUT', url: '/note' })
    connection.set(true)
    const responses = [await app.open(0), await app.open(1)]
    expect(responses.map(({ url }) => url).sort()).toEqual(['/chat', '/x'])
    expect(app.server.exchanges).toHaveLength(2)
    responses.find(({ url }) => url === '/chat').write('data: 1\n\n')
    ;(await app.server.received(2)).json({})
    await write.unwrap()
    expect(messagesIn(app.actions)).toHaveLength(1)
  })

  test('whenIdle waits for its end', async () => {
    const app = withOpenBody()
    const handle = app.send(sse)
    const onIdle = vi.fn()
    const idle = app.dispatch(whenIdle()).then(onIdle)
    await app.write('data: 1\n\n')
    expect(onIdle).not.toHaveBeenCalled()
    handle.abort()
    await idle
  })
})
