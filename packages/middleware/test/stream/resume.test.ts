import { describe, expect, test } from 'vitest'
import { authPlugin, offlinePlugin } from '../../src'
import { streamPlugin } from '../../src/stream'
import { stubConnection } from '../support/connection'
import { createTestStore, turn } from '../support/store'
import { everySplit, messagesIn, responseOf, setUpStream } from './support'

const atOnce = (limit) => ({ limit, delay: () => 0 })
/** An end without `done` is a network failure. */
const feed = { stream: 'sse', retry: atOnce(1), until: ({ data }) => data === 'done' }

/** Answers each attempt with the next response: a body, its pieces, or a status. */
async function runStream(responses, spec = {}) {
  const sentIds = []
  const delays = []
  async function fetch(_, { headers }) {
    const response = responses[sentIds.push(headers.get('last-event-id')) - 1]
    return typeof response === 'number'
      ? new Response(null, { status: response })
      : responseOf([response].flat())
  }
  const observer = () => ({
    observe: (_, event) => event.type === 'backoff' && delays.push(event.delay),
  })
  const store = createTestStore({ fetch, plugins: [streamPlugin(), observer] })
  const { payload } = await store.send({ ...feed, ...spec })
  const messages = messagesIn(store.actions)
  return { sentIds, delays, messages, data: messages.map(({ data }) => data), kind: payload?.kind }
}

const DONE = 'data: done\n\n'

test('a broken connection resumes from the last id, within one request', async () => {
  const app = await setUpStream()
  const handle = app.send(feed)
  const first = await app.open()
  first.write('id: é€\ndata: 1\n\nid: 2\ndata: cut')
  await app.delivered(1)
  first.breakOff()
  const second = await app.open(1)
  second.end(`data: 2\n\n${DONE}`)
  await handle.unwrap()

  expect(first.headers['last-event-id']).toBeUndefined()
  expect(Buffer.from(second.headers['last-event-id'], 'latin1').toString()).toBe('é€')
  expect(app.messages().map(({ id, data }) => [id, data])).toEqual([
    ['é€', 1],
    ['é€', 2],
  ])
  expect(app.types()).toEqual(['X_STARTED', 'X_CHUNK', 'X_CHUNK', 'X_SUCCESS'])
})

test('wherever it breaks, each message comes once', async () => {
  const blocks = [1, 2, 3].map((id) => `id: ${id}\r\ndata: €${id}\r\n\r\n`)
  for (const [before] of everySplit(blocks.join(''))) {
    let attempts = 0
    const fetch = async (_, { headers }) =>
      responseOf(
        attempts++ ? [...blocks.slice(Number(headers.get('last-event-id'))), DONE] : [before],
      )
    const store = createTestStore({ fetch, plugins: [streamPlugin()] })
    await store.send(feed).unwrap()
    expect(messagesIn(store.actions).map(({ data }) => data)).toEqual(['€1', '€2', '€3'])
  }
})

test('an id without data is a place to resume from', async () => {
  const { sentIds } = await runStream(['id: 1\ndata: 1\n\nid: 5\n\n', DONE])
  expect(sentIds).toEqual([null, '5'])
})

test('messages that a timeout kept from the store are asked for again', async () => {
  let isFirst = true
  function transform(data) {
    if (!isFirst) return data
    isFirst = false
    return new Promise(() => {})
  }
  const responses = [['id: 1\n\n', 'id: 2\ndata: 2\n\n'], `id: 2\ndata: 2\n\n${DONE}`]
  const { sentIds, data } = await runStream(responses, { transform, timeout: 500 })
  expect([sentIds, data]).toEqual([[null, '1'], [2]])
})

test('before its first message, any stream is retried as usual', async () => {
  const spec = { stream: 'ndjson', until: undefined, retry: atOnce(2) }
  expect(await runStream([503, 503, '1\n'], spec)).toMatchObject({ messages: [1], kind: undefined })
  expect(await runStream([503, 503, 503], spec)).toMatchObject({ delays: [0, 0], kind: 'http' })
  expect(await runStream([503], { method: 'POST' })).toMatchObject({ delays: [], kind: 'http' })
})

