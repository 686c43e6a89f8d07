/* Turns the server's data into items. An error thrown here becomes an `invalid` failure. */
import { hasOwn, isRecord, isUnsafeInteger } from '../../values/kinds'
import { shareStructure } from '../../values/structural-sharing'
import { definedFields } from './change'
import { problemWithId } from './ids'
import type { Fields } from './items'

/** A write, both as the app gave it (`fields`) and as it was sent (`body`). */
export interface Written {
  isNew: boolean
  fields: Fields
  body: unknown
}

export interface ResponseReader {
  item(data: unknown): Fields
  list(data: unknown): Fields[]
  /** `null` if the response holds no item, as an empty one or `{ ok: true }` does not. */
  written(data: unknown, write: Written): Fields | null
}

const isEqual = (a: unknown, b: unknown): boolean => Object.is(shareStructure(a, b), a)

export function createResponseReader(
  idKey: string,
  fromServer: (raw: unknown) => unknown,
): ResponseReader {
  function identified(item: unknown): Fields | null {
    if (!isRecord(item) || item[idKey] === undefined || item[idKey] === null) return null
    if (isUnsafeInteger(item[idKey])) throw new Error(problemWithId(item[idKey]))
    return item
  }

  function convert(raw: Fields): Fields | null {
    // `fromServer` may turn the rounded number into a string, which would look valid.
    if (isUnsafeInteger(raw[idKey])) throw new Error(problemWithId(raw[idKey]))
    return identified(fromServer(raw))
  }

  function item(data: unknown): Fields {
    const converted = isRecord(data) ? convert(data) : null
    if (!converted) throw new Error(`an item has no "${idKey}"; set idKey or transform`)
    return converted
  }

  function list(data: unknown): Fields[] {
    if (!Array.isArray(data))
      throw new Error('the response is no array; set transform in requests.list')
    return data.map(item)
  }

  /** Without an id, the values must match too: `{ status: 'ok' }` does not echo `{ status: 'paid' }`. */
  function isEcho(raw: Fields, { fields, body }: Written): boolean {
    const sent = [fields, body].flatMap((part) => Object.entries(definedFields(part)))
    return sent.some(
      ([name, value]) =>
        name !== idKey && hasOwn(raw, name) && (hasOwn(raw, idKey) || isEqual(raw[name], value)),
    )
  }

  /** `fromServer` is written for items, and need not cope with anything else. */
  function tryFromServer(raw: Fields): Fields | undefined {
    try {
      return definedFields(fromServer(raw))
    } catch {
      return undefined
    }
  }

  /** Such a response may still give an id or a time, but `fromServer` makes up defaults for the rest. */
  function readAcknowledgement(raw: Fields, { isNew, fields }: Written): Fields | null {
    if (isUnsafeInteger(raw[idKey])) throw new Error(problemWithId(raw[idKey]))
    const converted = tryFromServer(raw)
    if (!converted) return isNew ? identified({ [idKey]: raw[idKey] }) : null
    const blank = tryFromServer({}) ?? {}
    const isFromServer = (name: string): boolean =>
      hasOwn(raw, name) || !isEqual(blank[name], converted[name])
    // A new item has no value that a default could overwrite, other than those that were sent.
    const isDefault = (name: string): boolean => isNew && name !== idKey && !hasOwn(fields, name)
    const kept = Object.entries(converted).filter(([name]) => isFromServer(name) || isDefault(name))
    return identified(Object.fromEntries(kept))
  }

  function written(data: unknown, write: Written): Fields | null {
    if (!isRecord(data)) return null
    return isEcho(data, write) ? convert(data) : readAcknowledgement(data, write)
  }

  return { item, list, written }
}
