import type { ReactNode } from 'react'
import { CATEGORIES } from '../../expense'
import { formatAmount } from '../format'
import { useAppSelector } from './use-app'

export function Totals(): ReactNode {
  const totals = useAppSelector(({ page }) => page?.totals)
  if (!totals) return null
  return (
    <section className="card" aria-labelledby="totals">
      <h2 id="totals">Totals by category</h2>
      <div className="shares">
        {CATEGORIES.map(
          (category) =>
            totals[category] > 0 && (
              <span
                key={category}
                className={category}
                style={{ flexGrow: totals[category] * 100 }}
              />
            ),
        )}
      </div>
      <dl className="totals">
        {CATEGORIES.map((category) => (
          <div key={category}>
            <dt className="muted">
              <span className={`dot ${category}`} /> {category}
            </dt>
            <dd className="amount">{formatAmount(totals[category])}</dd>
          </div>
        ))}
      </dl>
    </section>
  )
}
