import type { ReactNode } from 'react'
import type { Expense, Receipt } from '../../expense'
import type { Row } from '../../live/edits'
import { ExpenseSummary } from '../expense-summary'

interface Props extends Row {
  receipt: Receipt | undefined
  onEdit(expense: Expense): void
  onDelete(expense: Expense): void
  onDownload(receipt: Receipt): void
}

export function LiveRow({
  expense,
  isSaving,
  receipt,
  onEdit,
  onDelete,
  onDownload,
}: Props): ReactNode {
  const { id, name } = expense
  const isNew = id < 0
  return (
    <li>
      <ExpenseSummary expense={expense} isSaving={isSaving} />
      <div className="buttons">
        {receipt && (
          <button aria-label={`Receipt of ${name}`} onClick={() => onDownload(receipt)}>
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
        <button aria-label={`Delete ${name}`} disabled={isNew} onClick={() => onDelete(expense)}>
          Delete
        </button>
      </div>
    </li>
  )
}
