import type { ReactNode } from 'react'
import type { Implementation } from '../../app/implementation'
import type { Expense } from '../../expense'
import { formatAmount } from '../format'
import { useAppSelector, useAppStore } from './use-app'

interface Props {
  app: Implementation
  expense: Expense
  onEdit(expense: Expense): void
  onDelete(): void
}

export function ExpenseRow({ app, expense, onEdit, onDelete }: Props): ReactNode {
  const { id, name, amount, spentOn, category } = expense
  const store = useAppStore()
  const write = useAppSelector(({ writes }) => writes[id])

  function remove(): void {
    if (write?.pending) return
    onDelete()
    store.dispatch(app.deleteExpense(id))
  }

  return (
    <li aria-busy={Boolean(write?.pending)}>
      <div className="what">
        <span className="name">{name}</span>
        <span className="muted">
          <span className={`dot ${category}`} /> {category} · {spentOn}
          {write?.pending ? ' · saving…' : ''}
        </span>
        {write?.problem && !write.problem.fields && (
          <span className="problem" role="alert">
            {write.problem.message}
          </span>
        )}
      </div>
      <span className="amount">{formatAmount(amount)}</span>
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
