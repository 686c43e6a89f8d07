import type { ReactNode } from 'react'
import type { Expense } from '../expense'
import { formatAmount } from './format'

interface Props {
  expense: Expense
  isSaving: boolean
  problem?: string
}

/** What a row says of its expense. */
export function ExpenseSummary({
  expense: { name, amount, spentOn, category },
  isSaving,
  problem,
}: Props): ReactNode {
  return (
    <>
      <div className="what">
        <span className="name">{name}</span>
        <span className="muted">
          <span className={`dot ${category}`} /> {category} · {spentOn}
          {isSaving && ' · saving…'}
        </span>
        {problem && (
          <span className="problem" role="alert">
            {problem}
          </span>
        )}
      </div>
      {/* A pending edit holds the amount as it was typed, which may be no number. */}
      <span className="amount">
        {Number.isNaN(Number(amount)) ? amount : formatAmount(Number(amount))}
      </span>
    </>
  )
}
