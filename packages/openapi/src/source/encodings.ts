/*
 * What OpenAPI can say and the middleware does not do by itself. This file is never imported: the
 * functions that a generated file needs are copied into it, with their comments. So each is a plain
 * declaration, which a bundler can drop, and names no type that a schema could shadow but `Record`.
 */

function isNested(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date)
}

function presentEntries(value: object): [string, unknown][] {
  return Object.entries(value).filter(([, item]) => item !== undefined && item !== null)
}

function asText(value: unknown): string {
  if (value instanceof Date) return value.toISOString()
  return isNested(value) ? JSON.stringify(value) : String(value)
}

/** An array's items, an object's keys and values in turn, or a lone value. */
function asItems(value: unknown): unknown[] {
  if (!isNested(value)) return [value]
  return presentEntries(value).flatMap((entry) => (Array.isArray(value) ? [entry[1]] : entry))
}

/** The fields that a value becomes. A style is `json`, `deep`, `explode`, `repeat` or a delimiter. */
function styledFields(
  name: string,
  value: unknown,
  style: string,
  encode: (text: string) => string,
): [string, string][] {
  if (style === 'json') return [[name, encode(JSON.stringify(value))]]
  if (!isNested(value)) return [[name, encode(asText(value))]]
  const entries = presentEntries(value)
  if (style === 'deep') {
    return entries.flatMap(([key, item]) => styledFields(`${name}[${key}]`, item, style, encode))
  }
  if (style === 'explode' && !Array.isArray(value)) {
    return entries.flatMap(([key, item]) => styledFields(key, item, 'repeat', encode))
  }
  if (style === 'explode' || style === 'repeat') {
    const items = Array.isArray(value) ? asItems(value) : [value]
    return items.map((item) => [name, encode(asText(item))])
  }
  const texts = asItems(value).map((item) => encode(asText(item)))
  return texts.length ? [[name, texts.join(style === ',' ? style : encode(style))]] : []
}

/** Encodes a query or a form. The values named in `reserved` keep characters such as `/` and `:`. */
export function styledQuery(
  values: unknown,
  styles: Record<string, string>,
  reserved: string[] = [],
): string {
  if (!isNested(values)) return String(values ?? '')
  const named = new Map(Object.entries(styles))
  return presentEntries(values)
    .flatMap(([name, value]) => {
      const isFlatList = Array.isArray(value) && !value.some(isNested)
      const style = named.get(name) ?? (isFlatList ? 'repeat' : 'deep')
      const encode = (text: string): string =>
        reserved.includes(name)
          ? encodeURI(text).replace(/[#&+=]/g, encodeURIComponent)
          : encodeURIComponent(text)
      return styledFields(name, value, style, encode)
    })
    .map(([name, text]) => `${encodeURIComponent(name)}=${text}`)
    .join('&')
}

/** Rewrites some fields of a multipart body. A style that is a media type makes typed JSON parts. */
export function styledParts(body: unknown, styles: Record<string, string>): unknown {
  if (!isNested(body)) return body
  const named = new Map(Object.entries(styles))
  const parts = new Map<string, unknown>()
  for (const [name, value] of presentEntries(body)) {
    const style = named.get(name)
    if (style === undefined) {
      parts.set(name, value)
    } else if (style.includes('/')) {
      const asPart = (item: unknown): unknown => new Blob([JSON.stringify(item)], { type: style })
      parts.set(name, [value].flat().map(asPart))
    } else {
      for (const [key, text] of styledFields(name, value, style, String)) {
        parts.set(key, [parts.get(key) ?? [], text].flat())
      }
    }
  }
  return Object.fromEntries(parts)
}

/**
 * Gives each item of a path value its own placeholder, which the middleware checks and encodes.
 * A style is `label`, `matrix`, `json` or a delimiter, and a `*` after it explodes the value.
 */
export function styledPath(
  template: string,
  values: object,
  styles: Record<string, string>,
): { url: string; path: Record<string, string | number> } {
  const named = new Map(Object.entries(styles))
  const given = new Map(presentEntries(values))
  const path: Record<string, string | number> = {}
  const url = template.replace(/\{([^{}]+)\}/g, (unfilled, name: string) => {
    const hold = (item: unknown): string => {
      const key = `${name}[${Object.keys(path).length}]`
      path[key] = typeof item === 'number' ? item : asText(item)
      return `{${key}}`
    }
    const [style = ',', star] = named.get(name)?.split('*') ?? []
    const value = given.get(name)
    if (value !== undefined && style === 'json') return hold(JSON.stringify(value))
    if (value === undefined || !asItems(value).length) return unfilled

    const explode = star !== undefined
    const hasKeys = explode && isNested(value) && !Array.isArray(value)
    const items = hasKeys
      ? presentEntries(value).map((entry) => entry.map(hold).join('='))
      : asItems(value).map(hold)
    if (style === 'label') return `.${items.join(explode ? '.' : ',')}`
    if (style !== 'matrix') return items.join(style === ',' ? style : encodeURIComponent(style))
    const start = hasKeys ? ';' : `;${encodeURIComponent(name)}=`
    return start + items.join(explode ? start : ',')
  })
  return { url, path }
}

/** Makes text of headers. A style is `json`, `explode` or a delimiter. */
export function styledHeaders(
  headers: object | undefined,
  styles: Record<string, string>,
): Record<string, string> {
  const named = new Map(Object.entries(styles))
  return Object.fromEntries(
    presentEntries(headers ?? {}).map(([name, value]) => {
      const style = named.get(name) ?? ','
      if (style === 'json') return [name, JSON.stringify(value)]
      if (style !== 'explode') return [name, asItems(value).map(asText).join(style)]
      const hasKeys = isNested(value) && !Array.isArray(value)
      const items = hasKeys
        ? presentEntries(value).map((entry) => entry.map(asText).join('='))
        : asItems(value).map(asText)
      return [name, items.join(',')]
    }),
  )
}

/** The middleware sends a string as it is, and no body for `null`. */
export function asJsonBody(body: unknown): unknown {
  return typeof body === 'string' || body === null ? JSON.stringify(body) : body
}
