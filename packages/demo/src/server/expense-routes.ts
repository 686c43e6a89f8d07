import { isUtf8 } from 'node:buffer'
import express, { Router, type Request } from 'express'
import type { Expense } from '../expense'
import { expenseSchema, querySchema } from './expense-schemas'
import type { ExpenseTable } from './expense-table'
import { HttpProblem, parseOrThrow } from './problems'

const readJson = express.json({
  limit: 100_000,
  verify(_request, _response, bytes, encoding) {
    if (encoding === 'utf-8' && !isUtf8(bytes)) throw new HttpProblem(400, 'The body is not UTF-8.')
  },
})

export function findExpense(expenses: ExpenseTable, id: string): Expense {
  const expense = /^[1-9]\d{0,14}$/.test(id) ? expenses.get(Number(id)) : undefined
  if (!expense) throw new HttpProblem(404, 'There is no such expense.')
  return expense
}

function bodyOf({ body }: Request): object {
  if (!body || Array.isArray(body)) {
    throw new HttpProblem(400, 'Send a JSON object, with the content type application/json.')
  }
  return body
}

export function expenseRoutes(expenses: ExpenseTable): Router {
  const save = (id: number, fields: object): Expense =>
    expenses.update({ ...parseOrThrow(expenseSchema, fields, 422), id })

  return Router()
    .use(readJson)
    .get('/', (request, response) => {
      const page = expenses.list(parseOrThrow(querySchema, request.query, 400))
      response.set('X-Total-Count', String(page.count)).json(page)
    })
    .post('/', (request, response) => {
      response.status(201).json(expenses.add(parseOrThrow(expenseSchema, bodyOf(request), 422)))
    })
    .get('/:id', (request, response) => {
      response.json(findExpense(expenses, request.params.id))
    })
    .put('/:id', (request, response) => {
      response.json(save(findExpense(expenses, request.params.id).id, bodyOf(request)))
    })
    .patch('/:id', (request, response) => {
      const expense = findExpense(expenses, request.params.id)
      response.json(save(expense.id, { ...expense, ...bodyOf(request) }))
    })
    .delete('/:id', (request, response) => {
      expenses.remove(findExpense(expenses, request.params.id).id)
      response.status(204).end()
    })
}
