/* Origins are read from the string, because React Native's `URL` throws for most of its members. */

/** Whether a URL stands alone, without a base. */
export const isAbsolute = (url: string): boolean => /^(\w+:)?\/\/|^(data|blob):/.test(url)

/** Whether `url` leads to the origin of `baseUrl`. Without a `baseUrl`, every URL does. */
export function isOwnOrigin(url: string, baseUrl: string | undefined): boolean {
  if (!baseUrl || !isAbsolute(url)) return true
  const origin = originOf(url)
  const page = globalThis.location?.href ?? ''
  return origin !== undefined && origin === originOf(isAbsolute(baseUrl) ? baseUrl : page)
}

function originOf(url: string): string | undefined {
  // Browsers end the host at a backslash too.
  const [, scheme = globalThis.location?.protocol, authority] =
    /^(\w+:)?\/\/([^/\\?#]+)/.exec(url) ?? []
  if (!scheme || !authority) return undefined
  const host = authority.slice(authority.lastIndexOf('@') + 1)
  return `${scheme}//${host}`.toLowerCase().replace(/^(http:.*):80$|^(https:.*):443$/, '$1$2')
}

/** The part of a URL that is safe to show in a message: no origin, password or query. */
export const pathOf = (url: string): string => url.replace(/^(\w+:)?\/\/[^/?#]*|[?#][^]*/g, '')
