/*
 * Converts a write's argument to JSON and back. A value that JSON lacks becomes `{ $: kind, value }`,
 * and a value that could not be restored exactly is refused. Users have this format on their disks,
 * so kinds may be added but never changed.
 */
import { nameKindOf } from '../../http/fields'
import { hasOwn, isArrayBuffer, isDate, isFunction, isMap, isObject } from '../../values/kinds'
import { isPlainObject, isSet, isString, tagOf } from '../../values/kinds'
import { isBlob, isFormData, isSearchParams } from '../../values/web-classes'
import { fromBase64, toBase64 } from './base64'

interface Tagged {
  $: string
  value?: unknown
  [detail: string]: unknown
}

export interface Snapshot {
  /** It is complete once `readFiles` has resolved. */
  json: unknown
  readFiles(): Promise<void>
}

/** Copies the argument as it is now. Throws for a value that cannot be stored, naming its path. */
export function snapshotArgument(argument: unknown): Snapshot {
  const files = new Map<Tagged, Blob>()
  const ancestors = new Set<unknown>()

  function encode(value: unknown, path: string): unknown {
    if (!isObject(value)) return encodePrimitive(value, path)
    if (ancestors.has(value)) throw new Error(`${path} contains itself`)
    ancestors.add(value)
    const json = encodeObject(value, path)
    ancestors.delete(value)
    return json
  }

  function encodeObject(value: object, path: string): unknown {
    const list = (items: Iterable<unknown>): unknown[] =>
      Array.from(items, (item, index) => encode(item, `${path}[${index}]`))

    if (Array.isArray(value)) return list(value)
    if (isPlainObject(value)) {
      const fields = mapFields(value, (field, name) => encode(field, `${path}.${name}`))
      return hasOwn(fields, '$') ? { $: 'Object', value: fields } : fields
    }
    if (isDate(value)) return { $: 'Date', value: encode(value.getTime(), path) }
    if (isMap(value) || isSet(value)) return { $: tagOf(value), value: list(value) }
    if (isSearchParams(value)) return { $: 'URLSearchParams', value: value.toString() }
    if (isArrayBuffer(value)) return { $: 'ArrayBuffer', value: toBase64(new Uint8Array(value)) }
    if (isUint8Array(value)) return { $: 'Uint8Array', value: toBase64(value) }
    // React Native's FormData and Blob do not expose their content.
    if (isFormData(value) && Symbol.iterator in value) return { $: 'FormData', value: list(value) }
    if (isBlob(value) && isFunction(value.arrayBuffer)) {
      const tagged = describeBlob(value)
      files.set(tagged, value)
      return tagged
    }
    throw new Error(`${path} is ${nameKindOf(value)}; pass plain data`)
  }

  return {
    json: encode(argument, 'arg'),
    async readFiles() {
      for (const [tagged, file] of files) {
        tagged.value = toBase64(new Uint8Array(await file.arrayBuffer()))
      }
    },
  }
}

function encodePrimitive(value: unknown, path: string): unknown {
  if (value === undefined) return { $: 'undefined' }
  if (typeof value === 'bigint') return { $: 'BigInt', value: String(value) }
  if (Object.is(value, -0)) return { $: 'Number', value: '-0' }
  if (typeof value === 'number' && !Number.isFinite(value)) {
    return { $: 'Number', value: String(value) }
  }
  if (isFunction(value) || typeof value === 'symbol') {
    throw new Error(`${path} is ${nameKindOf(value)}; pass plain data`)
  }
  return value
}

function describeBlob(blob: Blob): Tagged {
  const { type, name, lastModified }: Partial<File> = blob
  return isString(name) ? { $: 'File', type, name, lastModified } : { $: 'Blob', type }
}

/** Throws if the JSON was not made by `snapshotArgument`. */
export function restoreArgument(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(restoreArgument)
  if (!isObject(json)) return json
  return hasOwn(json, '$') ? restoreTagged(json) : mapFields(json, restoreArgument)
}

function restoreTagged({ $: kind, value, ...details }: Record<string, unknown>): unknown {
  if (kind === 'undefined') return undefined
  if (kind === 'Date') return new Date(Number(restoreArgument(value)))
  if (kind === 'Object' && isPlainObject(value)) return mapFields(value, restoreArgument)
  if (Array.isArray(value)) {
    // The constructors throw for items that are not pairs.
    const items = value.map(restoreArgument) as [string, string | Blob][]
    if (kind === 'Set') return new Set(items)
    if (kind === 'Map') return new Map(items)
    if (kind === 'FormData') return toFormData(items)
  }
  if (isString(value)) {
    if (kind === 'Number') return Number(value)
    if (kind === 'BigInt') return BigInt(value)
    if (kind === 'URLSearchParams') return new URLSearchParams(value)
    if (kind === 'Uint8Array') return fromBase64(value)
    if (kind === 'ArrayBuffer') return fromBase64(value).buffer
    if (kind === 'Blob') return new Blob([fromBase64(value)], details)
    if (kind === 'File') return new File([fromBase64(value)], String(details.name), details)
  }
  throw new Error('its argument holds a value of an unknown kind')
}

function toFormData(fields: [string, string | Blob][]): FormData {
  const form = new FormData()
  for (const [name, value] of fields) form.append(name, value)
  return form
}

const isUint8Array = (value: unknown): value is Uint8Array => tagOf(value) === 'Uint8Array'

/** Unlike an assignment, `fromEntries` treats `__proto__` as an ordinary field. */
const mapFields = (
  object: object,
  change: (value: unknown, name: string) => unknown,
): Record<string, unknown> =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]))
