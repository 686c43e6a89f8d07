import { selectPending, type RequestHandle } from '@redux-courier/middleware'
import { useEffect, useState, type ReactNode } from 'react'
import { toProblem } from '../../app/problem'
import type { Expense, Receipt } from '../../expense'
import { downloadReceipt, expenses } from '../../live/requests'
import { ExpenseSummary } from '../expense-summary'
import { dispatch, useLiveSelector } from './store'

const PAGE_SIZE = 100
const load = (): RequestHandle => dispatch(expenses.list({ pageSize: PAGE_SIZE }))

export function LiveList({ onEdit }: { onEdit(expense: Expense): void }): ReactNode {
  const items = useLiveSelector((state) => expenses.selectAll(state.expenses))
  const { status, error } = useLiveSelector((state) => expenses.selectStatus(state.expenses))
  const updates = useLiveSelector((state) => selectPending(state, expenses.update))
  const receipts = useLiveSelector((state) => state.receipts)
  const count = useLiveSelector(({ total }) => total?.count ?? 0)
  const [problem, setProblem] = useState('')
  useEffect(() => load().abort, [])

  async function remove({ id, name }: Expense): Promise<void> {
    setProblem('')
    document.getElementById('live-list')?.focus()
    const { error: failed, payload } = await dispatch(expenses.remove(id))
    if (failed) setProblem(`“${name}” is back. ${toProblem(payload).message}`)
  }

  async function download({ expenseId, name }: Receipt): Promise<void> {
    const { error: failed, payload } = await dispatch(downloadReceipt(expenseId))
    if (failed) return setProblem(toProblem(payload).message)
    Object.assign(document.createElement('a'), { href: payload, download: name }).click()
    setTimeout(() => URL.revokeObjectURL(payload), 10_000)
  }

  return (
    <section className="card" aria-labelledby="live-list">
      <div className="toolbar">
        <h2 id="live-list" tabIndex={-1}>
          {count > PAGE_SIZE ? `The newest ${PAGE_SIZE} expenses` : 'Expenses'}, edited
          optimistically
        </h2>
        <div className="status" role="status">
          {status === 'loading' && 'Loading…'}
          <span className="problem">{error ? toProblem(error).message : problem}</span>
          {error && <button onClick={() => void load()}>Retry</button>}
        </div>
      </div>
      {status === 'success' && !items.length && (
        <p className="empty">No expenses yet. Add the first one.</p>
      )}
      <ul className="rows">
        {items
          .toSorted((a, b) => b.spentOn.localeCompare(a.spentOn))
          .map((expense) => {
            const { id, name } = expense
            const isNew = typeof id !== 'number'
            const receipt = receipts.find(({ expenseId }) => expenseId === id)
            return (
              <li key={id}>
                <ExpenseSummary
                  expense={expense}
                  isSaving={isNew || updates.some((edit) => edit.id === id)}
                />
                <div className="buttons">
                  {receipt && (
                    <button
                      aria-label={`Receipt of ${name}`}
                      onClick={() => void download(receipt)}
                    >
                      Receipt
                    </button>
                  )}
                  <button
                    id={`edit-${id}`}
                    aria-label={`Edit ${name}`}
                    disabled={isNew}
                    onClick={() => onEdit(expense)}
                  >
                    Edit
                  </button>
                  <button
                    aria-label={`Delete ${name}`}
                    disabled={isNew}
                    onClick={() => void remove(expense)}
                  >
                    Delete
                  </button>
                </div>
              </li>
            )
          })}
      </ul>
    </section>
  )
}
