import { useMemo } from 'react'
import { MAX_PAGE } from '../../schemas'
import { navigate, useUrlParam } from '../url-state'
import { useAppSelector } from './use-app'

/** The search and the page that the user has asked for. They are kept in the URL. */
export function useListQuery(): { search: string; page: number } {
  const search = useUrlParam('search')
  const asked = Number(useUrlParam('page'))
  const page = Number.isInteger(asked) && asked > 0 ? Math.min(asked, MAX_PAGE) : 1
  return useMemo(() => ({ search, page }), [search, page])
}

export function setSearch(search: string, previous: string): void {
  // Typing on changes the current history entry, so that Back does not go letter by letter.
  const isTypingOn =
    Boolean(search && previous) && (search.startsWith(previous) || previous.startsWith(search))
  navigate({ search, page: '' }, { replace: isTypingOn })
}

export const setPage = (page: number): void => navigate({ page: page > 1 ? String(page) : '' })

/** Whether the rows and totals answer an earlier query, or could not be brought up to date. */
export function useIsListOld(): boolean {
  const { search, page } = useListQuery()
  return useAppSelector(
    ({ pageQuery, list }) =>
      pageQuery !== null &&
      (pageQuery.search !== search ||
        pageQuery.page !== page ||
        Boolean(list.problem) ||
        list.wasCancelled),
  )
}
