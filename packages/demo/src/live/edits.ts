/*
 * A write shows from its STARTED on. While it is pending, its argument is laid over the list. Once
 * it is saved, the server's response is, until the list has caught up with the write's revision.
 */
import { selectPending } from '@redux-courier/middleware'
import { createReducer, createSelector, isAnyOf } from '@reduxjs/toolkit'
import { REVISION_HEADER, type Expense } from '../expense'
import { expenses } from './requests'

/** The last write to each expense, by id. A deleted expense is `null`. */
type Saved = Record<string, { revision: number; expense: Expense | null }>

export const savedReducer = createReducer<Saved>({}, (builder) =>
  builder
    .addCase(expenses.remove.success, (saved, { meta }) => {
      saved[meta.arg] = { revision: Number(meta.headers[REVISION_HEADER]), expense: null }
    })
    .addMatcher(
      isAnyOf(expenses.add.success, expenses.update.success),
      (saved, { payload: expense, meta }) => {
        if (expense)
          saved[expense.id] = { revision: Number(meta.headers[REVISION_HEADER]), expense }
      },
    ),
)

type State = Parameters<typeof selectPending>[0] & { saved: Saved }

export const selectEdits = createSelector(
  [
    (state: State) => state.saved,
    (state: State) => selectPending(state, expenses.add),
    (state: State) => selectPending(state, expenses.update),
    (state: State) => selectPending(state, expenses.remove),
  ],
  (saved, adds, updates, removals) => ({ saved, adds, updates, removals }),
)

export interface Row {
  /** A new expense has a negative id until the server has given it one. */
  expense: Expense
  isSaving: boolean
}

/** The listed expenses with this tab's writes laid over, in the server's order. */
export function toRows(
  listed: readonly Expense[],
  listedRevision: number,
  { saved, adds, updates, removals }: ReturnType<typeof selectEdits>,
): Row[] {
  const rows = new Map(listed.map((expense) => [expense.id, { expense, isSaving: false }]))
  for (const [id, { revision, expense }] of Object.entries(saved)) {
    if (revision <= listedRevision) continue
    if (expense) rows.set(expense.id, { expense, isSaving: false })
    else rows.delete(Number(id))
  }
  for (const update of updates) {
    const id = Number(update.id)
    const row = rows.get(id)
    if (row) rows.set(id, { expense: { ...row.expense, ...update, id }, isSaving: true })
  }
  for (const id of removals) rows.delete(Number(id))

  const added = adds.map((draft, at) => ({ expense: { ...draft, id: -1 - at }, isSaving: true }))
  const stored = [...rows.values()].sort((a, b) => b.expense.id - a.expense.id)
  return [...added.reverse(), ...stored].sort((a, b) =>
    b.expense.spentOn.localeCompare(a.expense.spentOn),
  )
}
