/*
 * Server-sent events, by https://html.spec.whatwg.org/multipage/server-sent-events.html.
 * eventsource-parser reads the fields. What it leaves to its caller is here: ids that persist after
 * their event, a CR that ends a piece, and the size of a message in bytes.
 */
import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { MAX_PARSED_BYTES } from '../http/limits'
import type { Failed, ResponseOptions } from '../http/outcome'
import { createLineSplitter, tooLarge } from './lines'
import type { Parser } from './parser'

/** A message of an `sse` stream. */
export interface ServerSentEvent<Data = unknown> {
  /** The name that the server gave it, or else `message`. */
  event: string
  /** The last id that the server has sent, with this message or before it. Empty if there is none. */
  id: string
  /** Parsed if it is JSON, unless `responseType` is `text`. */
  data: Data
}

/**
 * The parser is silent about a block that has an id and no data. So each block gets one more data
 * line, which is empty: its data is then the standard's buffer, with an LF after each real line.
 */
const END_OF_BLOCK = 'data:\n\n'

/** Avoids the cost of an exception for plain text. */
const MAY_BE_JSON = /^\s*([[{"\d-]|(true|false|null)\s*$)/

export function createSseParser(options: ResponseOptions, resumedFrom: string): Parser {
  const { maxBytes = MAX_PARSED_BYTES } = options
  let messages: ServerSentEvent[] = []
  let lastEventId = resumedFrom
  let reconnectionTime: number | undefined
  let blockBytes = 0

  const fields = createParser({
    onEvent({ event = 'message', id = lastEventId, data }: EventSourceMessage) {
      lastEventId = id
      if (data) messages.push({ event, id, data: parseData(data.slice(0, -1), options) })
    },
    onRetry(milliseconds) {
      reconnectionTime = milliseconds
    },
  })

  function onLine(line: string, bytes: number): Failed | undefined {
    // Comments keep a connection alive, so any number of them may stand between two messages.
    if (line.startsWith(':')) return undefined
    blockBytes = line ? blockBytes + bytes : 0
    if (blockBytes > maxBytes) return tooLarge(maxBytes)
    fields.feed(line ? `${line}\n` : END_OF_BLOCK)
    return undefined
  }
  const split = createLineSplitter(maxBytes, onLine)
  const withLineFeeds = createLineEndUnifier()

  return (text) => {
    messages = []
    const failure = split(withLineFeeds(text))
    return { messages, failure, lastEventId, reconnectionTime }
  }
}

/** Turns CR and CRLF into LF. A CR ends its line at once, and the next piece may bring its LF. */
function createLineEndUnifier(): (text: string) => string {
  let followsCr = false
  return (text) => {
    const rest = followsCr && text.startsWith('\n') ? text.slice(1) : text
    if (text) followsCr = text.endsWith('\r')
    return rest.replace(/\r\n?/g, '\n')
  }
}

function parseData(text: string, { responseType, parseJson }: ResponseOptions): unknown {
  if (responseType === 'text' || !(parseJson || MAY_BE_JSON.test(text))) return text
  try {
    return (parseJson ?? JSON.parse)(text)
  } catch {
    return text
  }
}
