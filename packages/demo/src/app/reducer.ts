/* The reducer trusts every action. Keeping stale responses out is each implementation's job. */
import { createAction, createReducer, type UnknownAction } from '@reduxjs/toolkit'
import type { Expense, ExpensePage, ExpenseQuery, Problem } from '../expense'
import { isRefusal, toProblem, type Failure } from './problem'
import { isAddOf, type Delete, type Edit, type TrackedWrite, type Write } from './write'

export interface AppState {
  page: ExpensePage | null
  /** The query that `page` answers. The user may have asked for another one since. */
  pageQuery: ExpenseQuery | null
  list: { pending: number; problem: Problem | null; wasCancelled: boolean }
  /** Rises whenever the list may be out of date. The page then fetches it again. */
  listVersion: number
  /** A failed write stays until it is retried or dismissed, and a saved one until the next starts. */
  writes: TrackedWrite[]
  /** True from signing out until the next request. */
  isSignedOut: boolean
}

export const SIGN_OUT = 'SIGN_OUT'

/** Forgets the write that has this key. */
export const dismissWrite = createAction<string>('DISMISS_WRITE')

/** Says that something outside this store has changed the expenses. */
export const invalidateList = createAction('INVALIDATE_LIST')

interface Lifecycle<Arg, Payload> extends UnknownAction {
  payload: Payload
  meta: { arg: Arg }
}

const initialState: AppState = {
  page: null,
  pageQuery: null,
  list: { pending: 0, problem: null, wasCancelled: false },
  listVersion: 0,
  writes: [],
  isSignedOut: false,
}

const ofType =
  <Arg, Payload = unknown>(pattern: RegExp) =>
  (action: UnknownAction): action is Lifecycle<Arg, Payload> =>
    pattern.test(action.type)

function endWrite(state: AppState, { key }: Write, outcome: Omit<TrackedWrite, 'write'>): void {
  const tracked = state.writes.find(({ write }) => write.key === key)
  if (!tracked) return
  Object.assign(tracked, outcome)
  // A failure counts too: the write may have been saved, or refused because the list is old.
  state.listVersion++
}

export const reducer = createReducer(initialState, (builder) =>
  builder
    // The count stays, because each read that has started will still end.
    .addCase(SIGN_OUT, ({ list: { pending }, listVersion }) => ({
      ...initialState,
      list: { ...initialState.list, pending },
      listVersion,
      isSignedOut: true,
    }))
    .addCase(dismissWrite, (state, { payload: key }) => {
      state.writes = state.writes.filter(({ write }) => write.key !== key)
    })
    .addCase(invalidateList, (state) => {
      state.listVersion++
    })
    .addMatcher(ofType(/_EXPENSE_STARTED$/), (state) => {
      state.isSignedOut = false
    })
    .addMatcher(ofType(/^LIST_EXPENSE_STARTED$/), ({ list }) => {
      Object.assign(list, { pending: list.pending + 1, problem: null, wasCancelled: false })
    })
    .addMatcher(
      ofType<ExpenseQuery, ExpensePage>(/^LIST_EXPENSE_SUCCESS$/),
      (state, { payload, meta }) => {
        state.list.pending--
        state.page = payload
        state.pageQuery = meta.arg
      },
    )
    .addMatcher(
      ofType<ExpenseQuery, Failure>(/^LIST_EXPENSE_FAILURE$/),
      ({ list, isSignedOut }, { payload }) => {
        list.pending--
        if (payload.kind === 'aborted') list.wasCancelled = !list.pending && !isSignedOut
        else list.problem = toProblem(payload)
      },
    )
    .addMatcher(ofType<Write>(/^(ADD|UPDATE|DELETE)_EXPENSE_STARTED$/), (state, { meta }) => {
      const others = state.writes.filter(
        ({ write, status }) => status !== 'saved' && write.key !== meta.arg.key,
      )
      state.writes = [...others, { write: meta.arg, status: 'pending' }]
    })
    .addMatcher(ofType<Write>(/^(ADD|UPDATE|DELETE)_EXPENSE_SUCCESS$/), (state, { meta }) => {
      endWrite(state, meta.arg, { status: 'saved' })
    })
    .addMatcher(
      ofType<Write, Failure>(/^(ADD|UPDATE|DELETE)_EXPENSE_FAILURE$/),
      (state, { payload, meta }) => {
        endWrite(state, meta.arg, {
          status: 'failed',
          problem: toProblem(payload),
          mayBeSaved: !isRefusal(payload),
        })
      },
    )
    .addMatcher(
      ofType<Edit | Delete>(/^(UPDATE|DELETE)_EXPENSE_STARTED$/),
      ({ page, writes }, { meta }) => {
        const row = page?.items.find(({ id }) => id === meta.arg.id)
        for (const tracked of writes)
          if (row && isAddOf(tracked.write, row)) tracked.isOutdated = true
      },
    )
    .addMatcher(ofType<Write, Expense>(/^UPDATE_EXPENSE_SUCCESS$/), ({ page }, { payload }) => {
      if (page) page.items = page.items.map((item) => (item.id === payload.id ? payload : item))
    })
    .addMatcher(ofType<Delete>(/^DELETE_EXPENSE_SUCCESS$/), ({ page }, { meta }) => {
      if (page) page.items = page.items.filter(({ id }) => id !== meta.arg.id)
    }),
)

export const countPendingWrites = ({ writes }: AppState): number =>
  writes.filter(({ status }) => status === 'pending').length

export const isBusy = (state: AppState): boolean =>
  state.list.pending + countPendingWrites(state) > 0
