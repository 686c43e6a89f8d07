import type { Optional } from '../values/optional'
import { isAbsolute } from './origin'
import { fillPath, fillQuery, type PathValues } from './path'
import { buildQuery, type EncodeParams, type Params } from './query'

/** The options that complete a URL. */
export type UrlOptions = Optional<{
  /**
   * Values for the `:name` and `{name}` placeholders of `url`. They are percent-encoded, and an
   * array fills several segments. Without `path`, the URL is sent as written.
   * @example { url: '/expenses/:id', path: { id } }
   */
  path: PathValues
  /**
   * The query, added to any in `url`. Arrays repeat the key, nested objects use brackets,
   * `undefined` and `null` are left out, and a `Date` is ISO. A `URLSearchParams` or a string
   * passes as is.
   */
  params: Params
  /**
   * Turns an object of `params` into the query, for a server with other rules.
   * @example { encodeParams: (params) => qs.stringify(params, { arrayFormat: 'brackets' }) }
   */
  encodeParams: EncodeParams
}>

export interface UrlParts extends UrlOptions {
  url: string
  baseUrl?: string | undefined
}

/** Throws when a path or query value cannot be encoded. */
export function buildUrl(parts: UrlParts, defaultParams?: object | null): string {
  const { url, path, params, encodeParams, baseUrl } = parts
  const [, template = '', ownQuery = ''] = /([^?#]*)\??([^#]*)/.exec(url) ?? []
  const address = joinUrl(baseUrl, path ? fillPath(template, path) : template)
  const inUrl = path && ownQuery ? fillQuery(ownQuery, path) : ownQuery
  const query = buildQuery(inUrl, defaultParams, params, encodeParams)
  return query ? `${address}?${query}` : address
}

export function joinUrl(baseUrl: string | undefined, url: string): string {
  if (!baseUrl || isAbsolute(url)) return url
  if (!url) return baseUrl
  const base = baseUrl.endsWith('/') ? baseUrl.replace(/\/+$/, '') : baseUrl
  // Browsers read "/\host" as "//host", so leading backslashes and blanks go with the slashes.
  return base + url.replace(/^[\s/\\]*/, '/')
}
