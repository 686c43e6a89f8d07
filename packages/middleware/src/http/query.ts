import { isString } from '../values/kinds'
import { isSearchParams } from '../values/web-classes'
import { urlEncode } from './fields'

/** A query: an object, a `URLSearchParams`, or a string that is encoded already. */
export type Params = object | string

/** Turns an object of params into a query. */
export type EncodeParams = { encode(params: Record<string, unknown>): string }['encode']

/** Whether the params are a query already, which passes as is. */
export const isEncoded = (params: Params): params is string | URLSearchParams =>
  isString(params) || isSearchParams(params)

export function toQuery(params: Params, encodeParams?: EncodeParams): string {
  if (!isEncoded(params) && !encodeParams) return urlEncode(params, 'params')
  const query = isEncoded(params) ? params.toString() : encodeParams?.({ ...params })
  if (!isString(query)) throw new Error('encodeParams returned no string')
  // A "#" would cut off the rest.
  return query.replace(/^\?/, '').replace(/#/g, '%23')
}

export const joinQueries = (...queries: string[]): string => queries.filter(Boolean).join('&')

/** Joins the query in a URL, the middleware's default params and the spec's, which win. */
export function buildQuery(
  inUrl: string,
  defaults: object | null | undefined,
  params: Params | undefined,
  encodeParams?: EncodeParams,
): string {
  if (!defaults) return params ? joinQueries(inUrl, toQuery(params, encodeParams)) : inUrl
  const given = params ?? {}
  const encoded = isEncoded(given) ? joinQueries(inUrl, toQuery(given)) : inUrl
  const taken = encoded.split('&').map((pair) => pair.replace(/(=|\[|%5B).*/i, ''))
  const free = Object.entries(defaults).filter(
    ([name]) => !taken.includes(encodeURIComponent(name)),
  )
  const rest = { ...Object.fromEntries(free), ...(isEncoded(given) ? {} : given) }
  return joinQueries(encoded, toQuery(rest, encodeParams))
}
