import { useEffect, useRef, type ReactNode } from 'react'

/** The end of a scrolling list. It calls `loadMore` as it comes near. A new `key` has it look again. */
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
