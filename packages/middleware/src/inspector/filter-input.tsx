import type { VNode } from 'preact'

interface Props {
  placeholder: string
  value: string
  onChange(text: string): void
}

export function FilterInput({ placeholder, value, onChange }: Props): VNode {
  return (
    <input
      type="search"
      aria-label="Filter"
      placeholder={placeholder}
      value={value}
      onInput={({ currentTarget }) => onChange(currentTarget.value)}
    />
  )
}
