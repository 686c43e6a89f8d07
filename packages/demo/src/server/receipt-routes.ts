import express, { Router } from 'express'
import { z } from 'zod'
import { MAX_RECEIPT_BYTES, type Receipt } from '../expense'
import type { Db } from './database'
import { findExpense, type ItemRequest } from './expense-routes'
import { printableName } from '../schemas'
import type { ExpenseTable } from './expense-table'
import type { Idempotent, WriteResult } from './idempotency'
import { HttpProblem, parseOrThrow } from './problems'

const querySchema = z.object({ name: printableName(255).default('receipt') })

/** Each expense can have one file, which is deleted with the expense. */
export function receiptRoutes(db: Db, expenses: ExpenseTable, idempotent: Idempotent): Router {
  function upload(request: ItemRequest): WriteResult {
    const { id } = findExpense(expenses, request.params.id)
    const { name } = parseOrThrow(querySchema, request.query, 400)
    const content = request.body as Buffer | undefined
    if (!content?.length) throw new HttpProblem(422, 'The file is empty.')
    db.prepare(
      'REPLACE INTO receipts (expense_id, name, content) VALUES (:id, :name, :content)',
    ).run({ id, name, content })
    return { status: 200, body: { expenseId: id, name, size: content.length } satisfies Receipt }
  }

  return Router()
    .get('/', (_request, response) => {
      response.json(
        db
          .prepare('SELECT expense_id AS expenseId, name, length(content) AS size FROM receipts')
          .all(),
      )
    })
    .put('/:id', express.raw({ type: () => true, limit: MAX_RECEIPT_BYTES }), idempotent(upload))
    .get('/:id', ({ params }, response) => {
      const { id } = findExpense(expenses, params.id)
      const [receipt] = db
        .prepare('SELECT name, content FROM receipts WHERE expense_id = :id')
        .all({ id }) as { name: string; content: ArrayBuffer }[]
      if (!receipt) throw new HttpProblem(404, 'This expense has no receipt.')
      // The file is never served under its own media type, because a browser might then run it.
      response
        .attachment(receipt.name)
        .type('application/octet-stream')
        .send(Buffer.from(receipt.content))
    })
}
