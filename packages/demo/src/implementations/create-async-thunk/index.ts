import {
  createAsyncThunk,
  type AsyncThunk,
  type ThunkAction,
  type UnknownAction,
} from '@reduxjs/toolkit'
import { withExtraArgument } from 'redux-thunk'
import type { Implementation } from '../../app/implementation'
import { SIGN_OUT } from '../../app/reducer'
import type { Add, Delete, Edit } from '../../app/write'
import type { ExpenseQuery } from '../../expense'
import { createClient, type Client } from '../by-hand/client'
import { toFailure } from '../by-hand/fetch-json'

type Config = { extra: Client }
type Thunk = ThunkAction<void, unknown, Client, UnknownAction>

// @scenario success server-error
const request = <Arg>(
  type: string,
  send: (arg: Arg, client: Client) => Promise<unknown>,
): AsyncThunk<unknown, Arg, Config> =>
  createAsyncThunk<unknown, Arg, Config>(type, (arg, { extra, rejectWithValue }) =>
    send(arg, extra).catch((error) => rejectWithValue(toFailure(error))),
  )

// @scenario success out-of-order
export const listExpenses = request('LIST_EXPENSE', (query: ExpenseQuery, client) =>
  client.readLatest({ path: '/expenses', query }),
)

// @scenario cancel
export const cancelList = (): Thunk => (_dispatch, _getState, client) => client.cancelRead()

// @scenario lost-reply
export const addExpense = request('ADD_EXPENSE', ({ fields, key }: Add, client) =>
  client.writeWithRetry({ method: 'POST', path: '/expenses', body: fields, key }),
)

// @scenario overlapping-edits
export const updateExpense = request('UPDATE_EXPENSE', ({ id, fields, key }: Edit, client) =>
  client.writeInOrder({ method: 'PATCH', path: `/expenses/${id}`, body: fields, key }),
)

export const deleteExpense = request('DELETE_EXPENSE', ({ id, key }: Delete, client) =>
  client.writeInOrder({ method: 'DELETE', path: `/expenses/${id}`, key }),
)

// @scenario sign-out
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
