/* What not to ship: no status check, timeout, retry, cancellation or order. */
import type { UnknownAction } from 'redux'
import { withExtraArgument, type ThunkAction } from 'redux-thunk'
import type { Api, Implementation } from '../../app/implementation'
import { SIGN_OUT } from '../../app/reducer'
import type { ExpenseDraft, ExpenseEdit, ExpenseQuery } from '../../expense'

type Thunk = ThunkAction<unknown, unknown, Api, UnknownAction>

function request(type: string, arg: unknown, path: string, method = 'GET', body?: object): Thunk {
  return async (dispatch, _getState, api) => {
    const meta = { arg }
    dispatch({ type: `${type}_STARTED`, meta })
    try {
      const headers = { 'content-type': 'application/json' }
      const response = await api.fetch(api.baseUrl + path, {
        method,
        headers,
        body: JSON.stringify(body),
      })
      const payload: unknown = method === 'DELETE' ? null : await response.json()
      dispatch({ type: `${type}_SUCCESS`, payload, meta })
    } catch {
      dispatch({ type: `${type}_FAILURE`, error: true, payload: { kind: 'network' }, meta })
    }
  }
}

export const listExpenses = (query: ExpenseQuery): Thunk =>
  request('LIST_EXPENSE', query, `/expenses?${new URLSearchParams(Object.entries(query))}`)

export const cancelList = (): Thunk => () => {}

export const addExpense = (draft: ExpenseDraft): Thunk =>
  request('ADD_EXPENSE', draft, '/expenses', 'POST', draft)

export const updateExpense = (edit: ExpenseEdit): Thunk =>
  request('UPDATE_EXPENSE', edit, `/expenses/${edit.id}`, 'PATCH', edit)

export const deleteExpense = (id: number): Thunk =>
  request('DELETE_EXPENSE', id, `/expenses/${id}`, 'DELETE')

export const signOut = (): UnknownAction => ({ type: SIGN_OUT })

export const install: Implementation['install'] = (api) => ({ middleware: withExtraArgument(api) })
