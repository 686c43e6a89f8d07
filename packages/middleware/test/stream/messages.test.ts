/* `failWhen`, `includeLast` and `events`. tests/recipes-streams.test.ts has the real APIs' shapes. */
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { streamPlugin } from '../../src/stream'
import { createTestStore } from '../support/store'
import { everySplit, read } from './support'

const event = (name, data) => `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`
const lines = (...values) => values.map((value) => `${JSON.stringify(value)}\n`).join('')
const schema = z.object({ text: z.string() })

describe('failWhen', () => {
  const spec = { stream: 'ndjson', schema, failWhen: ({ error }) => error }

  test('ends the stream after the messages before it, wherever the bytes are cut', async () => {
    const error = { error: { message: 'Overloaded' } }
    for (const pieces of everySplit(lines({ text: 'a' }, error, { text: 'b' }))) {
      const { messages, final } = await read(pieces, spec)
      expect(messages).toEqual([{ text: 'a' }])
      expect(final.payload).toEqual({
        kind: 'invalid',
        status: 200,
        message: 'GET /x failed: the server sent an error in the stream',
        body: error,
      })
    }
  })

  test("a string that it returns is the failure's message", async () => {
    const { final } = await read([lines({ error: 'Overloaded' })], spec)
    expect(final.payload.message).toBe('GET /x failed: Overloaded')
  })

  test('runs before until, and its message is never delivered', async () => {
    const last = { ...spec, until: () => true, includeLast: true }
    const { messages, final } = await read([lines({ text: 'a', error: 'no' })], last)
    expect([messages, final.payload.kind]).toEqual([[], 'invalid'])
  })

  test('is not retried', async () => {
    const { final } = await read([`id: 1\n${event('error', 1)}`], {
      stream: 'sse',
      failWhen: () => true,
      retry: { limit: Infinity, delay: () => 0 },
    })
    expect(final.payload).toMatchObject({ kind: 'invalid', body: 1 })
  })

  test('that throws is an invalid failure', async () => {
    expect((await read([lines(null)], spec)).final.payload.kind).toBe('invalid')
  })
})

describe('includeLast', () => {
  const spec = { stream: 'ndjson', schema, until: ({ done }) => done, includeLast: true }

  test('delivers the closing message through schema and transform, and none after it', async () => {
    const body = lines({ text: 'a' }, { text: 'b', done: true }, { text: 'c' })
    const { messages, final } = await read([body], { ...spec, transform: ({ text }) => text })
    expect([messages, final.type]).toEqual([['a', 'b'], 'X_SUCCESS'])
  })

  test('a closing message that schema rejects is a failure', async () => {
    expect((await read([lines({ done: true })], spec)).final.payload.kind).toBe('invalid')
  })
})

describe('events', () => {
  const spec = { stream: 'sse', events: ['delta'], schema }

  test('skips the others before schema, and dispatches nothing for them', async () => {
    const pieces = [event('ping', {}), event('delta', { text: 'a' }), 'data: unnamed\n\n']
    const { messages, types } = await read(pieces, spec)
    expect(messages).toEqual([{ event: 'delta', id: '', data: { text: 'a' } }])
    expect(types()).toEqual(['X_STARTED', 'X_CHUNK', 'X_SUCCESS'])
  })

  test('calls an event without a name "message"', async () => {
    const { messages } = await read(['data: 1\n\n'], { stream: 'sse', events: ['message'] })
    expect(messages).toHaveLength(1)
  })

  test('hides nothing from until and failWhen', async () => {
    const until = (message) => message.event === 'stop'
    const failWhen = (message) => message.event === 'error'
    const endings = { ...spec, until, failWhen }
    expect((await read([event('stop', {})], endings)).final.type).toBe('X_SUCCESS')
    expect((await read([event('error', 'no')], endings)).final.payload.body).toBe('no')
  })

  test('need not list the closing message that includeLast asks for', async () => {
    const last = { ...spec, until: () => true, includeLast: true }
    expect((await read([event('stop', { text: 'a' })], last)).messages).toHaveLength(1)
  })
})

test.each([
  [{ failWhen: () => true }, 'failWhen does nothing without stream'],
  [{ stream: 'sse', includeLast: true }, 'includeLast does nothing without until'],
  [{ stream: 'ndjson', events: ['a'] }, "events needs stream 'sse'"],
])('%o is a setup failure', async (spec, words) => {
  const { payload } = await createTestStore({ plugins: [streamPlugin()] }).send(spec)
  expect(payload).toEqual({ kind: 'setup', message: expect.stringContaining(words) })
})

test.each([
  [{ events: 'delta' }, 'must be an array of strings'],
  [{ failWhen: async () => false }, 'must be a function that is not async'],
  [{ until: async () => false }, 'must be a function that is not async'],
])('%o throws', (spec, words) => {
  const { send } = createTestStore({ plugins: [streamPlugin()] })
  expect(() => send({ stream: 'sse', ...spec })).toThrow(words)
})
