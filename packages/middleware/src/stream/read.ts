/* From a response to its outcome: bytes become text, text becomes messages, and those are delivered. */
import { mediaTypeOf } from '../http/media-types'
import { failed, type Outcome, type ReplyHead } from '../http/outcome'
import { isSuccessful } from '../http/statuses'
import { createNdjsonParser } from './ndjson'
import type { StreamSpec } from './options'
import type { Parser } from './parser'
import { openPieces } from './pieces'
import { createSseParser } from './sse'
import { completed, type Connection, type Stream } from './stream'

const NO_CONTENT = 204

/** Rejects only if the connection breaks. */
export async function readStream(
  stream: Stream,
  connection: Connection,
  readAsUsual: () => Promise<Outcome>,
): Promise<Outcome> {
  const { spec } = stream
  const { reply } = connection
  if (reply.status === NO_CONTENT) return spec.reconnect ? completed(reply) : atEnd(spec, reply)
  const problem = whyNotStream(spec, reply)
  if (problem === undefined) return readMessages(stream, connection)
  const outcome = await readAsUsual()
  return outcome.ok ? failed('parse', { reply, reason: problem, body: outcome.data }) : outcome
}

function whyNotStream(
  { stream, responseType, reconnect }: StreamSpec,
  { status, headers }: ReplyHead,
): string | undefined {
  // The standard reconnects only to a server that answered 200.
  const isAccepted = reconnect ? status === 200 : isSuccessful(status)
  if (!isAccepted) return `expected a stream, and got status ${status}`
  const type = mediaTypeOf(headers['content-type'])
  if (stream === 'sse' && type !== 'text/event-stream') {
    return `expected text/event-stream, and got ${type || 'no content type'}`
  }
  // The other formats have many content types, but an HTML page is a sign-in form or an app's fallback.
  return type === 'text/html' && responseType !== 'text' ? 'got an HTML page' : undefined
}

async function readMessages(stream: Stream, connection: Connection): Promise<Outcome> {
  const { request, spec } = stream
  const { reply, signal } = connection
  const parser = createParser(stream)
  const pieces = openPieces(connection, spec)
  stream.openCount++
  try {
    while (!signal.aborted) {
      request.restartTimeout()
      const piece = await pieces.next()
      if (signal.aborted) break
      if (!piece.ok) return { ...piece, reply }

      const { messages, failure, lastEventId, reconnectionTime } = parser(piece.text, piece.isLast)
      const ending = await stream.deliver(messages, connection)
      if (ending) return ending
      if (failure) return { ...failure, reply }
      stream.lastEventId = lastEventId ?? stream.lastEventId
      stream.reconnectionTime = reconnectionTime ?? stream.reconnectionTime
      if (piece.isLast) return atEnd(spec, reply)
    }
    return failed('aborted')
  } finally {
    pieces.close()
  }
}

function createParser({ spec, lastEventId }: Stream): Parser {
  if (spec.stream === 'sse') return createSseParser(spec, lastEventId)
  if (spec.stream === 'ndjson') return createNdjsonParser(spec)
  return (text) => ({ messages: text ? [text] : [] })
}

function atEnd({ until, reconnect }: StreamSpec, reply: ReplyHead): Outcome {
  if (reconnect) return failed('network', { reply, reason: 'the server closed the stream' })
  if (!until) return completed(reply)
  return failed('network', { reply, reason: 'the stream ended before a message met until' })
}
