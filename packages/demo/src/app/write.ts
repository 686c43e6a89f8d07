/*
 * A write is one intent of the user. Its values and its idempotency key are fixed when it is made.
 * A retry sends the same write again, so the server applies it once however often it arrives.
 */
import { shallowEqual } from 'react-redux'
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
  /** The outbox still holds it, so dismissing it deletes it for good. */
  isStored?: boolean
  /**
   * The user has since edited or deleted a row with this add's values, so the add was probably
   * saved. Adding those values again is then a new intent, which the old key would swallow.
   */
  isOutdated?: boolean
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

export const isAddOf = (
  write: Write,
  { name, amount, spentOn, category }: ExpenseFields,
): boolean =>
  write.kind === 'add' && shallowEqual(write.fields, { name, amount, spentOn, category })

/** Finds a pending or failed add with these values. Adding them again is the same intent. */
export const findUnsavedAdd = (
  writes: readonly TrackedWrite[],
  fields: ExpenseFields,
): TrackedWrite | undefined =>
  writes.find(
    ({ write, status, isOutdated }) => status !== 'saved' && !isOutdated && isAddOf(write, fields),
  )
