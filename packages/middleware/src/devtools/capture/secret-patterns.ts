/* Secrets that are recognised by their shape, inside any string. Prose that resembles one is kept. */

export const REDACTED = '[redacted]'

const URL_USER = /(^|:)\/\/[^/?#@\s"<>]+@/g
const BASIC = /\bBasic ([\w+/]{4,}={0,2})/g
const BEARER = /\bBearer ([\w.~+/=-]{8,})/g
const JWT = /\beyJ[\w-]{8,}\.[\w-]+\.[\w-]*/g
const JSON_NAME = /"([^"\\\n]{1,100})"\s*:\s*/g
const USER_AND_PASSWORD = /^[ -9;-\xff]*:[ -\xff]*$/
const PLAIN_WORDS = /^[A-Za-z][a-z]{0,14}([-/][A-Za-z][a-z]{0,14})?\.*$/

/** The user part of a URL, the credentials of `Basic` and `Bearer`, and JSON Web Tokens. */
export const hideCredentials = (text: string): string =>
  text
    .replace(URL_USER, '$1//')
    .replace(BASIC, (whole, word: string) =>
      isUserAndPassword(word) ? `Basic ${REDACTED}` : whole,
    )
    .replace(BEARER, (whole, word: string) =>
      PLAIN_WORDS.test(word) ? whole : `Bearer ${REDACTED}`,
    )
    .replace(JWT, REDACTED)

function isUserAndPassword(base64: string): boolean {
  if (base64.endsWith('=') && base64.length % 4 === 0) return true
  try {
    return USER_AND_PASSWORD.test(atob(base64)) && !PLAIN_WORDS.test(base64)
  } catch {
    return false
  }
}

/** The values of the secret fields of JSON text, which may be cut off or stand amid other text. */
export function hideJsonFields(text: string, isSecretName: (name: string) => boolean): string {
  let clean = ''
  let copied = 0
  for (const { 0: head, 1: name = '', index } of text.matchAll(JSON_NAME)) {
    if (index < copied || !isSecretName(name)) continue
    const start = index + head.length
    const end = endOfJsonValue(text, start)
    if (/^(true|false|null|)$/.test(text.slice(start, end))) continue
    clean += `${text.slice(copied, start)}"${REDACTED}"`
    copied = end
  }
  return clean + text.slice(copied)
}

function endOfJsonValue(text: string, start: number): number {
  const token = /"(?:[^"\\]|\\[^])*"?|[\w.+-]+|[^]/y
  token.lastIndex = start
  let depth = 0
  for (let found = token.exec(text); found; found = token.exec(text)) {
    if (found[0] === '[' || found[0] === '{') depth++
    if (found[0] === ']' || found[0] === '}') depth--
    if (depth <= 0) return token.lastIndex
  }
  return text.length
}
