import { vi } from 'vitest'
import { streamPlugin } from '../../src/stream'
import { createTestStore, setUp } from '../support/store'

export const CONTENT_TYPES = {
  sse: 'text/event-stream',
  ndjson: 'application/x-ndjson',
  text: 'text/plain',
}

export const messagesIn = (actions) =>
  actions.filter(({ type }) => type.endsWith('_CHUNK')).flatMap(({ payload }) => payload)

/** A response whose body comes in exactly these pieces, which a socket would not promise. */
export function responseOf(pieces, type = CONTENT_TYPES.sse) {
  const source = pieces[Symbol.iterator]()
  const body = new ReadableStream({
    pull(controller) {
      const { done, value } = source.next()
      if (done) controller.close()
      else controller.enqueue(typeof value === 'string' ? Buffer.from(value) : value)
    },
  })
  return new Response(body, { headers: { 'content-type': type } })
}

/** Reads these pieces as a stream, to its end. */
export async function read(pieces, spec, type = CONTENT_TYPES[spec.stream]) {
  const store = createTestStore({
    fetch: async () => responseOf(pieces, type),
    plugins: [streamPlugin()],
  })
  const final = await store.send(spec)
  return { ...store, final, messages: messagesIn(store.actions) }
}

/** The bytes whole, cut in two at each place, and one by one with empty pieces between. */
export function everySplit(source) {
  const bytes = Buffer.from(source)
  const inTwo = Array.from(bytes, (_, at) => [bytes.subarray(0, at), bytes.subarray(at)])
  return [...inTwo, Array.from(bytes, (byte) => [Buffer.of(byte), Buffer.of()]).flat()]
}

/** A store with the plugin, and a loopback server that holds every response. */
export async function setUpStream(options = {}, reducer?) {
  const plugins = [streamPlugin(), ...(options.plugins ?? [])]
  const app = await setUp(undefined, { ...options, plugins }, reducer)
  const messages = () => messagesIn(app.actions)
  return {
    ...app,
    messages,
    data: () => messages().map(({ data }) => data),
    /** Resolves once this many messages have reached the store. */
    delivered: (count) =>
      vi.waitUntil(() => messages().length >= count, { interval: 2, timeout: 10_000 }),
    /** Answers a request with the head of a stream, and leaves its body to the test. */
    async open(index = 0, type = CONTENT_TYPES.sse) {
      const exchange = await app.server.received(index)
      const { response } = exchange
      response.writeHead(200, { 'content-type': type }).flushHeaders()
      return {
        ...exchange,
        write: (text) => response.write(text),
        end: (text?) => response.end(text),
        breakOff: () => response.destroy(),
      }
    },
  }
}
