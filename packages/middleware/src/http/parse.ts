import { decode } from './decode'
import { isString } from '../values/kinds'

/** How to read a reply. */
export type ResponseType = 'auto' | 'json' | 'text' | 'blob' | 'arrayBuffer'

/** The parsed value; or the text, and why an OK reply with this body is a `parse` failure. */
export type Parsed = [data: unknown, problem?: string]

const HTML_DOCUMENT = /^\s*(<[!?][^>]*>\s*)*<(!doctype )?html\b/i
const WRONG_CHARSET = 'unknown encoding; set charset or responseType'

export function parseBody(
  body: Uint8Array | string,
  contentType: string,
  responseType?: ResponseType,
  charset?: string,
): Parsed {
  const toText = (fatal: boolean): string =>
    isString(body) ? body : decode(body, contentType, charset, fatal)
  let text: string
  try {
    text = toText(!charset)
  } catch {
    return [toText(false), WRONG_CHARSET]
  }
  // Unmarked UTF-16 and UTF-32 pass as valid, with a NUL among the first characters.
  if (!charset && /^.?\0/.test(text)) return [text, WRONG_CHARSET]
  if (responseType === 'text') return [text]
  if (!text) return [null]

  const mustBeJson = responseType === 'json' || /[/+]json *(;|$)/i.test(contentType)
  try {
    if (mustBeJson || /^\s*[[{]/.test(text)) return [JSON.parse(text)]
  } catch {
    // Text may start with a bracket and still be just text.
  }
  if (HTML_DOCUMENT.test(text)) return [text, 'got an HTML page']
  return mustBeJson ? [text, 'invalid JSON'] : [text]
}
