import { useRequest } from '@redux-courier/middleware/react'
import { useState, type ReactNode } from 'react'
import { toProblem } from '../../app/problem'
import type { Expense, Receipt } from '../../expense'
import { downloadReceipt, expenses, listReceipts } from '../../live/requests'
import { LiveRow } from './live-row'
import { LoadMore } from './load-more'
import { dispatch } from './store'
import { useRows } from './use-rows'

export function LiveList({ onEdit }: { onEdit(expense: Expense): void }): ReactNode {
  const { rows, count, error, hasMore, loadMore, refetch } = useRows()
  const { data: receipts = [] } = useRequest(listReceipts())
  const [problem, setProblem] = useState('')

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
          Expenses{' '}
          {count !== undefined && (
            <span className="muted">{count.toLocaleString('en')} on the server</span>
          )}
        </h2>
        <div className="status" role="status">
          {count === undefined && !error && 'Loading…'}
          <span className="problem">{problem || (error && toProblem(error).message)}</span>
          {error && <button onClick={() => void refetch()}>Retry</button>}
        </div>
      </div>
      {count === 0 && !rows.length && <p className="empty">No expenses yet. Add the first one.</p>}
      <div className="scroller">
        <ul className="rows">
          {rows.map((row) => (
            <LiveRow
              key={row.expense.id}
              {...row}
              receipt={receipts.find(({ expenseId }) => expenseId === row.expense.id)}
              onEdit={onEdit}
              onDelete={remove}
              onDownload={download}
            />
          ))}
        </ul>
        {hasMore && !error && <LoadMore key={rows.length} loadMore={loadMore} />}
        {hasMore && error && <p className="list-end problem">The rest could not be loaded.</p>}
      </div>
    </section>
  )
}
