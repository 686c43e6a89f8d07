import { Highlight } from 'prism-react-renderer'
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
  const firstShown = lines.findIndex((_, index) => isShown(index))
  if (firstShown < 0) return null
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
            {lines.map(
              ({ text, isHighlighted }, index) =>
                isShown(index) && (
                  <div
                    key={index}
                    className={isHighlighted ? 'highlighted' : undefined}
                    data-after-gap={(index > firstShown && !isShown(index - 1)) || undefined}
                  >
                    {/* A line that wraps continues further in, so that the code keeps its shape. */}
                    <div
                      style={{
                        paddingLeft: `${indentOf(text) + 3}ch`,
                        textIndent: `-${indentOf(text) + 3}ch`,
                      }}
                    >
                      {tokens[index]?.map(({ types, content }, column) => (
                        <span key={column} className={`token ${types.join(' ')}`}>
                          {content}
                        </span>
                      ))}
                    </div>
                  </div>
                ),
            )}
          </pre>
        )}
      </Highlight>
    </figure>
  )
}
