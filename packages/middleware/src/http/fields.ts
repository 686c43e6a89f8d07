/* Turns an object into the flat list of names and strings that a query or a form holds. */
import { hasOwn, isDate, isFunction, isObject, isPlainObject, tagOf } from '../values/kinds'
import { isBlob, isFormData, isHeaders, isSearchParams } from '../values/web-classes'
import { unsendable } from './unsendable'

type Option = 'path' | 'params' | 'body'

export interface Field {
  /** Such as `filter[tag]`. */
  name: string
  value: unknown
}

/** Whether all of an object's data is in its own fields, unlike that of a `Map`, file or `Promise`. */
export function showsItsData(value: object): boolean {
  if (Array.isArray(value) || isPlainObject(value)) return true
  if (isBlob(value) || isSearchParams(value) || isFormData(value) || isHeaders(value)) return false
  if (value instanceof Error || ArrayBuffer.isView(value)) return false
  return Object.keys(value).length > 0 || (tagOf(value) === 'Object' && !hasGetters(value))
}

function hasGetters(instance: object): boolean {
  const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(instance))
  return Object.values(members).some((member) => member.get)
}

/** What to call a value in a message. */
export function nameKindOf(value: unknown): string {
  if (!isObject(value)) return `a ${typeof value}`
  return `an instance of ${value.constructor?.name || tagOf(value)}`
}

/** Applies the value's `toJSON`, if it has one, as a date or a decimal does. */
export function simplify(value: unknown, option: Option, name: string): unknown {
  if (!isObject(value) || !isFunction(value.toJSON)) return value
  if (isDate(value) && Number.isNaN(value.getTime())) {
    const advice = process.env.NODE_ENV !== 'production' && 'check what the Date was made from'
    throw unsendable(option, name, 'Invalid time value', advice)
  }
  return value.toJSON()
}

/**
 * Nested objects use brackets. An array of plain values repeats its name, and any other is indexed.
 * `undefined` and `null` are left out.
 */
export function flatten(
  values: object,
  option: Option,
  isFile: (value: unknown) => boolean = isBlob,
): Field[] {
  const fields: Field[] = []
  const ancestors = new Set<unknown>([values])
  const isNested = (value: unknown): value is object =>
    isObject(value) && !isFile(value) && showsItsData(value)

  function add(name: string, given: unknown): void {
    const value = simplify(given, option, name)
    if (value === undefined || value === null) return
    if (!isNested(value)) return void fields.push({ name, value })
    if (ancestors.has(given)) throw unsendable(option, name, 'it is circular')

    ancestors.add(given)
    const repeats =
      Array.isArray(value) && !value.some((item) => isNested(simplify(item, option, name)))
    for (const [key, item] of Object.entries(value)) {
      if (!key || /[[\]]/.test(key)) {
        const advice = process.env.NODE_ENV !== 'production' && 'send it as JSON'
        throw unsendable(option, name, 'a nested name is empty or has a bracket', advice)
      }
      add(repeats ? name : `${name}[${key}]`, item)
    }
    ancestors.delete(given)
  }

  for (const [name, value] of Object.entries(values)) add(name, value)
  return fields
}

/** Throws for a value that a string cannot represent. */
export function toText({ name, value }: Field, option: Option): string {
  if (isObject(value) || isFunction(value) || typeof value === 'symbol') {
    const advice =
      process.env.NODE_ENV !== 'production' &&
      (isBlob(value) ? 'send files in a multipart/form-data body' : 'convert it first')
    throw unsendable(option, name, `${nameKindOf(value)} cannot be sent as text`, advice)
  }
  const text = String(value)
  // With the "u" flag, this matches only a surrogate that has lost its other half.
  if (/[\ud800-\udfff]/u.test(text + name)) {
    const advice = process.env.NODE_ENV !== 'production' && 'cut text between characters'
    throw unsendable(option, name, 'it holds half a character', advice)
  }
  return text
}

/** Encodes the values as a query string, or as a form-encoded body. */
export function urlEncode(values: object, option: Option): string {
  const pairs = flatten(values, option).map((field) => {
    const text = encodeURIComponent(toText(field, option))
    const name = encodeURIComponent(field.name)
    // Brackets that nesting added stay readable.
    return `${hasOwn(values, field.name) ? name : name.replace(/%5[BD]/g, decodeURIComponent)}=${text}`
  })
  return pairs.join('&')
}
