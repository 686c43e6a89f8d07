import type { ReactNode } from 'react'
import type { Expense } from '../expense'
import { CategoryIcon } from './category-icon'
import { formatAmount, formatDay } from './format'

interface Props {
  expense: Expense
  /** What is happening to it, such as "saving…". */
  activity?: string
  /** Disables Edit and Delete, for an expense that is being deleted or has no id yet. */
  isLocked?: boolean
  onEdit(expense: Expense): void
  onDelete(expense: Expense): void
  /** Further buttons. */
  children?: ReactNode
}

export function ExpenseRow({
  expense,
  activity,
  isLocked,
  onEdit,
  onDelete,
  children,
}: Props): ReactNode {
  const { id, name, amount, spentOn, category } = expense
  return (
    <li aria-busy={Boolean(activity)}>
      <span className={`category-icon ${category}`}>
        <CategoryIcon category={category} />
      </span>
      <div className="what">
        <span className="name">{name}</span>
        <span className="muted">
          <span className="category">{category}</span> · {formatDay(spentOn)}
          {activity && <span className="activity"> · {activity}</span>}
        </span>
      </div>
      <span className="amount">{formatAmount(amount)}</span>
      <div className="buttons">
        {children}
        <button
          id={`edit-${id}`}
          className="quiet"
          aria-label={`Edit ${name}`}
          disabled={isLocked}
          onClick={() => onEdit(expense)}
        >
          Edit
        </button>
        <button
          className="quiet danger"
          aria-label={`Delete ${name}`}
          disabled={isLocked}
          onClick={() => onDelete(expense)}
        >
          Delete
        </button>
      </div>
    </li>
  )
}
