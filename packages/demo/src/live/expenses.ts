/*
 * The list of expenses, and the three writes that change it. The outbox stores a write as its type
 * and argument, so each creator must keep taking the arguments that earlier releases stored.
 */
import { defineRequest, updateResult, type ResultUpdate } from '@redux-courier/middleware'
import { parseAmount } from '../amount'
import type { Expense, ExpenseFields, ExpensePage } from '../expense'
import { hasFields, type Row } from './rows'

const PAGE_SIZE = 50

interface ListPage extends ExpensePage {
  items: Row[]
}

export const listExpenses = defineRequest<ListPage, number>('LIST_EXPENSE', (page) => ({
  url: '/live/expenses',
  params: { page, pageSize: PAGE_SIZE },
  tags: ['expenses'],
}))

/** Version 0.2 stored the amount as it was typed. */
type StoredFields = Omit<ExpenseFields, 'amount'> & { amount: number | string }

/** The fields of a stored write, for display. An amount that cannot be read is `NaN`. */
export function readFields(stored: StoredFields): ExpenseFields
export function readFields(stored: Partial<StoredFields>): Partial<ExpenseFields>
export function readFields({ amount, ...others }: Partial<StoredFields>): Partial<ExpenseFields> {
  if (amount === undefined) return others
  const parsed = parseAmount(String(amount))
  return { ...others, amount: 'amount' in parsed ? parsed.amount : NaN }
}

const updateRows = (change: (rows: Row[], page: number) => Row[]): ResultUpdate =>
  updateResult(listExpenses, (data, page) => ({ ...data, items: change(data.items, page) }))

const updateRow = (id: number, changes: Partial<Row>): ResultUpdate =>
  updateRows((rows) => rows.map((row) => (row.id === id ? { ...row, ...changes } : row)))

export type AddArg = StoredFields & Pick<Row, 'lastKnownId'>

export const addExpense = defineRequest<Expense, AddArg>(
  'ADD_EXPENSE',
  ({ lastKnownId = 0, ...fields }) => {
    const placeholder = { ...readFields(fields), id: -1 - Math.random(), lastKnownId }
    return {
      method: 'POST',
      url: '/live/expenses',
      body: fields,
      optimistic: [updateRows((rows, page) => (page === 1 ? [placeholder, ...rows] : rows))],
      invalidates: ['expenses'],
    }
  },
)

/** Gives a new row its real id, so that it can be edited before the list has been refetched. */
export const replacePlaceholder = (saved: Expense): ResultUpdate =>
  updateRows((rows) => rows.map((row) => (row.id < 0 && hasFields(row, saved) ? saved : row)))

/** `label` names the expense in messages, which may be shown when the list does not have it. */
export type UpdateArg = Partial<StoredFields> & { id: number; label?: string }

export const updateExpense = defineRequest<Expense, UpdateArg>(
  'UPDATE_EXPENSE',
  ({ id, label, ...fields }) => ({
    method: 'PATCH',
    url: '/live/expenses/:id',
    path: { id },
    body: fields,
    optimistic: [updateRow(id, readFields(fields))],
    invalidates: ['expenses'],
  }),
)

export interface DeleteArg {
  id: number
  label: string
}

export const deleteExpense = defineRequest<null, DeleteArg>('DELETE_EXPENSE', ({ id }) => ({
  method: 'DELETE',
  url: '/live/expenses/:id',
  path: { id },
  // The row is marked and not removed, so that a delete which is still waiting does not look done.
  optimistic: [updateRow(id, { isDeleted: true })],
  invalidates: ['expenses'],
}))
