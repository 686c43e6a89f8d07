import type { VNode } from 'preact'
import { useState } from 'preact/hooks'

const PREVIEW_LENGTH = 90

/** A value that unfolds. What is folded is not rendered. */
export function Tree({
  name,
  value,
  startsOpen = false,
}: {
  name: string
  value: unknown
  startsOpen?: boolean
}): VNode {
  const [isOpen, setOpen] = useState(startsOpen)
  const entries = Object(value) === value ? Object.entries(value as object) : []
  if (!entries.length) {
    return (
      <div class="leaf">
        <span class="name">{name}</span>{' '}
        <span class={typeof value === 'string' ? 'good' : undefined}>
          {JSON.stringify(value) ?? 'undefined'}
        </span>
      </div>
    )
  }
  return (
    <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <span class="name">{name}</span>{' '}
        {!isOpen && <span class="muted">{JSON.stringify(value).slice(0, PREVIEW_LENGTH)}</span>}
      </summary>
      {isOpen && entries.map(([key, item]) => <Tree key={key} name={key} value={item} />)}
    </details>
  )
}
