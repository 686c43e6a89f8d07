import { createRequestMiddleware, defineRequest } from '@redux-courier/middleware'
import { configureStore, type Middleware } from '@reduxjs/toolkit'
import type { Expense, ExpenseDraft, ExpenseEdit, ExpensePage } from './expense'

const list = defineRequest<ExpensePage>('LIST_EXPENSE', () => ({ url: '/expenses' }))
const add = defineRequest<Expense, ExpenseDraft>('ADD_EXPENSE', (body) => ({
  method: 'POST',
  url: '/expenses',
  body,
}))
const update = defineRequest<Expense, ExpenseEdit>('UPDATE_EXPENSE', ({ id, ...body }) => ({
  method: 'PATCH',
  url: '/expenses/:id',
  path: { id },
  body,
}))
const remove = defineRequest('DELETE_EXPENSE', (id: number) => ({
  method: 'DELETE',
  url: '/expenses/:id',
  path: { id },
}))

const print: Middleware = () => (next) => (action) => {
  const { type, payload } = action as { type: string; payload?: unknown }
  console.log(type, JSON.stringify(payload)?.slice(0, 100) ?? '')
  return next(action)
}

/** Lists, adds, edits and deletes through the middleware, and prints each action. */
export async function tour(baseUrl: string): Promise<void> {
  const { dispatch } = configureStore({
    reducer: () => null,
    middleware: (getDefault) =>
      getDefault().prepend(createRequestMiddleware({ baseUrl })).concat(print),
  })
  await dispatch(list()).unwrap()
  const { id } = await dispatch(
    add({ name: 'Tea', amount: 3, spentOn: '2026-01-05', category: 'food' }),
  ).unwrap()
  await dispatch(update({ id, amount: 3.5 })).unwrap()
  await dispatch(remove(id)).unwrap()
}
