import { randomUUID } from 'node:crypto'
import { Router } from 'express'
import { openDatabase, type Db } from './database'
import { expenseRoutes } from './expense-routes'
import { createExpenseTable } from './expense-table'
import { createIdempotent } from './idempotency'
import { HttpProblem } from './problems'
import { seed } from './seed'

/** A tab that is closed during a run deletes nothing, so the oldest databases are evicted. */
const MAX_SCRATCHES = 100

/** Throwaway copies of the expense API, each on its own database in memory. */
export function scratchRoutes(): Router {
  const scratches = new Map<string, { db: Db; routes: Router }>()

  function discard(id: string): void {
    scratches.get(id)?.db.close()
    scratches.delete(id)
  }

  return Router()
    .post('/', (_request, response) => {
      if (scratches.size >= MAX_SCRATCHES) discard(scratches.keys().next().value!)
      const id = randomUUID()
      const db = openDatabase(':memory:', seed)
      scratches.set(id, { db, routes: expenseRoutes(createExpenseTable(db), createIdempotent(db)) })
      response.status(201).json({ id })
    })
    .delete('/:id', ({ params }, response) => {
      discard(params.id)
      response.status(204).end()
    })
    .use('/:id/expenses', (request, response, next) => {
      const scratch = scratches.get(String(request.params.id))
      if (!scratch) throw new HttpProblem(404, 'There is no such scratch data.')
      scratch.routes(request, response, next)
    })
}
