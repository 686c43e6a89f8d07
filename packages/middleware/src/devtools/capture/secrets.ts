/*
 * A secret is known by its name, and from then on by its value too: the token of a header is also
 * hidden where it turns up as an argument, in a path, or quoted in an error message.
 */
export const REDACTED = '[redacted]'

const CREDENTIAL_NAME =
  /token|secret|passw|passphrase|credential|authoriz|cookie|signature|session.?id|(api|access|private|auth).?key|(^|[\W_])(auth|pass|pwd|pin|otp|jwt|sig|cvv|cvc)\]?$/i
/** Hidden too, but too often harmless (`sortKey`) for its value to be hunted elsewhere. */
const KEY_NAME = /(^|[\W_])(key|Key|KEY)\]?$|[a-z]Key\]?$/

const URL_USER = /\/\/[^/@\s]+@/g
const AUTH_SCHEME = /\b(Bearer|Basic) [\w.~+/=-]{8,}/g
const JWT = /\beyJ[\w-]{8,}\.[\w-]+\.[\w-]*/g
const QUERY_PAIR = /(^|[?&#;\s])([\w.[\]%-]{1,100})=([^&#\s?]*)/g
const JSON_PAIR = /"([^"\\\n]{1,100})"(\s*:\s*)("(?:[^"\\]|\\.)*"?|[\d.]+)/g
/** Each pattern above needs one of these, and most text has none. */
const MAY_MATCH = /[@="]|Bearer |Basic |eyJ/

const MIN_LENGTH = 6
const MAX_LENGTH = 4096
const MAX_REMEMBERED = 64

export interface Secrets {
  isSecretName(name: string): boolean
  /** Remembers the value, if the name marks it as a credential. */
  learn(name: string, value: unknown): void
  /** Grows whenever a new value is learnt. */
  readonly learnt: number
  scrub(text: string): string
}

export function createSecrets(extraNames: readonly (string | RegExp)[]): Secrets {
  const values = new Set<string>()
  let learnt = 0

  const isCredential = (name: string): boolean =>
    CREDENTIAL_NAME.test(name) ||
    extraNames.some((extra) =>
      typeof extra === 'string'
        ? extra.toLowerCase() === name.toLowerCase()
        : name.search(extra) >= 0,
    )
  const isSecretName = (name: string): boolean => isCredential(name) || KEY_NAME.test(name)

  function learn(name: string, value: unknown): void {
    if (typeof value !== 'string' || value.length > MAX_LENGTH || !isCredential(name)) return
    const bare = value.replace(/^(Bearer|Basic|Token) /i, '')
    if (bare.length < MIN_LENGTH || bare === REDACTED || /^(bearer|undefined)$/i.test(bare)) return
    for (const spelling of [bare, safely(encodeURIComponent, bare)]) {
      // Deleted first, so that a value in use counts as the newest.
      if (!values.delete(spelling)) learnt++
      values.add(spelling)
    }
    for (const oldest of values) if (values.size > MAX_REMEMBERED) values.delete(oldest)
  }

  function scrub(text: string): string {
    let clean = MAY_MATCH.test(text) ? scrubPatterns(text) : text
    if (clean.length < MIN_LENGTH) return clean
    for (const value of values) clean = clean.replaceAll(value, REDACTED)
    return clean
  }

  function scrubPatterns(text: string): string {
    return text
      .replace(URL_USER, '//')
      .replace(AUTH_SCHEME, `$1 ${REDACTED}`)
      .replace(JWT, REDACTED)
      .replace(QUERY_PAIR, (pair, start: string, name: string, value: string) => {
        const plainName = safely(decodeURIComponent, name)
        const plainValue = safely(decodeURIComponent, value)
        learn(plainName, plainValue)
        // A value may itself be an encoded URL or JSON text.
        const hidesOne = plainValue !== value && scrub(plainValue) !== plainValue
        return isSecretName(plainName) || hidesOne ? `${start}${name}=${REDACTED}` : pair
      })
      .replace(JSON_PAIR, (pair, name: string, colon: string) =>
        isSecretName(name) ? `"${name}"${colon}"${REDACTED}"` : pair,
      )
  }

  return {
    isSecretName,
    learn,
    scrub,
    get learnt() {
      return learnt
    },
  }
}

/** Both URI functions throw on malformed text. */
function safely(convert: (text: string) => string, text: string): string {
  try {
    return convert(text)
  } catch {
    return text
  }
}
