/*
 * A secret is recognised by its name, and from then on by its value too. So the token of a header
 * is also hidden where it appears as an argument, in a path, or in an error message.
 */
import { digest } from '../../values/digest'
import { isObject, isPlainObject, isString } from '../../values/kinds'
import { decodeLeniently, encodeLeniently } from '../url-parts'
import { createNameClassifier, listsField, type NameList } from './secret-names'
import { hideCredentials, hideJsonFields, REDACTED } from './secret-patterns'

const QUERY_PAIR = /(^|[?&#;\s])([\w.[\]%-]{1,100})=([^&#\s?]*)/g
/** Each pattern needs one of these, and most text has none. */
const MAY_MATCH = /[@="]|Bearer |Basic |eyJ/
/** Values that have a credential's name and are no secret, as in `credentials: 'include'`. */
const NO_SECRET = /^(bearer|undefined|include|same-origin|\[redacted])$/i
/** The fields of a credential that are the credential itself, as in `password: { old, new }`. */
const INNER_NAME = /^(\d+|value|old|new|current|access|refresh)$/

/** The name of a form's input, as opposed to a title such as "Cookies". */
const INPUT_NAME = /^[a-z][\w.[\]-]*$/

/** In a sentence, a shorter value after `name=` is taken for a number or a word. */
const MIN_LENGTH_IN_PROSE = 4
const MIN_LENGTH = 6
const MAX_LENGTH = 4096
const MAX_REMEMBERED = 64
const MAX_NUMBERED = 10_000
const MAX_DEPTH = 3
const MAX_WIDTH = 16

export interface Secrets {
  isSecretName(name: string): boolean
  /** Whether the `reveal` option exempts the name. */
  isRevealed(name: string): boolean
  /** Whether the name certainly belongs to a credential. */
  isCredentialName(name: string): boolean
  /** The name that decides on a field. In `{ name: 'password', value }`, it is `password` for `value`. */
  nameOfField(owner: Record<string, unknown>, field: string): string
  /** Remembers the value, if the name marks it as a credential. */
  learn(name: string, value: unknown): void
  /** Remembers the credentials in the query parameters of a string. */
  learnFromText(text: string): void
  /** Remembers a value whatever its name: a string by its content, an object by its identity. */
  remember(value: unknown): void
  /** Whether this very object or number was remembered. */
  isRemembered(value: unknown): boolean
  /** The same number for the same string, by which stand-ins stay equal or different. */
  numberOf(text: string): number
  /** Grows whenever a new string or number is remembered. */
  readonly learnt: number
  scrub(text: string): string
}

export interface SecretNames {
  redact: NameList
  reveal: NameList
}

export function createSecrets({ redact, reveal }: SecretNames): Secrets {
  const classify = createNameClassifier(redact, reveal)
  /** The most recently seen is last. */
  const texts = new Set<string>()
  /** A password that is being typed is remembered with its prefixes, which must not split it. */
  let longestFirst: string[] | undefined
  const objects = new WeakSet<object>()
  const numbers = new Map<string, number>()
  let lastNumber = 0
  let learnt = 0

  const isSecretName = (name: string): boolean => classify(name) !== 'plain'
  const isCredentialName = (name: string): boolean => classify(name) === 'credential'

  function nameOfField(owner: Record<string, unknown>, field: string): string {
    if (field !== 'value' || !isString(owner.value)) return field
    const names = [owner.name, owner.field, owner.key, owner.id].filter(isString)
    return names.find((name) => INPUT_NAME.test(name) && isCredentialName(name)) ?? field
  }

  function learn(name: string, value: unknown, depth = 0): void {
    if (!isObject(value)) {
      if (isCredentialName(name)) remember(value)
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
      if (!texts.delete(spelling)) {
        learnt++
        longestFirst = undefined
      }
      texts.add(spelling)
    }
    for (const oldest of texts) if (texts.size > MAX_REMEMBERED) texts.delete(oldest)
  }

  function numberOf(text: string): number {
    if (numbers.size >= MAX_NUMBERED) numbers.clear()
    const id = digest(text)
    if (!numbers.has(id)) numbers.set(id, ++lastNumber)
    return numbers.get(id)!
  }

  function scrub(text: string): string {
    let clean = MAY_MATCH.test(text)
      ? hideJsonFields(hideQueryValues(hideCredentials(text)), isSecretName)
      : text
    if (clean.length < MIN_LENGTH) return clean
    longestFirst ??= [...texts].sort((a, b) => b.length - a.length)
    for (const secret of longestFirst) clean = clean.replaceAll(secret, REDACTED)
    return clean
  }

  /** In a query every secret name counts. In a sentence, such as "Spare key=2", only a credential's. */
  function isSecretPair(text: string, separator: string, name: string, value: string): boolean {
    const isInProse = separator ? /\s/.test(separator) : /\s/.test(text)
    if (!isInProse) return isSecretName(name)
    return isCredentialName(name) && value.length >= MIN_LENGTH_IN_PROSE
  }

  function hideQueryValues(text: string): string {
    return text.replace(QUERY_PAIR, (pair, separator: string, name: string, value: string) => {
      const plainValue = decodeLeniently(value)
      const isSecret =
        isSecretPair(text, separator, decodeLeniently(name), value) ||
        // A value may itself be an encoded URL or JSON.
        (plainValue !== value && scrub(plainValue) !== plainValue)
      return isSecret ? `${separator}${name}=${REDACTED}` : pair
    })
  }

  function learnFromText(text: string): void {
    if (!text.includes('=')) return
    for (const [, , name = '', value = ''] of text.matchAll(QUERY_PAIR)) {
      const plainValue = decodeLeniently(value)
      learn(decodeLeniently(name), plainValue)
      if (plainValue !== value) learnFromText(plainValue)
    }
  }

  return {
    isSecretName,
    isRevealed: (name) => listsField(reveal, name) && !isSecretName(name),
    isCredentialName,
    nameOfField,
    learn,
    learnFromText,
    numberOf,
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
