import { isDate, isFunction, isMap, isObject, isPlainObject, isSet, isString, tagOf } from './kinds'
import { randomId } from './random-id'
import { isBlob, isSearchParams } from './web-classes'

/** Returns the fingerprint of an object or function that is compared in a special way. */
export type StandIn = (value: object) => string | undefined

const references = /* @__PURE__ */ new WeakMap<object, string>()

/** A string that identifies this object and no other. */
export function referenceOf(value: object): string {
  const reference = references.get(value) ?? `#${randomId()}`
  references.set(value, reference)
  return reference
}

/**
 * A string that two values share exactly when they are equal. The order of fields does not count, nor
 * does a field that is `undefined`. Functions and files equal only themselves.
 *
 * There is none for a value that contains something opaque and mutable, such as a form.
 */
export function fingerprint(value: unknown, standIn?: StandIn): string | undefined {
  try {
    return describe(value, standIn)
  } catch {
    // It is opaque, circular, or nested too deep.
    return undefined
  }
}

const NEEDS_ESCAPE = /["\\]/

/** Most strings need no escaping, and testing for that costs a fraction of `JSON.stringify`. */
const quote = (text: string): string =>
  NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`

function describe(value: unknown, standIn?: StandIn): string {
  if (isString(value)) return quote(value)
  if (isFunction(value)) return standIn?.(value) ?? referenceOf(value)
  if (isObject(value)) return standIn?.(value) ?? describeObject(value, standIn)
  if (typeof value === 'symbol') throw new TypeError('Symbols cannot be compared as strings.')
  return typeof value === 'bigint' ? `${value}n` : String(value)
}

function describeObject(value: Record<string, unknown>, standIn?: StandIn): string {
  if (Array.isArray(value)) return describeItems(value, standIn)
  if (Object.getPrototypeOf(value) === Object.prototype) return describeFields(value, standIn)

  if (isDate(value)) return `Date(${value.getTime()})`
  if (isMap(value) || isSet(value)) {
    const members = Array.from<unknown, string>(value, (member) => describe(member, standIn))
    return `${tagOf(value)}(${members.sort()})`
  }
  if (isSearchParams(value)) return `Params(${sortQuery(value.toString())})`
  if (isBlob(value)) return referenceOf(value)
  if (isFunction(value.toJSON)) return `JSON(${describe(value.toJSON(), standIn)})`
  // A signal only ends its caller's wait.
  if (isFunction(value.addEventListener) && 'aborted' in value) return 'Signal'

  const showsItsData = Object.keys(value).length > 0 || isPlainObject(value)
  if (tagOf(value) === 'Object' && showsItsData) return describeFields(value, standIn)
  throw new TypeError('The value is opaque.')
}

function describeItems(items: readonly unknown[], standIn?: StandIn): string {
  let text = ''
  for (const item of items) text += (text && ',') + describe(item, standIn)
  return `[${text}]`
}

function describeFields(value: Record<string, unknown>, standIn?: StandIn): string {
  let text = '{'
  for (const name of Object.keys(value).sort()) {
    const field = value[name]
    if (field !== undefined) text += `${quote(name)}:${describe(field, standIn)},`
  }
  return `${text}}`
}

/** Sorts a query by name. The values of one name keep their order, and so does all of `a[][b]`. */
export function sortQuery(query: string): string {
  if (!query.includes('&') || /\[]|%5B%5D/i.test(query)) return query
  const nameOf = (pair: string): string => pair.replace(/=.*/, '')
  const pairs = query.split('&')
  const names = [...new Set(pairs.map(nameOf))].sort()
  const byName = new Map(names.map((name): [string, string[]] => [name, []]))
  for (const pair of pairs) byName.get(nameOf(pair))?.push(pair)
  return [...byName.values()].flat().join('&')
}
