import type { ReactNode } from 'react'
import type { Category } from '../expense'

const PATHS: Record<Category, string> = {
  food: 'M3 9h11v4a4 4 0 0 1-4 4H7a4 4 0 0 1-4-4zM14 10h1a2 2 0 0 1 0 4h-1M7 3v3M10 3v3',
  travel: 'M3 7h14v9H3zM7 7V4h6v3M7 7v9M13 7v9',
  housing: 'M3 9l7-6 7 6v8h-5v-5H8v5H3z',
  leisure: 'M3 5h14v3a2 2 0 0 0 0 4v3H3v-3a2 2 0 0 0 0-4zM12 8v4',
  other: 'M3 3h7l7 7-7 7-7-7zM7 7h.01',
}

export function CategoryIcon({ category }: { category: Category }): ReactNode {
  return (
    <svg viewBox="0 0 20 20" aria-hidden>
      <path d={PATHS[category]} />
    </svg>
  )
}
