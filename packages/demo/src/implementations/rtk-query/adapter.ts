/*
 * What RTK Query's hooks would do, for a page and scenarios that dispatch actions and read one
 * shape of state. An app writes none of this, so like the shared reducer it is not counted.
 */
import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit'
import { withExtraArgument } from 'redux-thunk'
import type { Api, Implementation } from '../../app/implementation'
import { SIGN_OUT } from '../../app/reducer'
import type { ExpenseQuery } from '../../expense'
import { api, type Settings } from './index'
import { listShown, type State } from './state'

export { reducer } from './state'

interface Extra extends Settings {
  subscription?: { unsubscribe(): void }
}
type Thunk = ThunkAction<unknown, State, Extra, UnknownAction>

const { endpoints, util } = api

/** As `useListExpensesQuery` does, it leaves the earlier list to finish and stay in the cache. */
export const listExpenses =
  (query: ExpenseQuery): Thunk =>
  (dispatch, _getState, extra) => {
    dispatch(leaveList())
    const subscription = dispatch(endpoints.listExpenses.initiate(query))
    extra.subscription = subscription
    dispatch(listShown(query))
    return subscription
  }

export const leaveList = (): Thunk => (_dispatch, _getState, extra) =>
  extra.subscription?.unsubscribe()

// @scenario cancel
export const cancelList = (): Thunk => (dispatch, getState) => {
  const { query } = getState()
  if (query) dispatch(util.getRunningQueryThunk('listExpenses', query))?.abort()
}

export const invalidateList = (): UnknownAction => util.invalidateTags(['Expense'])

export const addExpense = endpoints.addExpense.initiate
export const updateExpense = endpoints.updateExpense.initiate
export const deleteExpense = endpoints.deleteExpense.initiate

// @scenario sign-out
export const signOut = (): Thunk => (dispatch) => {
  dispatch(util.resetApiState())
  dispatch({ type: SIGN_OUT })
}

export const install: Implementation['install'] = ({ baseUrl, timeout, backoff, fetch }) => {
  const extra: Extra = {
    baseUrl,
    timeout,
    backoff: (attempt = 1) => new Promise((resolve) => setTimeout(resolve, backoff(attempt))),
    fetchFn: (request) => unpack(request as Request, fetch),
  }
  return { middleware: [withExtraArgument(extra), api.middleware] }
}

/** In Node, a `Request` without a reference is garbage collected, and its signal then never aborts. */
const open = new Set<Request>()

/** RTK Query passes a `Request`, where the others pass a URL and options. */
async function unpack(request: Request, fetch: Api['fetch']): Promise<Response> {
  const { url, method, headers, signal } = request
  const body = (await request.text()) || null
  open.add(request)
  return fetch(url, { method, headers, signal, body }).finally(() => open.delete(request))
}
