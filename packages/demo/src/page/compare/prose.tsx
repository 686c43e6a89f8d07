import type { ReactNode } from 'react'

/** Shows a line of Markdown that has only `code` and **bold** in it. */
export function Prose({ text }: { text: string }): ReactNode {
  return text.split(/(\*\*.+?\*\*|`.+?`)/).map((part, index) => {
    if (part.startsWith('`')) return <code key={index}>{part.slice(1, -1)}</code>
    if (!part.startsWith('**')) return part
    return (
      <strong key={index}>
        <Prose text={part.slice(2, -2)} />
      </strong>
    )
  })
}
