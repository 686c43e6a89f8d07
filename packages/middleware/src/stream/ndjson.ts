import { EXCERPT_LENGTH, MAX_PARSED_BYTES } from '../http/limits'
import { failed, type Failed, type ResponseOptions } from '../http/outcome'
import { createLineSplitter } from './lines'
import type { Parser } from './parser'

/** Each line is a JSON value. Blank lines are keep-alives, and the last line needs no line end. */
export function createNdjsonParser({
  maxBytes = MAX_PARSED_BYTES,
  parseJson = JSON.parse,
}: ResponseOptions): Parser {
  let messages: unknown[] = []

  function onLine(line: string): Failed | undefined {
    try {
      if (line.trim()) messages.push(parseJson(line))
      return undefined
    } catch {
      const body = line.slice(0, EXCERPT_LENGTH)
      return failed('parse', { reason: 'a line of the stream is invalid JSON', body })
    }
  }
  const split = createLineSplitter(maxBytes, onLine)

  return (text, isLast) => {
    messages = []
    const failure = split(isLast ? `${text}\n` : text)
    return { messages, failure }
  }
}
