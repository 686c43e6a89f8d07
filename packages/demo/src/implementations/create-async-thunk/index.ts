import {
  createAsyncThunk,
  type AsyncThunk,
  type ThunkAction,
  type UnknownAction,
} from '@reduxjs/toolkit'
import { withExtraArgument } from 'redux-thunk'
import type { Implementation } from '../../app/implementation'
import { SIGN_OUT } from '../../app/reducer'
import type { ExpenseDraft, ExpenseEdit, ExpenseQuery } from '../../expense'
import { createClient, type Client } from '../by-hand/client'
import { toFailure } from '../by-hand/fetch-json'

type Config = { extra: Client }
type Thunk = ThunkAction<void, unknown, Client, UnknownAction>

const request = <Arg>(
  type: string,
  send: (arg: Arg, client: Client) => Promise<unknown>,
): AsyncThunk<unknown, Arg, Config> =>
  createAsyncThunk<unknown, Arg, Config>(type, (arg, { extra, rejectWithValue }) =>
    send(arg, extra).catch((error) => rejectWithValue(toFailure(error))),
  )

export const listExpenses = request('LIST_EXPENSE', (query: ExpenseQuery, client) =>
  client.readLatest({ path: '/expenses', query }),
)

export const cancelList = (): Thunk => (_dispatch, _getState, client) => client.cancelRead()

export const addExpense = request('ADD_EXPENSE', (body: ExpenseDraft, client) =>
  client.writeOnce({ method: 'POST', path: '/expenses', body }),
)

export const updateExpense = request('UPDATE_EXPENSE', ({ id, ...body }: ExpenseEdit, client) =>
  client.writeInTurn({ method: 'PATCH', path: `/expenses/${id}`, body }),
)

export const deleteExpense = request('DELETE_EXPENSE', (id: number, client) =>
  client.writeInTurn({ method: 'DELETE', path: `/expenses/${id}` }),
)

export const signOut = (): Thunk => (dispatch, _getState, client) => {
  client.abortAll()
  dispatch({ type: SIGN_OUT })
}

export const install: Implementation['install'] = (api) => ({
  middleware: withExtraArgument(createClient(api)),
})

// Only the shared reducer needs this. An app of its own would use `listExpenses.fulfilled`.
export const translate: Implementation['translate'] = (action) => ({
  ...action,
  type: action.type
    .replace('/pending', '_STARTED')
    .replace('/fulfilled', '_SUCCESS')
    .replace('/rejected', '_FAILURE'),
})
