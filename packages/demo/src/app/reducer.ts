/* The reducer trusts what it is told. Keeping stale replies out is each implementation's job. */
import { createReducer, type UnknownAction } from '@reduxjs/toolkit'
import type { Expense, ExpenseEdit, ExpensePage, Problem } from '../expense'
import { toProblem, type Failure } from './problem'

/** What is being written: an expense by its id, or a new one. */
export type WriteKey = number | 'new'

export interface AppState {
  page: ExpensePage | null
  list: { pending: number; problem: Problem | null; wasCancelled: boolean }
  writes: Partial<Record<WriteKey, { pending: number; problem: Problem | null }>>
  /** Counts the writes that succeeded, so that the page knows when to list again. */
  revision: number
  /** Counts the writes that got no reply. They may have been saved, so the page lists again too. */
  unanswered: number
  /** From signing out until the next request. */
  isSignedOut: boolean
}

export const SIGN_OUT = 'SIGN_OUT'

interface Lifecycle<Payload> extends UnknownAction {
  payload: Payload
  meta: { arg: unknown }
}

const initialState: AppState = {
  page: null,
  list: { pending: 0, problem: null, wasCancelled: false },
  writes: {},
  revision: 0,
  unanswered: 0,
  isSignedOut: false,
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
    // The counts stay, since each request that has started will still end.
    .addCase(SIGN_OUT, (state) => {
      Object.assign(state, { page: null, isSignedOut: true })
      Object.assign(state.list, { problem: null, wasCancelled: false })
      for (const write of Object.values(state.writes)) if (write) write.problem = null
    })
    .addMatcher(ofType(/_EXPENSE_STARTED$/), (state) => {
      state.isSignedOut = false
    })
    .addMatcher(ofType(/^LIST_EXPENSE_STARTED$/), ({ list }) => {
      Object.assign(list, { pending: list.pending + 1, problem: null, wasCancelled: false })
    })
    .addMatcher(ofType<ExpensePage>(/^LIST_EXPENSE_SUCCESS$/), (state, { payload }) => {
      state.list.pending--
      state.page = payload
    })
    .addMatcher(ofType<Failure>(/^LIST_EXPENSE_FAILURE$/), ({ list, isSignedOut }, { payload }) => {
      list.pending--
      if (payload.kind === 'aborted') list.wasCancelled = !list.pending && !isSignedOut
      else list.problem = toProblem(payload)
    })
    .addMatcher(ofType(/^(ADD|UPDATE|DELETE)_EXPENSE_STARTED$/), (state, action) => {
      const write = writeOf(state, action)
      write.pending++
      write.problem = null
    })
    .addMatcher(ofType(/^(ADD|UPDATE|DELETE)_EXPENSE_SUCCESS$/), (state, action) => {
      const write = writeOf(state, action)
      write.pending--
      // It may have waited behind a write that failed.
      write.problem = null
      state.revision++
    })
    .addMatcher(ofType<Failure>(/^(ADD|UPDATE|DELETE)_EXPENSE_FAILURE$/), (state, action) => {
      const write = writeOf(state, action)
      write.pending--
      write.problem = state.isSignedOut ? null : toProblem(action.payload)
      if (['network', 'timeout'].includes(action.payload.kind)) state.unanswered++
    })
    .addMatcher(ofType<Expense>(/^UPDATE_EXPENSE_SUCCESS$/), ({ page }, { payload }) => {
      if (page) page.items = page.items.map((item) => (item.id === payload.id ? payload : item))
    })
    .addMatcher(ofType(/^DELETE_EXPENSE_SUCCESS$/), ({ page }, { meta }) => {
      if (page) page.items = page.items.filter(({ id }) => id !== meta.arg)
    }),
)

/** Changes whenever the list on the page may be out of date. */
export const listVersion = ({ revision, unanswered }: AppState): number => revision + unanswered

export const isBusy = ({ list, writes }: AppState): boolean =>
  list.pending > 0 || Object.values(writes).some((write) => write?.pending)
