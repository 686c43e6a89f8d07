import { hasOwn, isDate, isPlainObject } from './kinds'

/** Deeper parts are not compared, so that no data can overflow the stack. */
const MAX_DEPTH = 200

type Container = Record<string, unknown>

/**
 * A value equal to `next`, in which every part that equals its counterpart in `previous` is that
 * counterpart. It compares arrays, plain objects and dates, and changes neither argument.
 */
export function shareStructure<Value>(previous: unknown, next: Value): Value {
  // Each part is visited once, also in data that refers to itself.
  const results = new Map<unknown, unknown>()

  function sharePart(before: unknown, after: unknown, depth: number): unknown {
    if (before === after || typeof after !== 'object') return after
    const areContainers = Array.isArray(after)
      ? Array.isArray(before)
      : isPlainObject(after) && isPlainObject(before)
    if (!areContainers) return areEqualDates(before, after) ? before : after
    if (depth > MAX_DEPTH) return after
    if (!results.has(after)) {
      results.set(after, after)
      results.set(after, shareFields(before as Container, after as Container, depth))
    }
    return results.get(after)
  }

  function shareFields(before: Container, after: Container, depth: number): Container {
    const names = Object.keys(after)
    let isEqual = names.length === Object.keys(before).length
    if (Array.isArray(after)) isEqual &&= before.length === after.length
    let copy: Container | undefined
    for (const name of names) {
      if (!hasOwn(before, name)) {
        isEqual = false
        continue
      }
      const part = sharePart(before[name], after[name], depth + 1)
      isEqual &&= Object.is(part, before[name])
      if (Object.is(part, after[name])) continue
      // The copy has this field as its own, so even one named `__proto__` is set as data.
      copy ??= shallowCopy(after)
      copy[name] = part
    }
    return isEqual ? before : (copy ?? after)
  }

  return sharePart(previous, next, 0) as Value
}

const areEqualDates = (a: unknown, b: unknown): boolean =>
  isDate(a) && isDate(b) && Object.is(a.getTime(), b.getTime())

/** Keeps the prototype, and a field named `__proto__` as data. */
export function shallowCopy(container: Container): Container {
  if (Array.isArray(container)) return Object.assign(container.slice(), container)
  return Object.setPrototypeOf({ ...container }, Object.getPrototypeOf(container))
}
