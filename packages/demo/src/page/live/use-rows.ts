import { usePages } from '@redux-courier/middleware/react'
import type { RequestFailure } from '@redux-courier/middleware'
import { useMemo } from 'react'
import { selectEdits, toRows, type Row } from '../../live/edits'
import { listExpenses } from '../../live/requests'
import { useLiveSelector } from './store'

interface Rows {
  rows: Row[]
  /** How many expenses the server has, once that is known. */
  count: number | undefined
  error: RequestFailure | undefined
  hasMore: boolean
  loadMore(): Promise<void>
  refetch(): Promise<void>
}

/** The pages that are loaded, with this tab's writes laid over. Every caller shares one list. */
export function useRows(): Rows {
  const { data, items, error, hasMore, loadMore, refetch } = usePages(listExpenses, {
    first: 1,
    next: ({ page, pageCount }) => (page < pageCount ? page + 1 : null),
    items: (page) => page.items,
    onReconnect: true,
  })
  const edits = useLiveSelector(selectEdits)
  // No page is older than the first.
  const { revision = 0, count } = data?.[0] ?? {}
  const rows = useMemo(() => toRows(items, revision, edits), [items, revision, edits])
  return { rows, count, error, hasMore, loadMore, refetch }
}
