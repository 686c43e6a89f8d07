/*
 * The encodings that OpenAPI defines and the middleware does not implement. This file is never
 * imported: the functions that a generated file needs are copied into it, with their comments. Each
 * must be a function declaration, so that a bundler can drop it. The only global types that it may
 * name are `Record` and `Blob`, since a schema could shadow any other.
 */

/** An array or an object of fields. A `Date` is a single value, as is anything with `toJSON`. */
function isNested(value: unknown): value is object {
  const isObject = Object.prototype.toString.call(value) === '[object Object]'
  return Array.isArray(value) || (isObject && !('toJSON' in Object(value)))
}

function presentEntries(value: object): [string, unknown][] {
  return Object.entries(value).filter(([, item]) => item !== undefined && item !== null)
}

/** Throws for what JSON would drop or empty, such as a `Map`, a file or an invalid `Date`. */
function asJson(name: string, value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, item: unknown) {
    const isLost =
      item === null
        ? this[key] !== null
        : typeof item === 'number'
          ? !Number.isFinite(item)
          : !isNested(item) && !['string', 'boolean', 'undefined'].includes(typeof item)
    if (isLost) throw new TypeError(`no valid value for ${name}: convert it to plain data`)
    return item
  })
}

function asText(name: string, value: unknown): string {
  if (typeof value === 'string' || typeof value === 'bigint') return String(value)
  const json = asJson(name, value)
  return json.startsWith('"') ? (JSON.parse(json) as string) : json
}

/** An array's items, an object's keys and values in turn, or a lone value. */
function asItems(value: unknown): unknown[] {
  if (!isNested(value)) return [value]
  return presentEntries(value).flatMap((entry) => (Array.isArray(value) ? [entry[1]] : entry))
}

/** A field for each single value within, named with brackets, as in `filter[tags][0]`. */
function bracketed(name: string, value: unknown): [string, unknown][] {
  if (!isNested(value)) return [[name, value]]
  return presentEntries(value).flatMap(([key, item]) => bracketed(`${name}[${key}]`, item))
}

/** Flattens a query or a form whose arrays and objects all have the style `deepObject`. */
export function deepFields(values: object | undefined): object | undefined {
  if (!values) return undefined
  return Object.fromEntries(presentEntries(values).flatMap((entry) => bracketed(...entry)))
}

/** The fields that a value becomes. A style is `json`, `deep`, `explode`, `repeat` or a delimiter. */
function styledFields(
  name: string,
  value: unknown,
  style: string,
  encode: (text: string) => string,
): [string, string][] {
  if (style === 'json') return [[name, encode(asJson(name, value))]]
  if (!isNested(value)) return [[name, encode(asText(name, value))]]
  if (style === 'deep') {
    return bracketed(name, value).map(([key, item]) => [key, encode(asText(key, item))])
  }
  if (style === 'explode' && !Array.isArray(value)) {
    return presentEntries(value).flatMap(([key, item]) => styledFields(key, item, 'repeat', encode))
  }
  if (style === 'explode' || style === 'repeat') {
    const items = Array.isArray(value) ? asItems(value) : [value]
    return items.map((item) => [name, encode(asText(name, item))])
  }
  const texts = asItems(value).map((item) => encode(asText(name, item)))
  return texts.length ? [[name, texts.join(style === ',' ? style : encode(style))]] : []
}

