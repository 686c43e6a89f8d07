import type { ReactNode } from 'react'
import { setPage, useListQuery } from './use-list-query'

/** It counts from the page that was asked for, so three clicks go three pages on a slow network too. */
export function Pager({ pageCount }: { pageCount: number }): ReactNode {
  const current = Math.min(useListQuery().page, pageCount)

  function button(label: string, page: number): ReactNode {
    const exists = page >= 1 && page <= pageCount
    return (
      <button data-repeatable aria-disabled={!exists} onClick={() => exists && setPage(page)}>
        {label}
      </button>
    )
  }

  return (
    <nav className="pager" aria-label="Pages">
      {button('Previous', current - 1)}
      <span className="muted">
        Page {current} of {pageCount}
      </span>
      {button('Next', current + 1)}
    </nav>
  )
}
