import { useEffect, useRef, useState, type ReactNode } from 'react'
import type { Implementation } from '../../app/implementation'
import { listVersion } from '../../app/reducer'
import type { Expense } from '../../expense'
import { ExpenseRow } from './expense-row'
import { useAppSelector, useAppStore } from './use-app'

interface Props {
  app: Implementation
  onEdit(expense: Expense): void
}

export function ExpenseList({ app, onEdit }: Props): ReactNode {
  const store = useAppStore()
  const page = useAppSelector((state) => state.page)
  const { pending, problem, wasCancelled } = useAppSelector((state) => state.list)
  const version = useAppSelector(listVersion)
  const [query, setQuery] = useState({ search: '', page: 1 })
  const status = useRef<HTMLDivElement>(null)

  useEffect(() => {
    store.dispatch(app.listExpenses(query))
    return () => store.dispatch((app.leaveList ?? app.cancelList)())
  }, [store, app, query, version])

  // The button that was pressed is about to go, and the keyboard's place must not go with it.
  const keepFocus = (): void => status.current?.focus()
  function turnTo(number: number): void {
    if (page && number >= 1 && number <= page.pageCount) setQuery({ ...query, page: number })
  }

  return (
    <section className="card" aria-label="List">
      <div className="toolbar">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search by name"
          value={query.search}
          onChange={({ target }) => setQuery({ search: target.value, page: 1 })}
        />
        <div className="status" role="status" tabIndex={-1} ref={status}>
          {pending ? (
            <>
              <span className="spinner" /> Loading…
              <button onClick={() => (keepFocus(), store.dispatch(app.cancelList()))}>
                Cancel
              </button>
            </>
          ) : problem || wasCancelled ? (
            <>
              <span className={problem ? 'problem' : undefined}>
                {problem?.message ?? 'Cancelled.'}
              </span>
              <button onClick={() => (keepFocus(), setQuery({ ...query }))}>Retry</button>
            </>
          ) : (
            page && `${page.count} ${page.count === 1 ? 'expense' : 'expenses'}`
          )}
        </div>
      </div>

      {page?.count === 0 && !pending && !problem && (
        <p className="empty">
          {query.search.trim()
            ? `Nothing matches “${query.search}”.`
            : 'No expenses yet. Add the first one.'}
        </p>
      )}
      <ul className="rows">
        {page?.items.map((expense) => (
          <ExpenseRow
            key={expense.id}
            app={app}
            expense={expense}
            onEdit={onEdit}
            onDelete={keepFocus}
          />
        ))}
      </ul>
      {page && page.pageCount > 1 && (
        <nav className="pager" aria-label="Pages">
          <button aria-disabled={page.page === 1} onClick={() => turnTo(page.page - 1)}>
            Previous
          </button>
          <span>
            Page {page.page} of {page.pageCount}
          </span>
          <button
            aria-disabled={page.page === page.pageCount}
            onClick={() => turnTo(page.page + 1)}
          >
            Next
          </button>
        </nav>
      )}
    </section>
  )
}
