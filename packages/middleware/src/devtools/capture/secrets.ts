/*
 * A secret is known by its name, and from then on by its value too: the token of a header is also
 * hidden where it turns up as an argument, in a path, or quoted in an error message.
 */
import { isObject, isPlainObject, isString } from '../../values/kinds'
import { decodeLeniently, encodeLeniently } from '../url-parts'
import { createNameClassifier } from './secret-names'
import { hideCredentials, hideJsonFields, REDACTED } from './secret-patterns'

const QUERY_PAIR = /(^|[?&#;\s])([\w.[\]%-]{1,100})=([^&#\s?]*)/g
/** Each pattern needs one of these, and most text has none. */
const MAY_MATCH = /[@="]|Bearer |Basic |eyJ/
/** What stands under a credential's name without being one, as in `credentials: 'include'`. */
const NO_SECRET = /^(bearer|undefined|include|same-origin|\[redacted])$/i
/** The fields of a credential that are the credential itself, as in `password: { old, new }`. */
const INNER_NAME = /^(\d+|value|old|new|current|access|refresh)$/

const MIN_LENGTH = 6
const MAX_LENGTH = 4096
const MAX_REMEMBERED = 64
const MAX_DEPTH = 3
const MAX_WIDTH = 16

export interface Secrets {
  isSecretName(name: string): boolean
  /** Remembers the value, if the name marks it as a credential. */
  learn(name: string, value: unknown): void
  /** Remembers a value whatever its name: text by its content, an object by its identity. */
  remember(value: unknown): void
  /** Whether this very object or number was remembered. */
  isRemembered(value: unknown): boolean
  /** Grows whenever a new value is learnt. */
  readonly learnt: number
  scrub(text: string): string
}

export function createSecrets(extraNames: readonly (string | RegExp)[]): Secrets {
  const classify = createNameClassifier(extraNames)
  const texts = new Set<string>()
  const objects = new WeakSet<object>()
  let learnt = 0

  const isSecretName = (name: string): boolean => classify(name) !== 'plain'

  function learn(name: string, value: unknown, depth = 0): void {
    if (!isObject(value)) {
      if (classify(name) === 'credential') remember(value)
    } else if (depth < MAX_DEPTH && (depth > 0 || isSecretName(name))) {
      // What is hidden whole is never copied, so the credentials within it are looked for here.
      if (!Array.isArray(value) && !isPlainObject(value)) return
      for (const inner of Object.keys(value).slice(0, MAX_WIDTH))
        learn(INNER_NAME.test(inner) ? name : inner, Reflect.get(value, inner), depth + 1)
    }
  }

  function remember(value: unknown): void {
    if (isObject(value)) return void objects.add(value)
    if (!isString(value) && !isNumeric(value)) return
    const bare = String(value).replace(/^(Bearer|Basic|Token) /i, '')
    if (bare.length < MIN_LENGTH || bare.length > MAX_LENGTH || NO_SECRET.test(bare)) return
    for (const spelling of [bare, encodeLeniently(bare)]) {
      // Deleted first, so that a value in use counts as the newest.
      if (!texts.delete(spelling)) learnt++
      texts.add(spelling)
    }
    for (const oldest of texts) if (texts.size > MAX_REMEMBERED) texts.delete(oldest)
  }

  function scrub(text: string): string {
    let clean = MAY_MATCH.test(text)
      ? hideJsonFields(hideQueryValues(hideCredentials(text)), isSecretName)
      : text
    if (clean.length < MIN_LENGTH) return clean
    for (const secret of texts) clean = clean.replaceAll(secret, REDACTED)
    return clean
  }

  function hideQueryValues(text: string): string {
    return text.replace(QUERY_PAIR, (pair, start: string, name: string, value: string) => {
      const plainName = decodeLeniently(name)
      const plainValue = decodeLeniently(value)
      learn(plainName, plainValue)
      // A value may itself be an encoded URL or JSON text.
      const hidesOne = plainValue !== value && scrub(plainValue) !== plainValue
      return isSecretName(plainName) || hidesOne ? `${start}${name}=${REDACTED}` : pair
    })
  }

  return {
    isSecretName,
    learn,
    remember,
    isRemembered: (value) =>
      isObject(value) ? objects.has(value) : isNumeric(value) && texts.has(String(value)),
    scrub,
    get learnt() {
      return learnt
    },
  }
}

const isNumeric = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint'
