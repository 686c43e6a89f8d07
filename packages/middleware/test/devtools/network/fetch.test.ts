import { once } from 'node:events'
import { describe, expect, test, vi } from 'vitest'
import { createTestStore, turn } from '../../support/store'
import { setUpNetwork, until } from './support'

const JSON_TYPE = { 'content-type': 'application/json' }
const answer = (exchange) => exchange.json({ id: 1 })

test('a call is recorded without its secrets, and the app gets the real response', async () => {
  const data = { name: 'Ann', token: 'pl4nted-out' }
  const { url, last, devtools, server } = await setUpNetwork((exchange) => exchange.json(data, 201))
  const body = JSON.stringify({ password: 'pl4nted-in' })
  const pending = fetch(`${url}/users?key=pl4nted`, { method: 'post', headers: JSON_TYPE, body })
  expect(last()).toMatchObject({ source: 'fetch', method: 'POST', outcome: 'pending' })
  const response = await pending

  expect([response.url, response.bodyUsed]).toEqual([`${url}/users?key=pl4nted`, false])
  expect(await response.json()).toEqual(data)
  expect(`${server.exchanges[0].body}`).toBe(body)
  expect(last()).toMatchObject({
    outcome: 'success',
    url: `${url}/users?key=[redacted]`,
    attempts: [{ request: { body: '{"password":"[redacted]"}' } }],
    reply: { status: 201, body: { name: 'Ann', token: '[redacted]' }, fidelity: 'whole' },
  })
  const exports = [devtools.toHar().log.entries[0], devtools.toCurl(last().requestId)]
  for (const shown of [last(), ...exports]) {
    expect(JSON.stringify(shown)).toContain('/users')
    expect(JSON.stringify(shown)).not.toContain('pl4nted')
  }
})

test('the body of a Request is recorded, and still sent', async () => {
  const { url, last, server } = await setUpNetwork(answer)
  const form = new FormData()
  form.append('title', 'Receipt')
  form.append('file', new File(['x'.repeat(1000)], 'a.png'))
  await fetch(new Request(url, { method: 'PUT', headers: JSON_TYPE, body: '{"a":1}' }))
  await until(() => last().attempts[0].request.body === '{"a":1}')
  await fetch(new Request(url, { method: 'POST', body: form }))
  expect(await until(() => last().attempts[0].request.fields)).toMatchObject([
    { name: 'title', value: 'Receipt' },
    { name: 'file', isFile: true },
  ])
  expect(`${server.exchanges[0].body}`).toBe('{"a":1}')
  expect(`${server.exchanges[1].body}`).toContain('x'.repeat(1000))
})

test('an upload from a stream arrives whole, and is not kept', async () => {
  const { url, last, server } = await setUpNetwork(answer)
  const body = new Blob([new Uint8Array(3e6)]).stream()
  await fetch(url, { method: 'PUT', body, duplex: 'half' })
  expect(server.exchanges[0].body).toHaveLength(3e6)
  expect(last().attempts[0].request.fidelity).toBe('omitted')
})

test('the body of an error that the app ignores is recorded, and can be read later', async () => {
  const { url, last } = await setUpNetwork((exchange) => exchange.json({ message: 'No' }, 422))
  const response = await fetch(url)
  await until(() => last().reply.fidelity === 'whole')
  expect(last()).toMatchObject({ outcome: 'http', reply: { body: { message: 'No' } } })
  expect(await response.json()).toEqual({ message: 'No' })
})

test('an abort, a timeout and a broken connection reach the app as they are', async () => {
  const { url, devtools, server } = await setUpNetwork()
  const controller = new AbortController()
  const reason = new Error('left the page')
  const aborted = fetch(url, { signal: controller.signal })
  await server.received(0)
  controller.abort(reason)
  await expect(aborted).rejects.toBe(reason)

  const broken = fetch(url)
  ;(await server.received(1)).response.destroy()
  await expect(broken).rejects.toThrow(TypeError)
  const late = fetch(url, { signal: AbortSignal.timeout(1) })
  await expect(late).rejects.toMatchObject({ name: 'TimeoutError' })
  expect(devtools.records().map(({ outcome }) => outcome)).toEqual([
    'aborted',
    'network',
    'timeout',
  ])
  await expect(fetch(url, { headers: { 'a b': '1' } })).rejects.toThrow(TypeError)
})

