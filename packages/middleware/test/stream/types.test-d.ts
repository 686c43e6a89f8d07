import { configureStore, createReducer } from '@reduxjs/toolkit'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { createRequestMiddleware, extendRequest } from '../../src'
import { defineStream, type ServerSentEvent, type StreamCreator } from '../../src/stream'

type Token = { text: string }
declare function messageOf<Message, Arg>(creator: StreamCreator<Message, Arg>): Message

const Token = z.object({ text: z.string() })
const url = '/x'

test('an event has unknown data, and the argument is inferred', () => {
  const chat = defineStream('CHAT', (prompt: string) => ({
    method: 'POST',
    url,
    body: { prompt },
    stream: 'sse',
    until: ({ data }) => data === '[DONE]',
  }))
  expectTypeOf(messageOf(chat)).toEqualTypeOf<ServerSentEvent<unknown>>()
  // @ts-expect-error It takes a string.
  chat(1)

  const store = configureStore({
    reducer: () => 0,
    middleware: (getDefault) => getDefault().prepend(createRequestMiddleware()),
  })
  expectTypeOf(store.dispatch(chat('Hi')).unwrap()).toEqualTypeOf<Promise<null>>()
  createReducer(0, (builder) =>
    builder.addCase(chat.chunk, (_, { payload, meta }) => {
      expectTypeOf(payload).toEqualTypeOf<ServerSentEvent[]>()
      expectTypeOf(meta.arg).toEqualTypeOf<string>()
    }),
  )
  expectTypeOf(extendRequest(chat, () => ({ timeout: 5 })).chunk).toEqualTypeOf(chat.chunk)
})

test('schema types the data', () => {
  const events = defineStream('X', () => ({
    url,
    stream: 'sse',
    schema: Token,
    until: ({ event }) => event === 'done',
  }))
  const lines = defineStream('X', () => ({ url, stream: 'ndjson', schema: Token }))
  expectTypeOf(messageOf(events)).toEqualTypeOf<ServerSentEvent<Token>>()
  expectTypeOf(messageOf(lines)).toEqualTypeOf<Token>()
})

test('transform types the data, and gets what schema lets through', () => {
  const events = defineStream('X', () => ({
    url,
    stream: 'sse',
    schema: Token,
    transform: ({ text }) => text.length,
  }))
  const lines = defineStream('X', () => ({
    url,
    stream: 'ndjson',
    schema: Token,
    transform: ({ text }) => text,
  }))
  const pieces = defineStream('X', () => ({
    url,
    stream: 'text',
    transform: (text) => text.length,
  }))
  expectTypeOf(messageOf(events)).toEqualTypeOf<ServerSentEvent<number>>()
  expectTypeOf(messageOf(lines)).toEqualTypeOf<string>()
  expectTypeOf(messageOf(pieces)).toEqualTypeOf<number>()
})

test('type arguments type the data in any format', () => {
  const events = defineStream<Token, number>('X', () => ({ url, stream: 'sse' }))
  const lines = defineStream<Token>('X', () => ({
    url,
    stream: 'ndjson',
    until: (token: Token) => token.text === '',
  }))
  expectTypeOf(messageOf(events)).toEqualTypeOf<ServerSentEvent<Token>>()
  expectTypeOf(messageOf(lines)).toEqualTypeOf<Token>()
})

test('until gets a message of its format', () => {
  const pieces = defineStream('X', () => ({
    url,
    stream: 'text',
    until: (text) => text.endsWith('.'),
  }))
  expectTypeOf(messageOf(pieces)).toEqualTypeOf<string>()
  defineStream('X', () => ({
    url,
    stream: 'ndjson',
    until: (value) => expectTypeOf(value).toEqualTypeOf<unknown>(),
  }))
})

test('so it does beside an argument whose type is given as a type argument', () => {
  defineStream<string, number, 'text'>('X', (id) => ({
    url: `/${id}`,
    stream: 'text',
    until: (text) => text.endsWith('.'),
  }))
  defineStream<Token, number>('X', (id) => ({
    url: `/${id}`,
    stream: 'sse',
    until: ({ event }) => event === 'done',
  }))
})

test('a stream needs a format that exists', () => {
  // @ts-expect-error No format.
  defineStream('X', () => ({ url }))
  // @ts-expect-error No such format.
  defineStream('X', () => ({ url, stream: 'websocket' }))
})

test('failWhen gets the unchecked message, and events and reconnect are for sse only', () => {
  const feed = defineStream('X', () => ({
    url,
    stream: 'sse',
    schema: Token,
    events: ['delta'],
    reconnect: true,
    failWhen: ({ data }: ServerSentEvent<{ error?: string }>) => data.error,
    until: ({ event }) => event === 'done',
    includeLast: true,
  }))
  expectTypeOf(messageOf(feed)).toEqualTypeOf<ServerSentEvent<Token>>()
  // @ts-expect-error Lines have no event names.
  defineStream('X', () => ({ url, stream: 'ndjson', events: ['delta'] }))
  // @ts-expect-error Only server-sent events reconnect.
  defineStream('X', () => ({ url, stream: 'text', reconnect: true }))
})

test('an annotated transform goes with callbacks that are not annotated', () => {
  const chat = defineStream('X', (prompt: string) => ({
    url,
    body: { prompt },
    stream: 'sse',
    failWhen: ({ event }) => event === 'error',
    until: (message) => message.event === 'done',
    transform: (delta: { text: string }) => delta.text.length,
  }))
  expectTypeOf(messageOf(chat)).toEqualTypeOf<ServerSentEvent<number>>()
  // @ts-expect-error It has to return the type argument.
  defineStream<Token>('X', () => ({ url, stream: 'sse', transform: () => 1 }))
})
