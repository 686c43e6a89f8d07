/* From a reply to its outcome: bytes become text, text becomes messages, and those are delivered. */
import { mediaTypeOf } from '../http/media-types'
import { failed, type Outcome, type ReplyHead } from '../http/outcome'
import { isSuccessful } from '../http/statuses'
import { createNdjsonParser } from './ndjson'
import type { StreamSpec } from './options'
import type { Parser } from './parser'
import { openPieces } from './pieces'
import { createSseParser } from './sse'
import type { Connection, Stream } from './stream'

const NO_CONTENT = 204

/** Rejects only if the connection breaks. */
export async function readStream(
  stream: Stream,
  connection: Connection,
  readAsUsual: () => Promise<Outcome>,
): Promise<Outcome> {
  const { reply } = connection
  if (reply.status === NO_CONTENT) return atEnd(stream.spec, reply)
  const problem = whyNoStream(stream.spec, reply)
  if (problem === undefined) return readMessages(stream, connection)
  const outcome = await readAsUsual()
  return outcome.ok ? failed('parse', { reply, reason: problem, body: outcome.data }) : outcome
}

function whyNoStream(
  { stream, responseType }: StreamSpec,
  { status, headers }: ReplyHead,
): string | undefined {
  if (!isSuccessful(status)) return `expected a stream, and got status ${status}`
  const type = mediaTypeOf(headers['content-type'])
  if (stream === 'sse' && type !== 'text/event-stream') {
    return `expected text/event-stream, and got ${type || 'no content type'}`
  }
  // Servers label the other formats in many ways, but a page is a sign-in form or an app's fallback.
  return type === 'text/html' && responseType !== 'text' ? 'got an HTML page' : undefined
}

async function readMessages(stream: Stream, connection: Connection): Promise<Outcome> {
  const { request, spec } = stream
  const { reply, signal } = connection
  const parser = createParser(stream)
  const pieces = openPieces(connection, spec)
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

const atEnd = ({ until }: StreamSpec, reply: ReplyHead): Outcome =>
  until
    ? failed('network', { reply, reason: 'the stream ended before a message met until' })
    : { ok: true, data: null, reply }
