/* Immutable.js marks its collections with these flags, in versions 3 to 5. */

const has = (value: object, flag: string): boolean =>
  Boolean(Reflect.get(value, `@@__IMMUTABLE_${flag}__@@`))

/**
 * The native value with the same contents, if this is one of Immutable's. The order of a `Map` or a
 * `Set` depends on how it was built. An app that chose an ordered collection cares about the order.
 */
export function contentsOfImmutable(value: object): object | undefined {
  const isRecord = has(value, 'RECORD')
  if (!isRecord && !has(value, 'ITERABLE')) return undefined
  const items = [...(value as Iterable<unknown>)]
  if (!isRecord && has(value, 'ORDERED')) return items
  if (!isRecord && !has(value, 'KEYED')) return new Set(items)
  const entries = items as [unknown, unknown][]
  const hasOnlyNames = entries.every(([key]) => typeof key === 'string')
  return hasOnlyNames ? (Object.fromEntries(entries) as object) : new Map(entries)
}
