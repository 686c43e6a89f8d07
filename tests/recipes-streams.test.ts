/* The recipes of docs/streams.md, as the page prints them, against the shapes that real APIs send. */
import { createRequestMiddleware } from '@redux-courier/middleware'
import { streamPlugin } from '@redux-courier/middleware/stream'
import { describe, expect, test, vi } from 'vitest'
import { startServer } from '../packages/middleware/test/support/server'
import { loadRecipe, storeOf } from './support/recipes'

const SSE = 'text/event-stream; charset=utf-8'
const data = (value) => `data: ${JSON.stringify(value)}\n\n`
const named = (type, fields = {}) => `event: ${type}\n${data({ type, ...fields })}`
const line = (value) => `${JSON.stringify(value)}\n`

async function setUp(creator, handle) {
  const { url } = await startServer(handle)
  const reducer = (all = [], action) =>
    creator.chunk.match(action) ? [...all, ...action.payload] : all
  return storeOf(reducer, createRequestMiddleware({ baseUrl: url, plugins: [streamPlugin()] }))
}

const delta = (fields, finish_reason = null) =>
  data({ object: 'chat.completion.chunk', choices: [{ index: 0, delta: fields, finish_reason }] })
const textDelta = (text) => named('content_block_delta', { delta: { type: 'text_delta', text } })
const content = (text, done = false) =>
  line({ message: { role: 'assistant', content: text }, done })

const FORMATS = {
  openAi: {
    type: SSE,
    start: [
      ': OPENROUTER PROCESSING\n\n',
      delta({ role: 'assistant', content: null }),
      delta({ content: 'Hel' }),
      'event: ping\ndata: 2026-01-01 12:00:00\n\n',
    ],
    end: [
      delta({ content: 'lo' }, 'stop'),
      data({ choices: [], usage: { total_tokens: 9 } }),
      'data: [DONE]\n\n',
    ],
    error: { error: { message: 'Overloaded', type: 'server_error' } },
    // Some gateways still send [DONE] after an error.
    sendError: (error) => `${data(error)}data: [DONE]\n\n`,
  },
  anthropic: {
    type: SSE,
    start: [
      named('message_start', { message: { role: 'assistant', content: [] } }),
      named('content_block_start', { content_block: { type: 'text', text: '' } }),
      named('ping'),
      textDelta('Hel'),
    ],
    end: [
      textDelta('lo'),
      named('content_block_stop'),
      named('message_delta', { delta: { stop_reason: 'end_turn' } }),
      named('message_stop'),
    ],
    error: { type: 'error', error: { type: 'overloaded_error', message: 'Overloaded' } },
    sendError: (error) => named('error', error),
  },
  ollama: {
    type: 'application/x-ndjson',
    start: [content('Hel')],
    end: [content('lo', true)],
    error: { error: 'an error was encountered while running the model' },
    sendError: line,
  },
}

describe.each(Object.entries(FORMATS))('%s', (name, { type, start, end, error, sendError }) => {
  async function ask(rest) {
    const creator = loadRecipe('streams.md', 'chat-formats.ts')[name]
    const store = await setUp(creator, ({ send }) => send([...start, ...rest].join(''), type))
    const { payload } = await store.dispatch(creator({}))
    const text = store.getState().map((message) => message.data ?? message)
    return { text: text.join(''), payload }
  }

  test('delivers every word', async () => {
    expect(await ask(end)).toEqual({ text: 'Hello', payload: null })
  })

  test('reports an error in mid-stream, and keeps the text before it', async () => {
    const payload = { kind: 'invalid', body: error }
    expect(await ask([sendError(error)])).toMatchObject({ text: 'Hel', payload })
  })

  test('does not take a stream that is cut short for a whole answer', async () => {
    expect(await ask([])).toMatchObject({ text: 'Hel', payload: { kind: 'network' } })
  })
})

test.each([
  ['data: [DONE]\n\n', null],
  [data({ error: { message: 'Overloaded' } }), expect.objectContaining({ kind: 'invalid' })],
])('the first recipe skips a ping, and ends at %j', async (ending, payload) => {
  const body = data({ text: 'Hel' }) + named('ping') + data({ text: 'lo' }) + ending
  vi.stubGlobal('fetch', async () => new Response(body, { headers: { 'content-type': SSE } }))
  const { store, chat } = loadRecipe('streams.md', 'chat.ts')
  expect((await store.dispatch(chat('Hi'))).payload).toEqual(payload)
  expect(store.getState().answer).toBe('Hello')
})

test('the feed reconnects to a server that sends no ids', async () => {
  const { notifications } = loadRecipe('streams.md', 'feed.ts')
  const store = await setUp(notifications, ({ send }, index) =>
    index < 2 ? send(`retry: 1\n${data({ text: `${index}` })}`, SSE) : send('', SSE, 204),
  )
  await store.dispatch(notifications()).unwrap()
  expect(store.getState().map((message) => message.data.text)).toEqual(['0', '1'])
})
