/* URLs are read as strings here. React Native's `URL` throws on most fields, and adds a slash. */

const PARTS = /^((?:[a-z][\w+.-]*:)?\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?/i

export interface UrlParts {
  /** Empty for a relative URL. */
  origin: string
  path: string
  /** With its question mark, or empty. */
  query: string
}

export function splitUrl(url: string): UrlParts {
  const [, origin = '', path = '', query = ''] = PARTS.exec(url) ?? []
  return { origin, path: path.startsWith('/') ? path : `/${path}`, query }
}

/** The ways in which a user may write a URL: with or without its origin, encoded or not. */
export function spellingsOf(url: string): string[] {
  const { path, query } = splitUrl(url)
  return [url, path + query].flatMap((encoded) => [encoded, decodeLeniently(encoded)])
}

/** The decoded names and values of a query. */
export const queryPairs = (query: string): [name: string, value: string][] =>
  query
    .slice(1)
    .split('&')
    .filter(Boolean)
    .map((pair) => {
      const [name = '', ...value] = pair.replaceAll('+', ' ').split('=')
      return [decodeLeniently(name), decodeLeniently(value.join('='))]
    })

/** The URL as `fetch` resolves it, on a platform that can tell. */
export function toAbsolute(url: string): string {
  try {
    const isStandard = new URL('http://a/b/../c').href === 'http://a/c'
    return isStandard ? new URL(url, globalThis.location?.href).href : url
  } catch {
    return url
  }
}

/** Both URI functions throw on a malformed string. */
const leniently =
  (convert: (text: string) => string) =>
  (text: string): string => {
    try {
      return convert(text)
    } catch {
      return text
    }
  }

export const decodeLeniently = leniently(decodeURIComponent)
export const encodeLeniently = leniently(encodeURIComponent)
