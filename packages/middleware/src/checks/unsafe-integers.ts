import { isPlainObject, isUnsafeInteger } from '../values/kinds'

/** Beyond 64 bits, a number is a measure and no id. */
const isLikelyId = (value: unknown): boolean =>
  isUnsafeInteger(value) && Math.abs(Number(value)) <= 2 ** 64

/** Returns a function that warns once, of the first reply with a number that parsing has rounded. */
export function createUnsafeIntegerWarning(): (type: string, data: unknown) => void {
  let hasWarned = false
  return (type, data) => {
    if (hasWarned || !holdsUnsafeInteger(data)) return
    hasWarned = true
    console.warn(
      `${type}: the reply has a whole number beyond 2^53, which JSON.parse rounds. ` +
        'If it is an id, keep it exact with the parseJson option.',
    )
  }
}

function holdsUnsafeInteger(data: unknown): boolean {
  // A set walks what is added to it on the way, so no depth of nesting overflows the stack.
  const containers = new Set<object>([[data]])
  for (const container of containers) {
    for (const value of Object.values(container)) {
      if (isLikelyId(value)) return true
      if (Array.isArray(value) || isPlainObject(value)) containers.add(value)
    }
  }
  return false
}
