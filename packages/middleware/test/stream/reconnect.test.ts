/* `reconnect: true`, against the processing model of the HTML standard's `EventSource`. */
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { authPlugin, resetRequests } from '../../src'
import { streamPlugin } from '../../src/stream'
import { createTestStore, turn } from '../support/store'
import { messagesIn, responseOf, setUpStream } from './support'

const feed = { stream: 'sse', reconnect: true }
const status = (code, headers?) => () => new Response(null, { status: code, headers })
const unreachable = () => Promise.reject(new TypeError('Failed to fetch'))
const silent = () => new Promise(() => {})

afterEach(() => vi.useRealTimers())

test('a feed outlives a close, a broken connection and a 503, as one request', async () => {
  const app = await setUpStream({ retry: { delay: () => 0 } })
  const handle = app.send(feed)
  ;(await app.open(0)).end('id: 1\ndata: 1\n\n')
  const second = await app.open(1)
  second.write('id: 2\ndata: 2\n\nid: 3\ndata: cut')
  await app.delivered(2)
  second.breakOff()
  ;(await app.server.received(2)).send('<html>Down</html>', 'text/html', 503)
  ;(await app.open(3)).end('id: 3\ndata: 3\n\n')
  ;(await app.server.received(4)).send('', undefined, 204)

  expect(await handle).toMatchObject({ payload: null, meta: { status: 204 } })
  const sentIds = app.server.exchanges.map(({ headers }) => headers['last-event-id'])
  expect(sentIds).toEqual([undefined, '1', '2', '2', '3'])
  expect(app.types()).toEqual(['X_STARTED', 'X_CHUNK', 'X_CHUNK', 'X_CHUNK', 'X_SUCCESS'])
})

