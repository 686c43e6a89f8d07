import type { ReactNode } from 'react'
import type { Implementation } from '../../app/implementation'
import type { Expense } from '../../expense'
import { ExpenseSummary } from '../expense-summary'
import { useAppSelector, useAppStore } from './use-app'

interface Props {
  app: Implementation
  expense: Expense
  onEdit(expense: Expense): void
  onDelete(): void
}

export function ExpenseRow({ app, expense, onEdit, onDelete }: Props): ReactNode {
  const { id, name } = expense
  const store = useAppStore()
  const write = useAppSelector(({ writes }) => writes[id])

  function remove(): void {
    if (write?.pending) return
    onDelete()
    store.dispatch(app.deleteExpense(id))
  }

  return (
    <li aria-busy={Boolean(write?.pending)}>
      <ExpenseSummary
        expense={expense}
        isSaving={Boolean(write?.pending)}
        problem={write?.problem?.fields ? undefined : write?.problem?.message}
      />
      <div className="buttons">
        <button id={`edit-${id}`} aria-label={`Edit ${name}`} onClick={() => onEdit(expense)}>
          Edit
        </button>
        <button
          aria-label={`Delete ${name}`}
          aria-disabled={Boolean(write?.pending)}
          onClick={remove}
        >
          Delete
        </button>
      </div>
    </li>
  )
}
