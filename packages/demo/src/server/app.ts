import express, { type Express, type RequestHandler } from 'express'
import { SAMPLE_BATCH } from '../expense'
import { createChanges } from './changes'
import type { Db } from './database'
import { expenseRoutes } from './expense-routes'
import { createExpenseTable } from './expense-table'
import { createIdempotent } from './idempotency'
import { openApiDocument } from './openapi'
import { HttpProblem, sendProblem } from './problems'
import { receiptRoutes } from './receipt-routes'
import { scratchRoutes } from './scratch-routes'
import { addSamples } from './seed'
import { createSessions } from './sessions'

/** Prevents DNS rebinding, in which a page points its own host name at the loopback address. */
const localOnly: RequestHandler = ({ hostname }, _response, next) => {
  if (hostname === 'localhost' || hostname === '127.0.0.1') return next()
  throw new HttpProblem(403, 'The demo answers on localhost only.')
}

export function createApp(db: Db): Express {
  const expenses = createExpenseTable(db)
  const changes = createChanges()
  const idempotent = changes.announcing(createIdempotent(db))
  const sessions = createSessions()
  return express()
    .disable('x-powered-by')
    .disable('etag')
    .use(localOnly)
    .get('/api/openapi.json', (_request, response) => void response.json(openApiDocument))
    .use('/api/expenses', expenseRoutes(expenses, idempotent))
    .use('/api/session', sessions.routes)
    .use('/api/live', sessions.requireToken, changes.stamp)
    .get('/api/live/changes', changes.follow)
    .use('/api/live/expenses', expenseRoutes(expenses, idempotent))
    .use('/api/live/receipts', receiptRoutes(db, expenses, idempotent))
    .post(
      '/api/live/samples',
      idempotent(() => {
        addSamples(expenses)
        return { status: 201, body: { count: SAMPLE_BATCH } }
      }),
    )
    .use('/api/scratch', scratchRoutes())
    .use('/api', () => {
      throw new HttpProblem(404, 'There is no such route.')
    })
    .use(sendProblem)
}