describe('on a fake clock', () => {
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
    // The backoff is then at its longest, and in round numbers.
    vi.spyOn(Math, 'random').mockReturnValue(1)
  })

  /** Answers each connection with the next response, a stream's body or a function, and then 204. */
  function open(responses, spec = {}, options = {}) {
    const sent = []
    async function fetch(_, { headers }) {
      const response = responses[sent.length] ?? status(204)
      sent.push({ at: Date.now(), id: headers.get('last-event-id') })
      return typeof response === 'string' ? responseOf([response]) : response()
    }
    const plugins = [streamPlugin(), ...(options.plugins ?? [])]
    const store = createTestStore({ ...options, fetch, plugins })
    return { ...store, sent, handle: store.send({ ...feed, ...spec }) }
  }

  async function run(...args) {
    const { sent, handle, actions } = open(...args)
    let final
    void handle.then((action) => (final = action))
    for (await turn(); !final; await turn()) vi.advanceTimersToNextTimer()
    return {
      ending: final.error ? final.payload.kind : 'success',
      failure: final.payload,
      data: messagesIn(actions).map(({ data }) => data),
      ids: sent.map(({ id }) => id),
      waits: sent.slice(1).map(({ at }, index) => at - sent[index].at),
    }
  }

  test('it needs no ids, and an empty id stops Last-Event-ID', async () => {
    expect(await run(['data: 1\n\n', 'id: 7\ndata: 2\n\n', 'data: 3\n\n', 'id\n\n'])).toMatchObject(
      {
        data: [1, 2, 3],
        ids: [null, null, '7', '7', null],
        ending: 'success',
      },
    )
  })

  test.each([408, 429, 500, 501, 503, 522])('it reconnects after a %i', async (code) => {
    expect(await run([status(code), 'data: 1\n\n'])).toMatchObject({ data: [1], ending: 'success' })
  })

  test.each([
    [400, 'http'],
    [401, 'http'],
    [404, 'http'],
    [410, 'http'],
    [205, 'parse'],
    [299, 'parse'],
  ])('a %i ends it as %s', async (code, ending) => {
    const responses = ['data: 1\n\n', status(code, { 'content-type': 'text/event-stream' })]
    expect(await run(responses)).toMatchObject({ ending, ids: [null, null] })
  })

  test('a 404 ends it even if its body breaks off', async () => {
    const body = new ReadableStream({ pull: (controller) => controller.error(new Error('cut')) })
    const result = await run([() => new Response(body, { status: 404 })])
    expect(result).toMatchObject({ ids: [null], failure: { status: 404 } })
  })

  test('another content type ends it', async () => {
    const page = () => responseOf(['<html>Sign in</html>'], 'text/html')
    expect(await run(['data: 1\n\n', page])).toMatchObject({ ending: 'parse', ids: [null, null] })
  })

  test('until ends it with SUCCESS, as does a 204 before that', async () => {
    const until = ({ data }) => data === 2
    expect(await run(['data: 1\n\n', 'data: 2\n\n'], { until })).toMatchObject({
      ending: 'success',
      ids: [null, null],
    })
    expect((await run(['data: 1\n\n'], { until })).ending).toBe('success')
  })

  test('failWhen ends it', async () => {
    const result = await run(['data: 1\n\n'], { failWhen: () => true })
    expect(result).toMatchObject({ ending: 'invalid', ids: [null] })
  })

  test('it reconnects after a timeout', async () => {
    const result = await run([silent, 'data: 1\n\n'], { timeout: 5000 })
    expect(result).toMatchObject({ data: [1], waits: [6000, 1000] })
  })

  test('it has no limit, whatever retry says, and backs off up to 30 s', async () => {
    const { waits, ending } = await run(Array(50).fill(unreachable), {}, { retry: 2 })
    expect(waits).toEqual([1000, 2000, 4000, 8000, 16_000, ...Array(45).fill(30_000)])
    expect(ending).toBe('success')
  })

  test('a connection that opened resets the backoff, even without a message', async () => {
    const { waits } = await run([unreachable, unreachable, status(503), '', unreachable])
    expect(waits).toEqual([1000, 2000, 4000, 1000, 2000])
  })

  test.each([
    ['retry: 50\n', [50, 2000, 50]],
    ['retry: 120000\n', [120_000, 120_000, 120_000]],
    ['retry: 5s\n', [1000, 2000, 1000]],
  ])('%j sets the wait, for later connections too', async (line, waits) => {
    expect((await run([line, unreachable, ''])).waits).toEqual(waits)
  })

  test.each([
    ['60', 60_000],
    ['3600', 3_600_000],
    ['0', 1000],
  ])('Retry-After: %s waits %i ms', async (value, wait) => {
    expect((await run([status(429, { 'retry-after': value })])).waits).toEqual([wait])
  })

  test("retry's delay and maxDelay shape the backoff", async () => {
    const retry = { delay: (attempt) => attempt * 10, maxDelay: 25 }
    expect((await run(Array(3).fill(unreachable), { retry })).waits).toEqual([10, 20, 25])
  })

  test('each connection may refresh the token', async () => {
    const refresh = vi.fn()
    const responses = ['data: 1\n\n', status(401), 'data: 2\n\n', status(401), 'data: 3\n\n']
    const result = await run(responses, {}, { plugins: [authPlugin({ refresh })] })
    expect(result).toMatchObject({ data: [1, 2, 3], ending: 'success' })
    expect(refresh).toHaveBeenCalledTimes(2)
  })

  test('a reset during the wait ends it, and leaves no timer', async () => {
    const { dispatch, handle, sent } = open(['data: 1\n\n'])
    await turn()
    dispatch(resetRequests())
    await turn()
    expect([(await handle).payload.kind, sent.length, vi.getTimerCount()]).toEqual([
      'aborted',
      1,
      0,
    ])
  })

  describe('a failure to resume', () => {
    const ID = 'id: 1\ndata: 1\n\n'
    const api = { url: 'https://api.test/feed' }
    let warn
    beforeEach(() => {
      vi.stubGlobal('location', new URL('https://app.test/'))
      warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    })

    test('across origins warns once of CORS', async () => {
      await run([ID, unreachable, unreachable], api)
      expect(warn.mock.calls).toEqual([[expect.stringContaining('Access-Control-Allow-Headers')]])
    })

    test('across origins names Last-Event-ID in the failure that ends a retry', async () => {
      const spec = { ...api, reconnect: false, retry: 1, until: () => false }
      expect((await run([ID, unreachable], spec)).failure.message).toContain('Last-Event-ID')
    })

    test.each([
      ["on the page's origin", [ID, unreachable], { url: 'https://app.test/feed' }],
      ['without an id', ['data: 1\n\n', unreachable], api],
      ['once the header has been accepted', [ID, '', unreachable], api],
    ])('says nothing of CORS %s', async (_, responses, spec) => {
      await run(responses, spec)
      expect(warn).not.toHaveBeenCalled()
    })
  })
})

test.each([
  [{ reconnect: true }, 'reconnect does nothing without stream'],
  [{ ...feed, method: 'POST' }, "reconnect needs stream 'sse' and method GET"],
  [{ ...feed, stream: 'ndjson' }, "reconnect needs stream 'sse' and method GET"],
])('%j is a setup failure', async (spec, words) => {
  const { payload } = await createTestStore({ plugins: [streamPlugin()] }).send(spec)
  expect(payload).toEqual({ kind: 'setup', message: expect.stringContaining(words) })
})
