import type { TrackedWrite, Write } from '../app/write'
import type { Expense, ExpenseFields } from '../expense'

/** An expense in the list. The placeholder of a new expense has a negative id. */
export interface Row extends Expense {
  /** On a placeholder, the highest id that the list had when the expense was added. */
  lastKnownId?: number
  isDeleted?: boolean
}

export interface ShownRow {
  expense: Row
  /** What is about to happen to it. */
  pending: Write['kind'] | undefined
}

/** The server trims names. */
export const hasFields = (row: ExpenseFields, fields: ExpenseFields): boolean =>
  row.name.trim() === fields.name.trim() &&
  row.amount === fields.amount &&
  row.spentOn === fields.spentOn &&
  row.category === fields.category

/** Returns each expense once, in the server's order, with the write that is pending for it. */
export function toShownRows(listed: readonly Row[], writes: readonly TrackedWrite[]): ShownRow[] {
  const pending = writes.flatMap(({ write, status }) => (status === 'pending' ? write : []))
  const isFor = (row: Row, write: Write): boolean =>
    write.kind === 'add' ? row.id < 0 : row.id === write.id

  // If an add's response was lost, the server may already list what the add is still sending.
  const isListedByServer = (placeholder: Row): boolean =>
    listed.some((row) => row.id > (placeholder.lastKnownId ?? 0) && hasFields(row, placeholder))

  return [...new Map(listed.map((row) => [row.id, row])).values()]
    .filter((row) => row.id > 0 || !isListedByServer(row))
    .map((row) => ({ expense: row, pending: pending.findLast((write) => isFor(row, write))?.kind }))
    .filter(({ expense, pending: kind }) => !expense.isDeleted || kind === 'delete')
    .sort((a, b) => b.expense.spentOn.localeCompare(a.expense.spentOn))
}
