import { abortRequests, createRequestMiddleware, defineRequest } from '@redux-courier/middleware'
import type { Implementation } from '../../app/implementation'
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

export const install: Implementation['install'] = ({ backoff, ...api }, { plugins }) => ({
  middleware: createRequestMiddleware({
    ...api,
    retry: { limit: 2, delay: backoff, methods: ['GET'] },
    plugins,
  }),
})
