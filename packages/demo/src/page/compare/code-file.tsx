import { Highlight, type Token } from 'prism-react-renderer'
import type { ReactNode } from 'react'
import { indentOf, type SourceLine } from '../../compare/markers'

/** Colours come from the style sheet, so that they follow light and dark. */
const NO_THEME = { plain: {}, styles: [] }

interface Props {
  path: string
  lines: SourceLine[]
  /** Shows only the lines of the excerpt, and nothing at all if the file has none. */
  isExcerpt?: boolean
}

export function CodeFile({ path, lines, isExcerpt }: Props): ReactNode {
  const isShown = (index: number): boolean => !isExcerpt || Boolean(lines[index]?.isInExcerpt)
  const lastShown = lines.findLastIndex((_, index) => isShown(index))
  if (lastShown < 0) return null
  return (
    <figure>
      <figcaption>{path}</figcaption>
      <Highlight
        code={lines.map(({ text }) => text).join('\n')}
        language="typescript"
        theme={NO_THEME}
      >
        {({ tokens }) => (
          <pre>
            {lines.map((line, index) => {
              if (isShown(index)) return <Line key={index} {...line} tokens={tokens[index] ?? []} />
              const startsGap = isShown(index - 1) && index < lastShown
              return (
                startsGap && (
                  <div key={index} className="gap">
                    {' '.repeat(indentOf(line.text))}…
                  </div>
                )
              )
            })}
          </pre>
        )}
      </Highlight>
    </figure>
  )
}

function Line({ text, isHighlighted, tokens }: SourceLine & { tokens: Token[] }): ReactNode {
  // A line that wraps continues further in, so that the code keeps its shape.
  const hang = indentOf(text) + 3
  return (
    <div className={isHighlighted ? 'highlighted' : undefined}>
      <div style={{ paddingLeft: `${hang}ch`, textIndent: `-${hang}ch` }}>
        {tokens.map(({ types, content }, index) => (
          <span key={index} className={`token ${types.join(' ')}`}>
            {content === '.' && <wbr />}
            {content}
          </span>
        ))}
      </div>
    </div>
  )
}
