import { isString, isTagged } from '../values/kinds'

type ParamValue = string | number | boolean | bigint | Date | null | undefined

/** The options that make up a URL. */
export interface UrlParts {
  /** Joined to `baseUrl` with one slash. An absolute URL stands alone. */
  url: string
  /**
   * Values for the segments of `url` that begin with `:name`. They are percent-encoded.
   * @example { url: '/expenses/:id', path: { id } }
   */
  path?: Record<string, string | number | bigint | undefined>
  /**
   * The query, added to any in `url`. Arrays repeat the key, `undefined` and `null` are left
   * out, and a `Date` is ISO. A `URLSearchParams` or a string passes as is.
   */
  params?: Record<string, ParamValue | readonly ParamValue[]> | object | string
}

const ABSOLUTE = /^(\w+:)?\/\/|^(data|blob):/

/** Throws when a path or query value cannot be encoded. */
export function buildUrl({ baseUrl, url, path, params }: UrlParts & { baseUrl?: string }): string {
  const [, template = '', ownQuery] = /([^?#]*)\??([^#]*)/.exec(url)!
  const address = join(path ? fillPath(template, path) : template, baseUrl)
  const query = params ? [ownQuery, encodeParams(params)].filter(Boolean).join('&') : ownQuery
  return query ? `${address}?${query}` : address
}

/** Whether `url` leads to the origin of `baseUrl`. Without a `baseUrl`, every URL does. */
export function isOwnOrigin(url: string, baseUrl?: string): boolean {
  const originOf = (address: string): string => new URL(address, globalThis.location?.href).origin
  try {
    return !baseUrl || !ABSOLUTE.test(url) || originOf(url) === originOf(baseUrl)
  } catch {
    return false
  }
}

function join(path: string, baseUrl?: string): string {
  if (!baseUrl || ABSOLUTE.test(path)) return path
  // Browsers read "/\host" as "//host", so leading backslashes and blanks go with the slashes.
  return path ? baseUrl.replace(/\/+$/, '') + path.replace(/^[\s/\\]*/, '/') : baseUrl
}

function fillPath(template: string, path: NonNullable<UrlParts['path']>): string {
  const [placeholder, slash, name] = /(^|\/):(\w+)/.exec(template) ?? []
  if (!name) return template
  const segment = encodeValue(name, path[name] ?? '')
  // Nothing, "." and ".." would each send the request to another route.
  if (/^\.?\.?$/.test(segment)) throw new Error(`no valid value for ${name}`)
  // An encoded value holds no "/", ":" or "$", so it cannot pass for a placeholder or a pattern.
  return fillPath(template.replace(placeholder!, slash + segment), path)
}

function encodeParams(params: object | string): string {
  if (isString(params) || isTagged(params, /Params/)) return `${params}`.replace(/^\?/, '')
  return Object.entries(params)
    .flatMap(([name, values]) =>
      [values]
        .flat()
        .filter((value) => value != null)
        .map((value) => `${encodeURIComponent(name)}=${encodeValue(name, value)}`),
    )
    .join('&')
}

function encodeValue(name: string, value: unknown): string {
  if (Object(value) !== value) return encodeURIComponent(value as string)
  if (isTagged(value, /Date/)) return encodeURIComponent((value as Date).toISOString())
  throw new Error(`no valid value for ${name}`)
}
