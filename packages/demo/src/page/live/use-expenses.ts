import { usePages, type UsePagesResult } from '@redux-courier/middleware/react'
import type { ExpensePage } from '../../expense'
import { listExpenses } from '../../live/expenses'
import type { Row } from '../../live/rows'

/** The loaded pages, with the optimistic updates of pending writes. All callers share one list. */
export function useExpenses(): UsePagesResult<ExpensePage, Row> {
  return usePages(listExpenses, {
    first: 1,
    next: ({ page, pageCount }) => (page < pageCount ? page + 1 : null),
    items: (page) => page.items,
  })
}
