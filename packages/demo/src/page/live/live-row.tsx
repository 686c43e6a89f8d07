import type { ReactNode } from 'react'
import type { Expense, Receipt } from '../../expense'
import type { Row } from '../../live/edits'
import { ExpenseRow } from '../expense-row'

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
  return (
    <ExpenseRow
      expense={expense}
      activity={isSaving ? 'saving…' : undefined}
      isLocked={expense.id < 0}
      onEdit={onEdit}
      onDelete={onDelete}
    >
      {receipt && (
        <button
          className="quiet"
          aria-label={`Receipt of ${expense.name}`}
          onClick={() => onDownload(receipt)}
        >
          Receipt
        </button>
      )}
    </ExpenseRow>
  )
}