test.each([
  ['without retry', 'id: 1\ndata: 1\n\n', { retry: undefined }],
  ['without an id', 'data: 1\n\n', {}],
  ['whose id was emptied', 'id: 1\ndata: 1\n\nid\n\n', {}],
  ['a PUT', 'id: 1\ndata: 1\n\n', { method: 'PUT' }],
  [
    'a POST with a key',
    'id: 1\ndata: 1\n\n',
    { method: 'POST', headers: { 'idempotency-key': 1 } },
  ],
  ['ndjson', '1\n', { stream: 'ndjson' }],
  ['text', '1', { stream: 'text' }],
])('once a message has come, this is not sent again: %s', async (_, response, spec) => {
  const { sentIds, messages, kind } = await runStream([response, DONE], spec)
  expect([sentIds.length, messages.length, kind]).toEqual([1, 1, 'network'])
})

test('a clean end without until is a SUCCESS, and so is not resumed', async () => {
  const result = await runStream(['id: 1\ndata: 1\n\n'], { until: undefined })
  expect(result).toMatchObject({ sentIds: [null], kind: undefined })
})

test('204 tells it to stop', async () => {
  const result = await runStream(['id: 1\ndata: 1\n\n', 204], { retry: atOnce(5) })
  expect(result).toMatchObject({ sentIds: [null, '1'], kind: 'network' })
})

describe('limit', () => {
  test('counts anew after each connection that got further', async () => {
    const responses = [1, 2, 3].flatMap((id) => [`id: ${id}\ndata: ${id}\n\n`, 503])
    const result = await runStream([...responses, DONE], { retry: atOnce(2) })
    expect(result).toMatchObject({ data: [1, 2, 3], kind: undefined })
  })

  test('ends a stream that gets no further', async () => {
    const result = await runStream(Array(9).fill('id: 1\n\n: ping\n'), { retry: atOnce(2) })
    expect(result).toMatchObject({ sentIds: [null, '1', '1'], kind: 'network' })
  })
})

describe("the server's retry line", () => {
  const retry = { limit: 3, delay: (attempt) => attempt * 4, maxDelay: 20 }

  test.each([
    ['is the first wait', 'retry: 1\n', [1, 8, 12]],
    ['is the least of the rest', 'retry: 10\n', [10, 10, 12]],
    ['is capped by maxDelay', 'retry: 99999999999\n', [20, 20, 20]],
    ['counts only as digits', 'retry: 1s\nretry: -1\nretry\n', [4, 8, 12]],
  ])('%s', async (_, line, delays) => {
    expect((await runStream([line, 503, '', DONE], { retry })).delays).toEqual(delays)
  })

  test('is read at every split', async () => {
    for (const pieces of everySplit('retry: 3\r\nretry:12\r')) {
      expect((await runStream([pieces, DONE], { retry })).delays).toEqual([12])
    }
  })
})

test('an abort during the wait sends nothing more', async () => {
  let attempts = 0
  const fetch = async () => responseOf([`retry: 20000\nid: ${++attempts}\ndata: 1\n\n`])
  const store = createTestStore({ fetch, plugins: [streamPlugin()] })
  const handle = store.send(feed)
  await turn()
  handle.abort()
  await turn()
  expect([attempts, store.types()]).toEqual([1, ['X_STARTED', 'X_CHUNK', 'X_FAILURE']])
})

test('each connection may refresh a token that has expired since the last', async () => {
  let token = 0
  const app = await setUpStream({
    headers: () => ({ authorization: token }),
    plugins: [authPlugin({ refresh: () => ++token })],
  })
  const handle = app.send(feed)
  for (const id of [1, 2, 3]) {
    ;(await app.server.received(id * 2 - 2)).json({}, 401)
    const response = await app.open(id * 2 - 1)
    expect(response.headers.authorization).toBe(`${id}`)
    response.end(`id: ${id}\ndata: ${id}\n\n${id === 3 ? DONE : ''}`)
  }
  await handle.unwrap()
  expect(app.data()).toEqual([1, 2, 3])
})

test('offline, it waits for the connection, and spends no retries', async () => {
  const connection = stubConnection(true)
  let notes = 0
  const observer = () => ({ observe: (_, { type }) => type === 'note' && notes++ })
  const app = await setUpStream({ plugins: [offlinePlugin(), observer] })
  const handle = app.send(feed)
  const first = await app.open()
  first.write('id: 1\ndata: 1\n\n')
  await app.delivered(1)
  connection.set(false)
  first.breakOff()
  await expect.poll(() => notes, { timeout: 10_000 }).toBe(1)
  expect(app.server.exchanges).toHaveLength(1)

  connection.set(true)
  const second = await app.open(1)
  second.end(DONE)
  await handle.unwrap()
  expect(second.headers['last-event-id']).toBe('1')
})
