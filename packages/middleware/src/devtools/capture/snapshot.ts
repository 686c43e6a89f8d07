import { hasRequest } from '../../actions/request-action'
import { isDate, isMap, isObject, isSet, tagOf } from '../../values/kinds'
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

/** In characters. */
export const BODY_BUDGET = 32_000
const MAX_DEPTH = 32
/** What a value costs beside its text, so that many tiny values use up the budget too. */
const OVERHEAD = 4
/** Text is searched this far past the cut, so that no secret is left as an unrecognised half. */
const LOOKAHEAD = 4096

export interface Snapshot {
  /** Plain JSON data, which shares nothing with the original. */
  value: unknown
  isShortened: boolean
  hasBigint: boolean
}

/**
 * Copies a value without its secrets. It stops reading after about `budget` characters.
 * A bigint becomes its digits, after `bigintMark`.
 */
export function snapshot(
  value: unknown,
  secrets: Secrets,
  budget: number,
  bigintMark = '',
): Snapshot {
  const { learnt } = secrets
  const first = copyWithin(value, secrets, budget, bigintMark)
  // A secret that was learnt on the way may also stand earlier, under a harmless name.
  return secrets.learnt === learnt ? first : copyWithin(value, secrets, budget, bigintMark)
}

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

const isSensitiveAction = (value: unknown): boolean =>
  hasRequest(value) && Boolean(value.meta.request.sensitive)

function copyWithin(root: unknown, secrets: Secrets, budget: number, bigintMark: string): Snapshot {
  const parents = new Set<unknown>()
  let left = budget
  let isShortened = false
  let hasBigint = false

  function leftOut(what: string): string {
    isShortened = true
    return `[${what}]`
  }

  function copyText(text: string): string {
    const room = Math.max(left, 100)
    const clean = secrets.scrub(text.slice(0, room + LOOKAHEAD))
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
    if (items.length < list.length) items.push(leftOut(`${list.length - items.length} more items`))
    return items
  }

  function copyFields(names: string[], read: (name: string) => unknown): object {
    const fields: [string, unknown][] = []
    for (const [index, name] of names.entries()) {
      if (left <= 0) {
        fields.push(['…', leftOut(`${names.length - index} more fields`)])
        break
      }
      const value = read(name)
      if (value === undefined) continue
      secrets.learn(name, value)
      const isSecret = value !== null && typeof value !== 'boolean' && secrets.isSecretName(name)
      fields.push([copyText(name), isSecret ? REDACTED : copy(value)])
    }
    return Object.fromEntries(fields)
  }

  function copyObject(value: Record<string, unknown>): unknown {
    if (Array.isArray(value)) return copyList(value)
    // Commands such as `watchRequest` carry a request action.
    if (isSensitiveAction(value)) return { type: copy(value.type), payload: REDACTED }
    if (isDate(value)) return value.toJSON()
    if (isSet(value)) return copyList([...value])
    if (isUrl(value)) return copyText(String(value))
    if (tagOf(value).endsWith('Error'))
      return copyFields(['name', 'message', ...Object.keys(value)], (name) => value[name])
    const entries = entriesOf(value)
    if (entries) {
      const named = new Map(Array.from(entries, ([name, item]) => [String(name), item]))
      return copyFields([...named.keys()], (name) => named.get(name))
    }
    return describeBinary(value) ?? copyFields(Object.keys(value), (name) => value[name])
  }

  function copy(value: unknown): unknown {
    left -= OVERHEAD
    if (typeof value === 'string') return copyText(value)
    if (typeof value === 'function') return '[function]'
    if (secrets.isRemembered(value)) return REDACTED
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
  return { value, isShortened, hasBigint }
}
