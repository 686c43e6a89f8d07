import { isFunction, isObject } from '../values/kinds'
import { isHeaders } from '../values/web-classes'
import { nameKindOf } from './fields'
import { unsendable } from './unsendable'

type HeaderValue = string | number | null | undefined

/** Request headers. Names merge without regard to case; `undefined` or `null` removes one. */
export type HeaderValues = Record<string, HeaderValue> | Headers

export type MaybeHeaders = HeaderValues | null | undefined

/** The headers as a plain object with lower-case names. */
export function toHeaderRecord(source: MaybeHeaders): Record<string, HeaderValue> {
  const entries = isHeaders(source) ? Array.from(source) : Object.entries(source ?? {})
  return Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value]))
}

/** Later sources win. Throws for a header that HTTP cannot carry. */
export function mergeHeaders(sources: readonly MaybeHeaders[]): Headers {
  const merged = new Headers()
  for (const source of sources) {
    if (!source) continue
    const entries = Symbol.iterator in source ? source : Object.entries(source)
    for (const [name, value] of entries) setHeader(merged, name, value)
  }
  return merged
}

function setHeader(headers: Headers, name: string, value: HeaderValue): void {
  const text = String(value)
  const isUnprintable = isFunction(value) || (isObject(value) && text.startsWith('[object '))
  if (isUnprintable) throw unsendable('headers', name, `it is ${nameKindOf(value)}, not a string`)
  try {
    if (value === undefined || value === null) headers.delete(name)
    else headers.set(name, text)
  } catch {
    // The platform's own error quotes the value, which may be a credential.
    const advice = process.env.NODE_ENV !== 'production' && 'encode the value'
    throw unsendable(
      'headers',
      name,
      'HTTP takes a name without spaces, and one line of Latin-1',
      advice,
    )
  }
}

/** A response's headers as a plain object, which an action can hold. */
export function readHeaders(headers: Iterable<[string, unknown]>): Record<string, string> {
  const record: Record<string, string> = {}
  for (const [name, value] of headers) if (name !== 'set-cookie') record[name] = String(value)
  return record
}
