/* What not to ship: no status check, timeout, retry, cancellation or order. */
import type { UnknownAction } from 'redux'
import { withExtraArgument, type ThunkAction } from 'redux-thunk'
import type { Api, Implementation } from '../../app/implementation'
import { SIGN_OUT } from '../../app/reducer'
import type { Add, Delete, Edit } from '../../app/write'
import type { ExpenseQuery } from '../../expense'

type Thunk = ThunkAction<unknown, unknown, Api, UnknownAction>

function request(type: string, arg: unknown, path: string, method = 'GET', body?: object): Thunk {
  return async (dispatch, _getState, api) => {
    const meta = { arg }
    dispatch({ type: `${type}_STARTED`, meta })
    // @scenario success flaky
    try {
      const headers = { 'content-type': 'application/json' }
      // @scenario timeout
      const response = await api.fetch(api.baseUrl + path, {
        method,
        headers,
        body: JSON.stringify(body),
      })
      // @scenario server-error
      const payload: unknown = method === 'DELETE' ? null : await response.json()
      // @scenario server-error out-of-order
      dispatch({ type: `${type}_SUCCESS`, payload, meta })
    } catch {
      dispatch({ type: `${type}_FAILURE`, error: true, payload: { kind: 'network' }, meta })
    }
  }
}

export const listExpenses = (query: ExpenseQuery): Thunk =>
  request('LIST_EXPENSE', query, `/expenses?${new URLSearchParams(Object.entries(query))}`)

// @scenario cancel
export const cancelList = (): Thunk => () => {}

// @scenario lost-reply
export const addExpense = (add: Add): Thunk =>
  request('ADD_EXPENSE', add, '/expenses', 'POST', add.fields)

// @scenario overlapping-edits
export const updateExpense = (edit: Edit): Thunk =>
  request('UPDATE_EXPENSE', edit, `/expenses/${edit.id}`, 'PATCH', edit.fields)

export const deleteExpense = (deletion: Delete): Thunk =>
  request('DELETE_EXPENSE', deletion, `/expenses/${deletion.id}`, 'DELETE')

// @scenario sign-out
export const signOut = (): UnknownAction => ({ type: SIGN_OUT })

export const install: Implementation['install'] = (api) => ({ middleware: withExtraArgument(api) })
