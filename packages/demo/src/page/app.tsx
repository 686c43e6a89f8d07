import type { MouseEvent, ReactNode } from 'react'
import { CompareView } from './compare/compare-view'
import { ExpensesView } from './expenses/expenses-view'
import { LiveView } from './live/live-view'
import { ConnectionBadge } from './network/connection-badge'
import { hrefWith, useUrlChoice } from './url-state'

const VIEWS = [
  { id: 'expenses', title: 'Expenses', View: ExpensesView },
  { id: 'compare', title: 'Compare', View: CompareView },
  { id: 'live', title: 'Live', View: LiveView },
]

export function App(): ReactNode {
  const [current, show] = useUrlChoice('view', VIEWS, ({ id }) => id)

  function follow(event: MouseEvent, view: typeof current): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return
    event.preventDefault()
    if (view !== current) show(view)
  }

  return (
    <>
      <header className="masthead">
        <span className="brand">Redux Courier</span>
        <nav aria-label="Views">
          {VIEWS.map((view) => (
            <a
              key={view.id}
              href={hrefWith({ view: view.id })}
              aria-current={view === current ? 'page' : undefined}
              onClick={(event) => follow(event, view)}
            >
              {view.title}
            </a>
          ))}
        </nav>
        {/* Compare scripts its own network. */}
        {current.id !== 'compare' && <ConnectionBadge />}
      </header>
      <main data-view={current.id}>
        <current.View />
      </main>
    </>
  )
}
