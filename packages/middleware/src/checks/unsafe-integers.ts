import { isPlainObject, isUnsafeInteger } from '../values/kinds'

/** A number beyond 64 bits is a measurement, not an id. */
const isLikelyId = (value: unknown): boolean =>
  isUnsafeInteger(value) && Math.abs(Number(value)) <= 2 ** 64

/** Returns a function that warns once, about the first response in which parsing rounded a number. */
export function createUnsafeIntegerWarning(): (type: string, data: unknown) => void {
  let hasWarned = false
  return (type, data) => {
    if (hasWarned || !holdsUnsafeInteger(data)) return
    hasWarned = true
    console.warn(
      `${type}: the response has a whole number beyond 2^53, which JSON.parse rounds. ` +
        'If it is an id, keep it exact with the parseJson option.',
    )
  }
}

/**
 * `parseJson` may return circular data. Remembering every object would take more memory than a large
 * response itself, and remembering one in this many is enough to end every cycle.
 */
const REMEMBER_EVERY = 64

function holdsUnsafeInteger(data: unknown): boolean {
  const remembered = new Set<object>()
  // An explicit stack, so that no depth of nesting overflows the call stack.
  const stack: Iterator<unknown>[] = [[data].values()]
  let count = 0
  for (let siblings = stack.pop(); siblings; siblings = stack.pop()) {
    const { done, value } = siblings.next()
    if (done) continue
    if (isLikelyId(value)) return true
    stack.push(siblings)
    if (!(Array.isArray(value) || isPlainObject(value)) || remembered.has(value)) continue
    if (count++ % REMEMBER_EVERY === 0) remembered.add(value)
    stack.push((Array.isArray(value) ? value : Object.values(value)).values())
  }
  return false
}
