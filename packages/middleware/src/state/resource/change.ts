export type Id = string | number

export type Fields = Record<string, unknown>

/** What one write does to the items. The same value serves as a pending edit and as a confirmed one. */
export interface Change {
  verb: 'add' | 'update' | 'remove'
  id: Id
  fields?: Fields
}

/** An id from a route is text, where the server's may be a number. */
export const isSameId = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a !== typeof b && `${a}` === `${b}`)

/** Leaves every other item, and the list if nothing changes, as it is. */
export function applyChange(
  items: readonly Fields[],
  { verb, id, fields }: Change,
  idKey: string,
): readonly Fields[] {
  const index = items.findIndex((item) => isSameId(item[idKey], id))
  const item = items[index]
  if (!item) return verb === 'add' ? [...items, { ...fields, [idKey]: id }] : items
  const changed = items.slice()
  if (verb === 'remove') changed.splice(index, 1)
  else changed[index] = { ...item, ...fields, [idKey]: item[idKey] }
  return changed
}
