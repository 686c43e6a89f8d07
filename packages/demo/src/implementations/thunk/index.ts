import type { UnknownAction } from 'redux'
import { withExtraArgument, type ThunkAction } from 'redux-thunk'
import type { Implementation } from '../../app/implementation'
import { SIGN_OUT } from '../../app/reducer'
import type { ExpenseDraft, ExpenseEdit, ExpenseQuery } from '../../expense'
import { createClient, type Client } from '../by-hand/client'
import { toFailure } from '../by-hand/fetch-json'

type Thunk = ThunkAction<unknown, unknown, Client, UnknownAction>

function request(type: string, arg: unknown, send: (client: Client) => Promise<unknown>): Thunk {
  return (dispatch, _getState, client) => {
    const meta = { arg }
    dispatch({ type: `${type}_STARTED`, meta })
    // Two callbacks and no catch, so that a reducer's bug does not pass for a failed request.
    return send(client).then(
      (payload) => dispatch({ type: `${type}_SUCCESS`, payload, meta }),
      (error) =>
        dispatch({ type: `${type}_FAILURE`, error: true, payload: toFailure(error), meta }),
    )
  }
}

export const listExpenses = (query: ExpenseQuery): Thunk =>
  request('LIST_EXPENSE', query, (client) => client.readLatest({ path: '/expenses', query }))

export const cancelList = (): Thunk => (_dispatch, _getState, client) => client.cancelRead()

export const addExpense = (body: ExpenseDraft): Thunk =>
  request('ADD_EXPENSE', body, (client) =>
    client.writeOnce({ method: 'POST', path: '/expenses', body }),
  )

export const updateExpense = ({ id, ...body }: ExpenseEdit): Thunk =>
  request('UPDATE_EXPENSE', { id, ...body }, (client) =>
    client.writeInTurn({ method: 'PATCH', path: `/expenses/${id}`, body }),
  )

export const deleteExpense = (id: number): Thunk =>
  request('DELETE_EXPENSE', id, (client) =>
    client.writeInTurn({ method: 'DELETE', path: `/expenses/${id}` }),
  )

export const signOut = (): Thunk => (dispatch, _getState, client) => {
  client.abortAll()
  dispatch({ type: SIGN_OUT })
}

export const install: Implementation['install'] = (api) => ({
  middleware: withExtraArgument(createClient(api)),
})
