import { hasOwn, isRecord } from '../../values/kinds'
import type { Fields, Id, Items, ItemTable } from './items'

export type WriteVerb = 'add' | 'update' | 'remove'

/** What one request does to one item. It describes both pending and confirmed edits. */
export interface Change {
  verb: WriteVerb | 'replace'
  id: Id
  fields?: Fields
}

/** The item after the change. `undefined` stands for no item. */
export function changeItem(
  item: Fields | undefined,
  { verb, id, fields }: Change,
  idKey: string,
): Fields | undefined {
  if (verb === 'remove') return undefined
  if (verb === 'replace') return fields
  if (item) return { ...item, ...fields, [idKey]: item[idKey] }
  return verb === 'add' ? { ...fields, [idKey]: id } : undefined
}

export const applyChange = (table: ItemTable, items: Items, change: Change): Items =>
  table.set(items, change.id, changeItem(table.find(items, change.id), change, table.idKey))

const fieldsWhere = (value: unknown, isKept: (value: unknown, name: string) => boolean): Fields =>
  Object.fromEntries(
    Object.entries(isRecord(value) ? value : {}).filter(([name, field]) => isKept(field, name)),
  )

/** A field that is `undefined` was neither sent nor received. */
export const definedFields = (value: unknown): Fields =>
  fieldsWhere(value, (field) => field !== undefined)

/**
 * The fields that a successful write sets. If the response describes the item, only the response is
 * used, since the server may withhold something that was sent, such as a password. A response that only
 * acknowledges the write, such as `{ id }`, is added to what was sent.
 */
export function confirmedFields(
  sent: Fields,
  response: Fields,
  item: Fields | undefined,
  idKey: string,
): Fields {
  const namesOf = (fields: Fields): string[] => Object.keys(fields).filter((name) => name !== idKey)
  const isInResponse = (name: string): boolean => hasOwn(response, name)
  const known = namesOf(definedFields(item))
  const describesItem =
    namesOf(sent).some(isInResponse) || (known.length > 0 && known.every(isInResponse))
  if (!describesItem) return { ...sent, ...response }
  // Many servers leave empty fields out, which must not bring back the value that was cleared.
  const cleared = fieldsWhere(sent, (field, name) => field === null && known.includes(name))
  return { ...cleared, ...response }
}
