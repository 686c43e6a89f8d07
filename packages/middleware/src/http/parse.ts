import { isString } from '../values/kinds'
import { decode } from './decode'
import { isJsonType, isSequenceType, mediaTypeOf } from './media-types'
import type { ResponseOptions } from './outcome'
import { withAdvice } from './unsendable'

/** The parsed data, or else the raw string and the reason why it could not be parsed. */
export type Parsed = { data: unknown; problem?: undefined } | { data: string; problem: string }

const HTML_DOCUMENT = /^\s*(<[!?][^>]*>\s*)*<(!doctype )?html\b/i
/** How far into a body `HTML_DOCUMENT` looks. It needs stack for each comment that it passes. */
const MAX_PROLOG_LENGTH = 2 ** 16

/** Whether it is a whole HTML page, and not a fragment. */
export const isHtmlDocument = (text: string): boolean =>
  HTML_DOCUMENT.test(text.slice(0, MAX_PROLOG_LENGTH))

export function parseBody(
  body: Uint8Array | string,
  contentType: string,
  options: ResponseOptions,
): Parsed {
  const { charset } = options
  const toText = (fatal: boolean): string =>
    isString(body) ? body : decode(body, contentType, { charset, fatal })
  let text: string
  try {
    text = toText(!charset)
  } catch {
    return wrongCharset(toText(false))
  }
  // Unmarked UTF-16 and UTF-32 pass as valid, with a NUL among the first characters.
  if (!charset && /^.?\0/.test(text)) return wrongCharset(text)
  return parseText(text, mediaTypeOf(contentType), options)
}

function wrongCharset(text: string): Parsed {
  const advice = process.env.NODE_ENV !== 'production' && 'set charset or responseType'
  return { data: text, problem: withAdvice('unknown encoding', advice) }
}

function parseText(
  text: string,
  type: string,
  { responseType, parseJson }: ResponseOptions,
): Parsed {
  if (responseType === 'text') return { data: text }
  if (responseType !== 'json' && isSequenceType(type)) return { data: text }
  const isStringExpected = responseType === 'string'
  if (!text) return { data: isStringExpected ? '' : null }

  const isJson = responseType === 'json' || isJsonType(type)
  // A bare string may look like a number or a boolean, and is then still a string.
  const shouldParse = isStringExpected
    ? isJson && /^\s*(["[{]|null\s*$)/.test(text)
    : isJson || /^\s*[[{]/.test(text)
  try {
    if (shouldParse) return { data: (parseJson ?? JSON.parse)(text) }
  } catch {
    // Text may start with a bracket and still be just text.
  }
  if (isHtmlDocument(text)) return { data: text, problem: 'got an HTML page' }
  if (!isJson || isStringExpected) return { data: text }
  return { data: text, problem: parseJson ? 'invalid JSON, says parseJson' : 'invalid JSON' }
}
