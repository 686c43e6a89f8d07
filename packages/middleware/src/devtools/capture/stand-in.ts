import { isDate, isObject, isString } from '../../values/kinds'
import { REDACTED } from './secret-patterns'

const MAX_VALUES = 1000
const MAX_DEPTH = 16
const IDENTIFIER = /^[a-z_$][a-z_$-]{0,39}\d?$/i

/** Whether a key looks like the name of a field, and not like data such as an id or an address. */
export const isFieldName = (key: string): boolean => IDENTIFIER.test(key)

/**
 * A value of the same shape that tells nothing else: each string is `[redacted]`, each number 0
 * and each boolean false. Keys that are not safe to show are numbered.
 */
export function standInFor(root: unknown, isSafeKey: (key: string) => boolean): unknown {
  let left = MAX_VALUES

  function replace(value: unknown, depth: number): unknown {
    left--
    if (isString(value)) return REDACTED
    if (typeof value === 'number' || typeof value === 'bigint') return 0
    if (typeof value === 'boolean') return false
    if (isDate(value)) return new Date(0).toJSON()
    if (!isObject(value)) return value === null ? null : undefined
    const hasRoom = left > 0 && depth < MAX_DEPTH && !ArrayBuffer.isView(value)
    const entries = hasRoom ? Object.entries(value).slice(0, left) : []
    if (Array.isArray(value)) return entries.map(([, item]) => replace(item, depth + 1))
    return Object.fromEntries(
      entries.map(([key, item], index) => [
        isFieldName(key) && isSafeKey(key) ? key : `field${index + 1}`,
        replace(item, depth + 1),
      ]),
    )
  }

  return replace(root, 0)
}
