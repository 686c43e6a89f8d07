import type { UnknownAction } from 'redux'
import { withExtraArgument, type ThunkAction } from 'redux-thunk'
import type { Implementation } from '../../app/implementation'
import { SIGN_OUT } from '../../app/reducer'
import type { Add, Delete, Edit } from '../../app/write'
import type { ExpenseQuery } from '../../expense'
import { createClient, type Client } from '../by-hand/client'
import { toFailure } from '../by-hand/fetch-json'

type Thunk = ThunkAction<unknown, unknown, Client, UnknownAction>

function request(type: string, arg: unknown, send: (client: Client) => Promise<unknown>): Thunk {
  // @scenario success
  return (dispatch, _getState, client) => {
    const meta = { arg }
    dispatch({ type: `${type}_STARTED`, meta })
    // A catch would mistake a reducer's bug for a failed request.
    // @scenario server-error
    return send(client).then(
      (payload) => dispatch({ type: `${type}_SUCCESS`, payload, meta }),
      (error) =>
        dispatch({ type: `${type}_FAILURE`, error: true, payload: toFailure(error), meta }),
    )
  }
}

// @scenario success out-of-order
export const listExpenses = (query: ExpenseQuery): Thunk =>
  request('LIST_EXPENSE', query, (client) => client.readLatest({ path: '/expenses', query }))

// @scenario cancel
export const cancelList = (): Thunk => (_dispatch, _getState, client) => client.cancelRead()

// @scenario lost-reply
export const addExpense = (add: Add): Thunk =>
  request('ADD_EXPENSE', add, (client) =>
    client.writeWithRetry({ method: 'POST', path: '/expenses', body: add.fields, key: add.key }),
  )

export function updateExpense(edit: Edit): Thunk {
  const call = { method: 'PATCH', path: `/expenses/${edit.id}`, body: edit.fields, key: edit.key }
  // @scenario overlapping-edits
  return request('UPDATE_EXPENSE', edit, (client) => client.writeInOrder(call))
}

export const deleteExpense = (deletion: Delete): Thunk =>
  request('DELETE_EXPENSE', deletion, (client) =>
    client.writeInOrder({ method: 'DELETE', path: `/expenses/${deletion.id}`, key: deletion.key }),
  )

// @scenario sign-out
export const signOut = (): Thunk => (dispatch, _getState, client) => {
  client.abortAll()
  dispatch({ type: SIGN_OUT })
}

export const install: Implementation['install'] = (api) => ({
  middleware: withExtraArgument(createClient(api)),
})
