import { useRequest } from '@redux-courier/middleware/react'
import { useMemo, useRef, useState, type ReactNode } from 'react'
import { toProblem } from '../../app/problem'
import type { Expense, Receipt } from '../../expense'
import { downloadReceipt, listReceipts } from '../../live/requests'
import { toShownRows } from '../../live/rows'
import { selectWrites } from '../../live/writes'
import { ExpenseRow } from '../expense-row'
import { LoadMore } from './load-more'
import { Notice } from './notice'
import { SamplesButton, SamplesNotice } from './samples'
import { dispatch, useLiveSelector } from './store'
import { useChanges } from './use-changes'
import { useExpenses } from './use-expenses'
import { useIsOnline } from './use-is-online'

const ACTIVITIES = {
  online: { add: 'saving…', edit: 'saving…', delete: 'deleting…' },
  offline: {
    add: 'waiting to be saved',
    edit: 'waiting to be saved',
    delete: 'waiting to be deleted',
  },
}

interface Props {
  onEdit(expense: Expense): void
  onDelete(expense: Expense): void
}

export function LiveList({ onEdit, onDelete }: Props): ReactNode {
  const { data, items, error, hasMore, loadMore, refetch } = useExpenses()
  const receipts = useRequest(listReceipts())
  const changes = useChanges()
  const writes = useLiveSelector(selectWrites)
  const isOnline = useIsOnline()
  const rows = useMemo(() => toShownRows(items, writes), [items, writes])
  const [failedDownload, setFailedDownload] = useState<{ receipt: Receipt; reason: string }>()
  const heading = useRef<HTMLHeadingElement>(null)
  const count = data?.[0]?.count
  const isOld = count !== undefined && Boolean(error ?? changes.error)

  function remove(expense: Expense): void {
    // The row's buttons are about to be disabled, and the keyboard's focus must not be lost.
    heading.current?.focus({ preventScroll: true })
    onDelete(expense)
  }

  async function download(receipt: Receipt): Promise<void> {
    setFailedDownload(undefined)
    const { error: hasFailed, payload } = await dispatch(downloadReceipt(receipt.expenseId))
    if (hasFailed) return setFailedDownload({ receipt, reason: toProblem(payload).message })
    Object.assign(document.createElement('a'), { href: payload, download: receipt.name }).click()
    setTimeout(() => URL.revokeObjectURL(payload), 10_000)
  }

  return (
    <section className={isOld ? 'card old' : 'card'} aria-labelledby="live-list">
      <div className="toolbar">
        <div className="caption">
          <h2 id="live-list" tabIndex={-1} ref={heading}>
            Expenses
          </h2>
          <span className="muted" role="status">
            {count !== undefined && `${count.toLocaleString('en')} on the server`}
            {count === undefined && !error && (isOnline ? 'Loading…' : 'Waiting for a connection…')}
          </span>
          {isOld && <span className="badge warning">Old results</span>}
        </div>
        <SamplesButton />
      </div>

      <SamplesNotice />
      {error && (
        <Notice subject="the list" actions={{ Retry: refetch }}>
          The list could not be loaded. {toProblem(error).message}
        </Notice>
      )}
      {changes.error && (
        <Notice subject="following changes" actions={{ Retry: changes.retry }}>
          The list no longer follows changes made elsewhere. {toProblem(changes.error).message}
        </Notice>
      )}
      {receipts.error && (
        <Notice subject="the receipts" actions={{ Retry: receipts.refetch }}>
          The receipts could not be listed. {toProblem(receipts.error).message}
        </Notice>
      )}
      {failedDownload && (
        <Notice
          subject="the download"
          actions={{
            Retry: () => download(failedDownload.receipt),
            Dismiss: () => setFailedDownload(undefined),
          }}
        >
          “{failedDownload.receipt.name}” could not be downloaded. {failedDownload.reason}
        </Notice>
      )}

      {count === 0 && !rows.length && <p className="empty">No expenses yet. Add the first one.</p>}
      <div className="scroller">
        <ul className="rows">
          {rows.map(({ expense, pending }) => {
            const receipt = receipts.data?.find(({ expenseId }) => expenseId === expense.id)
            return (
              <ExpenseRow
                key={expense.id}
                expense={expense}
                activity={pending && ACTIVITIES[isOnline ? 'online' : 'offline'][pending]}
                isLocked={expense.id < 0 || pending === 'delete'}
                onEdit={onEdit}
                onDelete={remove}
              >
                {receipt && (
                  <button
                    className="quiet"
                    aria-label={`Receipt of ${expense.name}`}
                    onClick={() => void download(receipt)}
                  >
                    Receipt
                  </button>
                )}
              </ExpenseRow>
            )
          })}
        </ul>
        {hasMore && !error && <LoadMore key={rows.length} loadMore={loadMore} />}
        {hasMore && error && <p className="list-end problem">The rest could not be loaded.</p>}
      </div>
    </section>
  )
}
