/* Tests for JavaScript's built-in types. Each works across realms, such as iframes and jsdom. */

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** An object that is not an array. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value)

export const isString = (value: unknown): value is string => typeof value === 'string'

export const isFunction = (value: unknown): value is (...args: never[]) => unknown =>
  typeof value === 'function'

/** A value's `Symbol.toStringTag`, such as `Map`. It is `Object` for most classes of an app. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** An object literal, or one without a prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export const isDate = (value: unknown): value is Date => tagOf(value) === 'Date'

export const isMap = (value: unknown): value is Map<unknown, unknown> => tagOf(value) === 'Map'

export const isSet = (value: unknown): value is Set<unknown> => tagOf(value) === 'Set'

export const isArrayBuffer = (value: unknown): value is ArrayBuffer =>
  tagOf(value) === 'ArrayBuffer'

/** A whole number too large to be exact, as a 64-bit id is after `JSON.parse`. */
export const isUnsafeInteger = (value: unknown): boolean =>
  Number.isInteger(value) && !Number.isSafeInteger(value)

export const hasOwn = (object: object, name: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(object, name)