/** Encodes a query. The values named in `reserved` keep `/`, `:` and escapes such as `%2B`. */
export function styledQuery(
  values: object,
  styles: Record<string, string>,
  reserved: string[] = [],
): string {
  const named = new Map(Object.entries(styles))
  return presentEntries(values)
    .flatMap(([name, value]) => {
      const isFlatList = Array.isArray(value) && !value.some(isNested)
      const style = named.get(name) ?? (isFlatList ? 'repeat' : 'deep')
      const encode = (text: string): string =>
        reserved.includes(name)
          ? encodeURI(text)
              .replace(/%25(?=[\da-f]{2})/gi, '%')
              .replace(/[#&+=]/g, encodeURIComponent)
          : encodeURIComponent(text)
      return styledFields(name, value, style, encode)
    })
    .map(([name, text]) => `${encodeURIComponent(name)}=${text}`)
    .join('&')
}

/** A value that only multipart can carry. React Native describes a file as `{ uri, name, type }`. */
function isFileValue(value: unknown): boolean {
  if (isNested(value)) {
    const uri = 'uri' in value && 'getParts' in new FormData() ? value.uri : undefined
    return typeof uri === 'string' && /^(\/|(file|content|ph|assets-library|data|blob):)/.test(uri)
  }
  const tag = Object.prototype.toString.call(value)
  return /^\[object (Blob|File|FormData|ArrayBuffer)\]$/.test(tag) || ArrayBuffer.isView(value)
}

export function containsFile(body: unknown): boolean {
  const values = new Set([body])
  // The set grows as it is iterated, and holds a circular value only once.
  values.forEach((value) => {
    if (isNested(value)) for (const [, item] of presentEntries(value)) values.add(item)
  })
  return Array.from(values).some(isFileValue)
}

/** Throws for a field that multipart would leave out, so that the server would keep its old value. */
export function requireWholeForm(body: unknown): unknown {
  for (const [name, value] of Object.entries(isNested(body) ? body : {})) {
    if (value === null || (Array.isArray(value) && !value.length)) {
      throw new TypeError(`multipart cannot clear ${name}: send that in a call without a file`)
    }
  }
  return body
}

/** Makes a multipart body of a lone file, unless the `Blob` is such a body already. */
export function asFilePart(name: string, file: unknown): unknown {
  const isEncoded = file instanceof Blob && file.type.includes('boundary=')
  return file === undefined || isEncoded ? file : { [name]: file }
}

/** A part with this content type. A file that has a type of its own keeps it. */
function asTypedPart(name: string, value: unknown, type: string): unknown {
  if (value instanceof Blob && !value.type) {
    return new File([value], value instanceof File ? value.name : 'blob', { type })
  }
  if (isFileValue(value)) return value
  const isJson = /[/+]json\s*(;|$)/i.test(type)
  return new Blob([isJson ? asJson(name, value) : asText(name, value)], { type })
}

/** Rewrites some fields of a form or multipart body. A media type as a style gives the part that type. */
export function styledBody(body: unknown, styles: Record<string, string>): unknown {
  if (!isNested(body)) return body
  const named = new Map(Object.entries(styles))
  const parts = new Map<string, unknown>()
  for (const [name, value] of presentEntries(body)) {
    const style = named.get(name)
    if (style === undefined) {
      parts.set(name, value)
    } else if (style.includes('/')) {
      parts.set(
        name,
        [value].flat().map((item) => asTypedPart(name, item, style)),
      )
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
    const addPlaceholder = (item: unknown): string => {
      const key = `${name}[${Object.keys(path).length}]`
      path[key] = typeof item === 'number' ? item : asText(name, item)
      return `{${key}}`
    }
    const [style = ',', star] = named.get(name)?.split('*') ?? []
    const value = given.get(name)
    if (value !== undefined && style === 'json') return addPlaceholder(asJson(name, value))
    if (value === undefined || !asItems(value).length) return unfilled

    const explode = star !== undefined
    const hasKeys = explode && isNested(value) && !Array.isArray(value)
    const items = hasKeys
      ? presentEntries(value).map((entry) => entry.map(addPlaceholder).join('='))
      : asItems(value).map(addPlaceholder)
    if (style === 'label') return `.${items.join(explode ? '.' : ',')}`
    if (style !== 'matrix') return items.join(style === ',' ? style : encodeURIComponent(style))
    const start = hasKeys ? ';' : `;${encodeURIComponent(name)}=`
    return start + items.join(explode ? start : ',')
  })
  return { url, path }
}

/** Converts header values to strings. A style is `json`, `explode` or a delimiter. */
export function styledHeaders(
  headers: object | undefined,
  styles: Record<string, string>,
): Record<string, string> {
  const named = new Map(Object.entries(styles))
  return Object.fromEntries(
    presentEntries(headers ?? {}).map(([name, value]) => {
      const style = named.get(name) ?? ','
      const text = (item: unknown): string => asText(name, item)
      if (style === 'json') return [name, asJson(name, value)]
      if (style !== 'explode') return [name, asItems(value).map(text).join(style)]
      const hasKeys = isNested(value) && !Array.isArray(value)
      const items = hasKeys
        ? presentEntries(value).map((entry) => entry.map(text).join('='))
        : asItems(value).map(text)
      return [name, items.join(',')]
    }),
  )
}

/** Encodes a string or `null` as JSON. The middleware would send the string bare, and omit `null`. */
export function asJsonBody(body: unknown): unknown {
  return typeof body === 'string' || body === null ? JSON.stringify(body) : body
}
