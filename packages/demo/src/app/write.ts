/*
 * A write is one intent of the user. Its values and its idempotency key are fixed when it is made.
 * A retry sends the same write again, so the server applies it once however often it arrives.
 */
import type { Expense, ExpenseFields, Problem } from '../expense'

export interface Add {
  kind: 'add'
  key: string
  fields: ExpenseFields
}

export interface Edit {
  kind: 'edit'
  key: string
  id: number
  /** The expense's name before the edit, for messages. */
  name: string
  /** Only the fields that changed, so that another tab's changes to the others are kept. */
  fields: Partial<ExpenseFields>
}

export interface Delete {
  kind: 'delete'
  key: string
  id: number
  name: string
}

export type Write = Add | Edit | Delete

/** A write, and how far it has come. */
export interface TrackedWrite {
  write: Write
  status: 'pending' | 'saved' | 'failed'
  /** Why it failed. */
  problem?: Problem
  /** It failed without being refused, so the server may have applied it. */
  mayBeSaved?: boolean
}

type Target = Pick<Expense, 'id' | 'name'>

export const createAdd = (fields: ExpenseFields): Add => ({
  kind: 'add',
  key: crypto.randomUUID(),
  fields,
})

export const createEdit = ({ id, name }: Target, fields: Edit['fields']): Edit => ({
  kind: 'edit',
  key: crypto.randomUUID(),
  id,
  name,
  fields,
})

export const createDelete = ({ id, name }: Target): Delete => ({
  kind: 'delete',
  key: crypto.randomUUID(),
  id,
  name,
})

/** Finds a pending or failed add with these values. Adding them again is the same intent. */
export function findUnsavedAdd(
  writes: readonly TrackedWrite[],
  fields: ExpenseFields,
): TrackedWrite | undefined {
  const names = Object.keys(fields) as (keyof ExpenseFields)[]
  return writes.find(
    ({ write, status }) =>
      status !== 'saved' &&
      write.kind === 'add' &&
      names.every((name) => write.fields[name] === fields[name]),
  )
}
