import express, { type Express, type RequestHandler } from 'express'
import type { Db } from './database'
import { expenseRoutes } from './expense-routes'
import { createExpenseTable } from './expense-table'
import { HttpProblem, sendProblem } from './problems'
import { scratchRoutes } from './scratch-routes'

/** Keeps out pages that point a name of their own at the loopback address. */
const localOnly: RequestHandler = ({ hostname }, _response, next) => {
  if (hostname === 'localhost' || hostname === '127.0.0.1') return next()
  throw new HttpProblem(403, 'The demo answers on localhost only.')
}

export function createApp(db: Db): Express {
  return express()
    .disable('x-powered-by')
    .disable('etag')
    .use(localOnly)
    .use('/api/expenses', expenseRoutes(createExpenseTable(db)))
    .use('/api/scratch', scratchRoutes())
    .use('/api', () => {
      throw new HttpProblem(404, 'There is no such route.')
    })
    .use(sendProblem)
}
