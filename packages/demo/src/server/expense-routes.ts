import { isUtf8 } from 'node:buffer'
import express, { Router, type Request } from 'express'
import type { Expense } from '../expense'
import { editSchema, expenseSchema, querySchema } from '../schemas'
import type { ExpenseTable } from './expense-table'
import type { Idempotent, WriteResult } from './idempotency'
import { HttpProblem, parseOrThrow } from './problems'

export type ItemRequest = Request<{ id: string }>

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

export function expenseRoutes(expenses: ExpenseTable, idempotent: Idempotent): Router {
  const add = (request: Request): WriteResult => ({
    status: 201,
    body: expenses.add(parseOrThrow(expenseSchema, bodyOf(request), 422)),
  })

  function replace(request: ItemRequest): WriteResult {
    const { id } = findExpense(expenses, request.params.id)
    const fields = parseOrThrow(expenseSchema, bodyOf(request), 422)
    return { status: 200, body: expenses.update({ ...fields, id }) }
  }

  // Only the given fields are checked, so that a stored value never stands in the way of an edit.
  function edit(request: ItemRequest): WriteResult {
    const expense = findExpense(expenses, request.params.id)
    const changes = parseOrThrow(editSchema, bodyOf(request), 422)
    return { status: 200, body: expenses.update({ ...expense, ...changes, id: expense.id }) }
  }

  function remove(request: ItemRequest): WriteResult {
    expenses.remove(findExpense(expenses, request.params.id).id)
    return { status: 204 }
  }

  return Router()
    .use(readJson)
    .get('/', (request, response) => {
      const page = expenses.list(parseOrThrow(querySchema, request.query, 400))
      response.set('X-Total-Count', String(page.count)).json(page)
    })
    .post('/', idempotent(add))
    .get('/:id', (request, response) => {
      response.json(findExpense(expenses, request.params.id))
    })
    .put('/:id', idempotent(replace))
    .patch('/:id', idempotent(edit))
    .delete('/:id', idempotent(remove))
}
