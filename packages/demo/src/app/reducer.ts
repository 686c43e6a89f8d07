/* The reducer trusts what it is told. Keeping stale replies out is each implementation's job. */
import { createReducer, type UnknownAction } from '@reduxjs/toolkit'
import type { Expense, ExpenseEdit, ExpensePage, Problem } from '../expense'
import type { Failure } from './implementation'
import { toProblem } from './problem'

/** What is being written: an expense by its id, or a new one. */
export type WriteKey = number | 'new'

export interface AppState {
  page: ExpensePage | null
  list: { pending: number; problem: Problem | null; wasCancelled: boolean }
  writes: Partial<Record<WriteKey, { pending: number; problem: Problem | null }>>
  /** Counts the writes that succeeded, so that the page knows when to list again. */
  revision: number
}

interface Lifecycle<Payload> extends UnknownAction {
  payload: Payload
  meta: { arg: unknown }
}

const initialState: AppState = {
  page: null,
  list: { pending: 0, problem: null, wasCancelled: false },
  writes: {},
  revision: 0,
}

const ofType =
  <Payload>(pattern: RegExp) =>
  (action: UnknownAction): action is Lifecycle<Payload> =>
    pattern.test(action.type)

function writeOf(
  { writes }: AppState,
  { type, meta }: Lifecycle<unknown>,
): NonNullable<AppState['writes']['new']> {
  const key = type.startsWith('ADD')
    ? 'new'
    : type.startsWith('UPDATE')
      ? (meta.arg as ExpenseEdit).id
      : (meta.arg as number)
  return (writes[key] ??= { pending: 0, problem: null })
}

export const reducer = createReducer(initialState, (builder) =>
  builder
    .addMatcher(ofType(/^LIST_EXPENSE_STARTED$/), ({ list }) => {
      Object.assign(list, { pending: list.pending + 1, problem: null, wasCancelled: false })
    })
    .addMatcher(ofType<ExpensePage>(/^LIST_EXPENSE_SUCCESS$/), (state, { payload }) => {
      state.list.pending--
      state.page = payload
    })
    .addMatcher(ofType<Failure>(/^LIST_EXPENSE_FAILURE$/), ({ list }, { payload }) => {
      list.pending--
      if (payload.kind === 'aborted') list.wasCancelled = !list.pending
      else list.problem = toProblem(payload)
    })
    .addMatcher(ofType(/^(ADD|UPDATE|DELETE)_EXPENSE_STARTED$/), (state, action) => {
      const write = writeOf(state, action)
      write.pending++
      write.problem = null
    })
    .addMatcher(ofType(/^(ADD|UPDATE|DELETE)_EXPENSE_SUCCESS$/), (state, action) => {
      writeOf(state, action).pending--
      state.revision++
    })
    .addMatcher(ofType<Failure>(/^(ADD|UPDATE|DELETE)_EXPENSE_FAILURE$/), (state, action) => {
      const write = writeOf(state, action)
      write.pending--
      write.problem = toProblem(action.payload)
    })
    .addMatcher(ofType<Expense>(/^UPDATE_EXPENSE_SUCCESS$/), ({ page }, { payload }) => {
      if (page) page.items = page.items.map((item) => (item.id === payload.id ? payload : item))
    })
    .addMatcher(ofType(/^DELETE_EXPENSE_SUCCESS$/), ({ page }, { meta }) => {
      if (page) page.items = page.items.filter(({ id }) => id !== meta.arg)
    }),
)

export const isBusy = ({ list, writes }: AppState): boolean =>
  list.pending > 0 || Object.values(writes).some((write) => write?.pending)
