import { Highlight, type Token } from 'prism-react-renderer'
import { memo, type CSSProperties, type ReactNode } from 'react'
import { sourcesOf, totalLines } from '../../compare/sources'
import { IMPLEMENTATIONS, TUTORIAL } from '../../implementations'

const FILES = Object.fromEntries(
  Object.entries(
    import.meta.glob<string>('../../implementations/*/*.ts', {
      query: '?raw',
      import: 'default',
      eager: true,
    }),
  ).map(([path, code]) => [path.replace('../../implementations/', ''), code]),
)

/** Colours come from the style sheet, so that they follow light and dark. */
const NO_THEME = { plain: {}, styles: [] }

export const Sources = memo(function Sources(): ReactNode {
  return (
    <div className="sources">
      {[...IMPLEMENTATIONS, TUTORIAL].map(({ name, folder }) => {
        const files = sourcesOf(folder, FILES)
        return (
          <section key={name} className="card" aria-label={`Source of ${name}`}>
            <div className="toolbar">
              <h2>{name}</h2>
              <span className="badge neutral">{totalLines(files)} lines of code</span>
            </div>
            <div className="files" tabIndex={0} role="group" aria-label={`Files of ${name}`}>
              {files.map(({ path, code, lines }) => (
                <div key={path}>
                  <h3>
                    {path} <span className="muted">· {lines} lines</span>
                  </h3>
                  <Code code={code} />
                </div>
              ))}
            </div>
          </section>
        )
      })}
    </div>
  )
})

function Code({ code }: { code: string }): ReactNode {
  return (
    <Highlight code={code.trimEnd()} language="typescript" theme={NO_THEME}>
      {({ tokens }) => (
        <pre>
          {tokens.map((line, number) => (
            <div key={number} style={hangingIndent(line)}>
              {line.map(({ types, content }, index) => (
                <span key={index} className={`token ${types.join(' ')}`}>
                  {content}
                </span>
              ))}
            </div>
          ))}
        </pre>
      )}
    </Highlight>
  )
}

/** A line that wraps goes on further in than it began, so that the code keeps its shape. */
function hangingIndent(line: Token[]): CSSProperties {
  const text = line.map(({ content }) => content).join('')
  const depth = text.length - text.trimStart().length + 4
  return { paddingLeft: `${depth}ch`, textIndent: `-${depth}ch` }
}
