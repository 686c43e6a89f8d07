import {
  abortRequests,
  createRequestMiddleware,
  defineRequest,
  resetRequests,
} from '@redux-courier/middleware'
import type { Implementation } from '../../app/implementation'
import { SIGN_OUT } from '../../app/reducer'
import type { ExpenseDraft, ExpenseEdit, ExpenseQuery } from '../../expense'

export const listExpenses = defineRequest('LIST_EXPENSE', (query: ExpenseQuery) => ({
  url: '/expenses',
  params: query,
  concurrency: 'latest',
}))

export const cancelList = (): unknown => abortRequests(listExpenses.type)

export const addExpense = defineRequest('ADD_EXPENSE', (draft: ExpenseDraft) => ({
  method: 'POST',
  url: '/expenses',
  body: draft,
  headers: { 'idempotency-key': crypto.randomUUID() },
  retry: { statuses: [] },
}))

// Different types share a lane by sharing its key.
const inTurn = (id: number) =>
  ({ url: '/expenses/:id', path: { id }, key: `expense/${id}`, concurrency: 'queue' }) as const

export const updateExpense = defineRequest('UPDATE_EXPENSE', ({ id, ...body }: ExpenseEdit) => ({
  ...inTurn(id),
  method: 'PATCH',
  body,
}))

export const deleteExpense = defineRequest('DELETE_EXPENSE', (id: number) => ({
  ...inTurn(id),
  method: 'DELETE',
}))

export const signOut = resetRequests

export const install: Implementation['install'] = ({ backoff, ...api }, { plugins }) => ({
  middleware: createRequestMiddleware({
    ...api,
    retry: { limit: 2, delay: backoff, methods: ['GET'] },
    plugins,
  }),
})

// Only the shared reducer needs this. An app of its own would use `resetRequests.match`.
export const translate: Implementation['translate'] = (action) =>
  resetRequests.match(action) ? { type: SIGN_OUT } : action
