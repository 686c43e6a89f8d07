import { useEffect, useRef, type ReactNode } from 'react'

/**
 * Marks the end of a scrolling list, and calls `loadMore` when it is about to come into view. Give
 * it a new `key` when the list grows, so that it checks again.
 */
export function LoadMore({ loadMore }: { loadMore(): Promise<void> }): ReactNode {
  const element = useRef<HTMLParagraphElement>(null)
  useEffect(() => {
    const end = element.current!
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && void loadMore(),
      { root: end.parentElement, rootMargin: '400px' },
    )
    observer.observe(end)
    return () => observer.disconnect()
  }, [loadMore])

  return (
    <p ref={element} className="list-end muted">
      Loading more…
    </p>
  )
}