describe('an endless stream', () => {
  test.each(['text/event-stream', 'application/json', 'text/plain'])(
    'of %s is read only by the app, and closes when the app cancels it',
    async (type) => {
      let pulls = 0
      let isCancelled = false
      const source = {
        pull: (controller) => (pulls++, controller.enqueue(new Uint8Array(100))),
        cancel: () => void (isCancelled = true),
      }
      const stream = new ReadableStream(source, { highWaterMark: 0 })
      vi.stubGlobal(
        'fetch',
        async () => new Response(stream, { headers: { 'content-type': type } }),
      )
      const { last } = await setUpNetwork()

      const reader = (await fetch('https://api.example.test/feed')).body.getReader()
      for (let count = 0; count < 3; count++) await reader.read()
      await new Promise((resolve) => setTimeout(resolve))
      await turn()
      await reader.cancel()
      expect([pulls, isCancelled]).toEqual([3, true])
      expect(last().reply).toMatchObject({ status: 200, size: 300, streamed: true })
    },
  )

  test.each(['text/event-stream', 'application/x-ndjson', 'text/plain', 'video/mp4'])(
    'of %s that the app leaves unread is not read at all',
    async (type) => {
      const pull = vi.fn((controller) => controller.enqueue(new Uint8Array(100)))
      const stream = new ReadableStream({ pull }, { highWaterMark: 0 })
      vi.stubGlobal(
        'fetch',
        async () => new Response(stream, { headers: { 'content-type': type } }),
      )
      const { last } = await setUpNetwork()
      await fetch('https://api.example.test/feed')
      await new Promise((resolve) => setTimeout(resolve))
      await turn()
      expect([last().reply.status, pull.mock.calls.length]).toEqual([200, 0])
    },
  )

  test('from a server arrives chunk by chunk, and an abort ends it', async () => {
    const { url, server, last, devtools } = await setUpNetwork(({ response }) =>
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n'),
    )
    const controller = new AbortController()
    const reader = (await fetch(url, { signal: controller.signal })).body.getReader()
    expect(`${Buffer.from((await reader.read()).value)}`).toBe('data: 1\n\n')
    const closed = once(server.exchanges[0].response, 'close')
    controller.abort()
    await expect(reader.read()).rejects.toMatchObject({ name: 'AbortError' })
    await closed
    expect(last().outcome).toBe('aborted')
    expect(devtools.toHar().log.entries[0].response.status).toBe(200)
  })
})

describe('fault rules', () => {
  test('answer or break a call without sending it', async () => {
    const { url, devtools, server, last } = await setUpNetwork(answer)
    devtools.addRule({ match: 'GET /a', status: 503 })
    devtools.addRule({ match: `${url}/b`, fail: true })
    expect((await fetch(`${url}/a`)).status).toBe(503)
    expect(last().notes).toEqual(['Fault rule: answer 503 for “GET /a”'])
    await expect(fetch(`${url}/b`)).rejects.toThrow(TypeError)
    expect(server.exchanges).toEqual([])
    expect((await fetch(`${url}/c`)).status).toBe(200)
  })

  test('hold a response until it is released or aborted', async () => {
    const { url, devtools } = await setUpNetwork(answer)
    devtools.addRule({ hold: true })
    const controller = new AbortController()
    const [first, second] = [fetch(url), fetch(url, { signal: controller.signal })]
    await until(() => devtools.records().every(({ held }) => held))
    controller.abort()
    await expect(second).rejects.toMatchObject({ name: 'AbortError' })
    devtools.release(devtools.records()[0].requestId)
    expect(await (await first).json()).toEqual({ id: 1 })
  })
})

describe("the middleware's own requests", () => {
  const later = (send) => async (url, init) => (await turn(), send(url, init))
  test.each(
    Object.entries({
      'through the global fetch': () => ({}),
      'through a fetch that waits': () => ({
        fetch: later((url, init) => fetch(`${url}?v=2`, init)),
      }),
      'through a fetch with a signal of its own': () => ({
        fetch: later((url, init) =>
          fetch(url, { ...init, signal: AbortSignal.any([init.signal]) }),
        ),
      }),
      'through run': (url) => ({ url: undefined, run: () => fetch(url).then(({ ok }) => ok) }),
      'through a run that waits': (url) => ({
        url: undefined,
        run: ({ signal }) => later(fetch)(url, { signal }).then(({ ok }) => ok),
      }),
    }),
  )('are recorded once %s, beside a call of the same URL', async (_, specOf) => {
    const { url, devtools } = await setUpNetwork(answer)
    const { send } = createTestStore({ baseUrl: url, plugins: [devtools.plugin] })
    await Promise.all([send(specOf(`${url}/x`)).unwrap(), fetch(`${url}/x`)])
    expect(devtools.records().map(({ type }) => type)).toEqual(['X', 'fetch'])
  })

  test('are recorded once when one is superseded before a fetch with its own signal sends it', async () => {
    const { url, devtools } = await setUpNetwork(answer)
    const { send } = createTestStore({ baseUrl: url, plugins: [devtools.plugin] })
    const viaOwnSignal = (url, init) =>
      later(fetch)(url, { ...init, signal: AbortSignal.any([init.signal]) })
    await Promise.all([1, 2].map(() => send({ concurrency: 'latest', fetch: viaOwnSignal })))
    expect(devtools.records().map(({ type, outcome }) => `${type} ${outcome}`)).toEqual([
      'X aborted',
      'X success',
    ])
  })

  test('keep their secrets when a sensitive run makes a call that cannot be attributed', async () => {
    const { url, devtools } = await setUpNetwork((exchange) => exchange.json({ a: 'pl4nted' }))
    const { dispatch } = createTestStore({ plugins: [devtools.plugin] })
    const run = () => later(fetch)(url, { method: 'POST', body: 'pl4nted' }).then((r) => r.json())
    await dispatch({ type: 'X', meta: { request: { run, sensitive: true } } }).unwrap()
    expect(devtools.records()).toHaveLength(2)
    expect(JSON.stringify(devtools.records())).not.toContain('pl4nted')
  })
})

test('recording ends when every caller has stopped it, also under another wrapper', async () => {
  const original = globalThis.fetch
  const { url, devtools, stop } = await setUpNetwork(answer)
  const stopSecond = devtools.recordNetwork()
  stopSecond()
  stopSecond()
  await fetch(url)
  expect(devtools.records()).toHaveLength(1)

  const ours = globalThis.fetch
  stop()
  expect(globalThis.fetch).toBe(original)
  expect((await ours(url)).status).toBe(200)
  expect(devtools.records()).toHaveLength(1)
})
