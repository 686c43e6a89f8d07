import type { ReactNode } from 'react'
import { CATEGORIES } from '../../expense'
import { formatAmount } from '../format'
import { useAppSelector } from './use-app'
import { useIsListOld } from './use-list-query'

export function Totals(): ReactNode {
  const totals = useAppSelector(({ page }) => page?.totals)
  const isOld = useIsListOld()
  return (
    <section className={isOld ? 'card old' : 'card'} aria-labelledby="totals">
      <div className="caption">
        <h2 id="totals">Totals by category</h2>
        {isOld && <span className="badge warning">Old totals</span>}
      </div>
      <div className="shares">
        {totals &&
          CATEGORIES.filter((category) => totals[category] > 0).map((category) => (
            <span
              key={category}
              className={category}
              style={{ flexGrow: totals[category] * 100 }}
            />
          ))}
      </div>
      <dl className="totals">
        {CATEGORIES.map((category) => (
          <div key={category}>
            <dt className="muted category">
              <span className={`dot ${category}`} /> {category}
            </dt>
            <dd className="amount">{totals ? formatAmount(totals[category]) : '–'}</dd>
          </div>
        ))}
      </dl>
    </section>
  )
}
