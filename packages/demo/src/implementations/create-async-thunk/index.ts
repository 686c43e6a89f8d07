import { createAsyncThunk, type AsyncThunk } from '@reduxjs/toolkit'
import { withExtraArgument } from 'redux-thunk'
import type { Implementation } from '../../app/implementation'
import type { ExpenseDraft, ExpenseEdit, ExpenseQuery } from '../../expense'
import { createClient, type Client } from '../by-hand/client'
import { toFailure } from '../by-hand/fetch-json'

type Config = { extra: Client }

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

export const cancelList =
  () =>
  (_dispatch: unknown, _getState: unknown, client: Client): void =>
    client.cancelRead()

export const addExpense = request('ADD_EXPENSE', (body: ExpenseDraft, client) =>
  client.send({ method: 'POST', path: '/expenses', body }),
)

export const updateExpense = request('UPDATE_EXPENSE', ({ id, ...body }: ExpenseEdit, client) =>
  client.writeInTurn({ method: 'PATCH', path: `/expenses/${id}`, body }),
)

export const deleteExpense = request('DELETE_EXPENSE', (id: number, client) =>
  client.writeInTurn({ method: 'DELETE', path: `/expenses/${id}` }),
)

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
