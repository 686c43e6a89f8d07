import { hasRequest } from '../../actions/request-action'
import { isDate, isMap, isObject, isSet, isString, tagOf } from '../../values/kinds'
import {
  isBlob,
  isBytes,
  isFormData,
  isHeaders,
  isSearchParams,
  isStream,
} from '../../values/web-classes'
import { formEntries } from './form-entries'
import { REDACTED } from './secret-patterns'
import type { Secrets } from './secrets'
import { standInFor } from './stand-in'

/** In characters. */
export const BODY_BUDGET = 32_000
const MAX_DEPTH = 32
/** What a value costs beside its characters, so that many tiny values use up the budget too. */
const OVERHEAD = 4
/** A string is searched this far past the cut, so that no secret is left as an unrecognised half. */
const LOOKAHEAD = 4096

export interface Snapshot {
  /** Plain JSON data, which shares nothing with the original. */
  value: unknown
  isShortened: boolean
  /** Whether a placeholder stands where something other than a string was. */
  hasLostShape: boolean
  /** Whether a name like `key` was hidden, whose values may tell the app's items apart. */
  hasHiddenKeys: boolean
  hasBigint: boolean
}

export interface SnapshotOptions {
  /** Reading stops after about this many characters. */
  budget: number
  /** A bigint becomes its digits, after this. */
  bigintMark?: string
  /** For code to run on: secrets become stand-ins of their type, and cuts leave no marker. */
  keepsShape?: boolean
  /** False for a value whose secrets have been learnt before. */
  learns?: boolean
}

/** Copies a value without its secrets. */
export function snapshot(value: unknown, secrets: Secrets, options: SnapshotOptions): Snapshot {
  const { learnt } = secrets
  const first = copyWithin(value, secrets, options)
  // A secret that was learnt on the way may also stand earlier, under a harmless name.
  return secrets.learnt === learnt ? first : copyWithin(value, secrets, options)
}

/** Whether a field is hidden because of its name. `null` and booleans give nothing away. */
export const isSecretField = (secrets: Secrets, name: string, value: unknown): boolean =>
  value != null && typeof value !== 'boolean' && secrets.isSecretName(name)

/** Says what a body or file is, in place of its contents. */
export function describeBinary(value: unknown): string | undefined {
  if (isBytes(value)) return `[${tagOf(value)}, ${value.byteLength} bytes]`
  if (isBlob(value)) return `[${'name' in value ? 'File' : 'Blob'}, ${value.size} bytes]`
  if (isStream(value)) return tagOf(value) === 'Object' ? '[stream]' : `[${tagOf(value)}]`
  return undefined
}

/** The entries of a collection that has names for its values. */
function entriesOf(value: unknown): Iterable<[unknown, unknown]> | undefined {
  if (isFormData(value)) return formEntries(value)
  return isMap(value) || isHeaders(value) || isSearchParams(value) ? value : undefined
}

/** React Native's `URL` has no tag, and throws when most of its fields are read. */
const isUrl = (value: object): boolean => 'href' in value && 'searchParams' in value

export const isSensitiveAction = (value: unknown): boolean =>
  hasRequest(value) && Boolean(value.meta.request.sensitive)

function copyWithin(root: unknown, secrets: Secrets, options: SnapshotOptions): Snapshot {
  const { budget, bigintMark = '', keepsShape = false, learns = true } = options
  /** To keep its shape, the last object is finished although the budget is used up. */
  const overdraft = keepsShape ? budget : 0
  const parents = new Set<unknown>()
  let left = budget
  let isShortened = false
  let hasLostShape = false
  let hasHiddenKeys = false
  let hasBigint = false

  function leftOut(what: string): string {
    isShortened = hasLostShape = true
    return `[${what}]`
  }

  function hide(value: unknown): unknown {
    hasLostShape ||= !isString(value)
    return keepsShape ? standInFor(value, (key) => secrets.scrub(key) === key) : REDACTED
  }

  function hideKey(key: string): string {
    hasHiddenKeys = true
    return keepsShape ? `${REDACTED}-${secrets.numberOf(key)}` : REDACTED
  }

  function copyText(text: string, isRevealed = false): string {
    const room = Math.max(left, 100)
    const searched = text.slice(0, room + LOOKAHEAD)
    if (learns) secrets.learnFromText(searched)
    const clean = isRevealed ? searched : secrets.scrub(searched)
    const kept =
      text.length > room
        ? clean.slice(0, room) + leftOut(`${text.length - room} more characters`)
        : clean
    left -= kept.length
    // A slice keeps the whole of its source in memory; a joined string is a new one.
    return ` ${kept}`.slice(1)
  }

  function copyList(list: readonly unknown[]): unknown[] {
    const items: unknown[] = []
    while (items.length < list.length && left > 0) items.push(copy(list[items.length]))
    if (items.length === list.length) return items
    const marker = leftOut(`${list.length - items.length} more items`)
    return keepsShape ? items : [...items, marker]
  }

  function copyFields(owner: Record<string, unknown>, names = Object.keys(owner)): object {
    const fields: [string, unknown][] = []
    for (const [index, name] of names.entries()) {
      if (left <= -overdraft) {
        const marker = leftOut(`${names.length - index} more fields`)
        if (!keepsShape) fields.push(['…', marker])
        break
      }
      const value = owner[name]
      if (value !== undefined)
        fields.push([copyText(name), copyField(secrets.nameOfField(owner, name), value)])
    }
    return Object.fromEntries(fields)
  }

  function copyField(name: string, value: unknown): unknown {
    if (learns) secrets.learn(name, value)
    if (isSecretField(secrets, name, value))
      return isString(value) && !secrets.isCredentialName(name) ? hideKey(value) : hide(value)
    return isString(value) && secrets.isRevealed(name) ? copyText(value, true) : copy(value)
  }

  function copyObject(value: Record<string, unknown>): unknown {
    if (Array.isArray(value)) return copyList(value)
    // Commands such as `watchRequest` carry a request action.
    if (isSensitiveAction(value)) return { type: copy(value.type), payload: REDACTED }
    if (isDate(value)) return value.toJSON()
    if (isSet(value)) return copyList([...value])
    if (isUrl(value)) return copyText(String(value))
    if (tagOf(value).endsWith('Error'))
      return copyFields(value, ['name', 'message', ...Object.keys(value)])
    const entries = entriesOf(value)
    if (entries)
      return copyFields(
        Object.fromEntries(Array.from(entries, ([name, item]) => [String(name), item])),
      )
    return describeBinary(value) ?? copyFields(value)
  }

  function copy(value: unknown): unknown {
    left -= OVERHEAD
    if (isString(value)) return copyText(value)
    if (typeof value === 'function') return '[function]'
    if (secrets.isRemembered(value)) return hide(value)
    if (typeof value === 'symbol') return String(value)
    if (typeof value === 'bigint') {
      hasBigint = true
      return `${bigintMark}${value}`
    }
    if (!isObject(value)) return value
    if (parents.has(value)) return '[circular]'
    if (parents.size >= MAX_DEPTH) return leftOut('nested too deep')
    parents.add(value)
    try {
      return copyObject(value)
    } catch {
      return leftOut('unreadable')
    } finally {
      parents.delete(value)
    }
  }

  const value = copy(root)
  return { value, isShortened, hasLostShape, hasHiddenKeys, hasBigint }
}
