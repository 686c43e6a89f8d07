import {
  abortRequests,
  createRequestMiddleware,
  defineRequest,
  resetRequests,
} from '@redux-courier/middleware'
import type { Implementation } from '../../app/implementation'
import { SIGN_OUT } from '../../app/reducer'
import type { Add, Delete, Edit } from '../../app/write'
import type { ExpenseQuery } from '../../expense'

// @scenario success server-error
export const listExpenses = defineRequest('LIST_EXPENSE', (query: ExpenseQuery) => ({
  url: '/expenses',
  params: query,
  // @scenario out-of-order
  concurrency: 'latest',
}))

// @scenario cancel
export const cancelList = (): unknown => abortRequests(listExpenses.type)

export const addExpense = defineRequest('ADD_EXPENSE', ({ fields, key }: Add) => ({
  method: 'POST',
  url: '/expenses',
  body: fields,
  // @scenario lost-reply
  headers: { 'idempotency-key': key },
  // @scenario lost-reply
  retry: { statuses: [] },
}))

// Edits and deletes of one expense share a queue, because they share its key.
const inOrder = ({ id, key }: Edit | Delete) =>
  ({
    url: '/expenses/:id',
    path: { id },
    headers: { 'idempotency-key': key },
    retry: false,
    // @scenario overlapping-edits
    key: `expense/${id}`,
    // @scenario overlapping-edits
    concurrency: 'queue',
  }) as const

export const updateExpense = defineRequest('UPDATE_EXPENSE', (edit: Edit) => ({
  ...inOrder(edit),
  method: 'PATCH',
  body: edit.fields,
}))

export const deleteExpense = defineRequest('DELETE_EXPENSE', (deletion: Delete) => ({
  ...inOrder(deletion),
  method: 'DELETE',
}))

// @scenario sign-out
export const signOut = resetRequests

export const install: Implementation['install'] = ({ backoff, timeout, ...api }, { plugins }) => ({
  middleware: createRequestMiddleware({
    ...api,
    // @scenario timeout
    timeout,
    // @scenario flaky
    retry: { limit: 2, delay: backoff, methods: ['GET'] },
    plugins,
  }),
})

// Only the shared reducer needs this. An app of its own would use `resetRequests.match`.
export const translate: Implementation['translate'] = (action) =>
  resetRequests.match(action) ? { type: SIGN_OUT } : action
