import { useEffect, useRef, useState, type ReactNode } from 'react'
import type { Implementation } from '../../app/implementation'
import type { TrackedWrite } from '../../app/write'
import type { Expense, ExpensePage } from '../../expense'
import { ExpenseRow } from '../expense-row'
import { Pager } from './pager'
import { useAppSelector, useAppStore } from './use-app'
import { setSearch, useIsListOld, useListQuery } from './use-list-query'

interface Props {
  app: Implementation
  writes: readonly TrackedWrite[]
  onEdit(expense: Expense): void
  onDelete(expense: Expense): void
}

export function ExpenseList({ app, writes, onEdit, onDelete }: Props): ReactNode {
  const store = useAppStore()
  const page = useAppSelector((state) => state.page)
  const shownSearch = useAppSelector((state) => state.pageQuery?.search?.trim())
  const { pending, problem, wasCancelled } = useAppSelector((state) => state.list)
  const version = useAppSelector((state) => state.listVersion)
  const query = useListQuery()
  const isOld = useIsListOld()
  const [retries, setRetries] = useState(0)
  const status = useRef<HTMLDivElement>(null)

  useEffect(() => {
    store.dispatch(app.listExpenses(query))
    return () => store.dispatch((app.leaveList ?? app.cancelList)())
  }, [store, app, query, version, retries])

  /** The pressed button is about to be removed, and the keyboard's focus must not be lost with it. */
  function keepingFocus(act: () => void): void {
    status.current?.focus({ preventScroll: true })
    act()
  }

  return (
    <section className={isOld ? 'card old' : 'card'} aria-label="List">
      <div className="toolbar">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search by name"
          value={query.search}
          onChange={({ target }) => setSearch(target.value, query.search)}
        />
        <div className="status" role="status" tabIndex={-1} ref={status}>
          {pending ? (
            <>
              <span className="spinner" /> Loading…
              <button onClick={() => keepingFocus(() => store.dispatch(app.cancelList()))}>
                Cancel
              </button>
            </>
          ) : problem || wasCancelled ? (
            <>
              <span className={problem ? 'problem' : undefined}>
                {problem?.message ?? 'Cancelled.'}
              </span>
              <button onClick={() => keepingFocus(() => setRetries(retries + 1))}>Retry</button>
            </>
          ) : (
            page && `${page.count} ${page.count === 1 ? 'expense' : 'expenses'}`
          )}
        </div>
      </div>

      {page && (
        <p className="caption">
          {describeRows(page, shownSearch)}
          {isOld && <span className="badge warning">Old results</span>}
        </p>
      )}
      {page?.count === 0 && !isOld && (
        <p className="empty">
          {shownSearch
            ? `Nothing matches “${shownSearch}”.`
            : 'No expenses yet. Add the first one.'}
        </p>
      )}
      <ul className="rows">
        {page?.items.map((expense) => (
          <ExpenseRow
            key={expense.id}
            {...withPendingWrites(expense, writes)}
            onEdit={onEdit}
            onDelete={(deleted) => keepingFocus(() => onDelete(deleted))}
          />
        ))}
      </ul>
      {page && page.pageCount > 1 && <Pager pageCount={page.pageCount} />}
    </section>
  )
}

function describeRows({ page }: ExpensePage, search?: string): string {
  return `${search ? `Matches for “${search}”` : 'All expenses'}${page > 1 ? `, page ${page}` : ''}`
}

/** A row shows its pending edits, so that the next edit starts from the values that the user expects. */
function withPendingWrites(
  expense: Expense,
  writes: readonly TrackedWrite[],
): { expense: Expense; activity?: string; isLocked?: boolean } {
  let row: ReturnType<typeof withPendingWrites> = { expense }
  for (const { write, status } of writes) {
    if (status !== 'pending' || write.kind === 'add' || write.id !== expense.id) continue
    if (write.kind === 'delete') return { ...row, activity: 'deleting…', isLocked: true }
    row = { expense: { ...row.expense, ...write.fields }, activity: 'saving…' }
  }
  return row
}
