import { useLayoutEffect, useRef, useState, type ReactNode } from 'react'
import content from 'virtual:compare-content'
import { EXPLANATIONS } from '../../compare/explanations'
import { highlight } from '../../compare/markers'
import type { Scenario } from '../../compare/scenarios'
import { COMPARED, type Contender } from '../../implementations'
import { useUrlChoice } from '../url-state'
import { CodeFile } from './code-file'
import { Prose } from './prose'

interface Props {
  /** It is also the name of the URL parameter that holds the choice. */
  position: 'first' | 'second' | 'third'
  initial: Contender
  scenario: Scenario
}

/** How one implementation handles the scenario, in words and in its source. */
export function SourceColumn({ position, initial, scenario }: Props): ReactNode {
  const [{ name, folder, summary }, choose] = useUrlChoice(
    position,
    COMPARED,
    (each) => each.folder,
    initial,
  )
  const [isWhole, setIsWhole] = useState(false)
  const pane = useRef<HTMLDivElement>(null)
  const { how, cost } = EXPLANATIONS[scenario.id]![folder]!
  const { files, lines } = content.sources[folder]!

  // `scrollIntoView` would scroll the page too.
  useLayoutEffect(() => {
    const first = pane.current!.querySelector<HTMLElement>('.highlighted')
    pane.current!.scrollTop = (first?.offsetTop ?? 0) - pane.current!.clientHeight / 3
  }, [scenario, folder, isWhole])

  return (
    <section className="card source" aria-label={`The ${position} source: ${name}`}>
      <div className="toolbar">
        <select
          aria-label={`The ${position} source`}
          value={folder}
          onChange={({ target }) => choose(COMPARED[target.selectedIndex]!)}
        >
          {COMPARED.map((each) => (
            <option key={each.folder} value={each.folder}>
              {each.name}
            </option>
          ))}
        </select>
        <span className="muted">{summary}</span>
      </div>
      <p className="how">
        <Prose text={how} />
      </p>
      <p className="cost">
        <strong>Trade-off:</strong> <Prose text={cost} />
      </p>
      <div
        className="code-pane"
        ref={pane}
        tabIndex={0}
        role="group"
        aria-label={`Code of ${name}`}
      >
        {files.map(({ path, code }) => (
          <CodeFile
            key={path}
            path={path}
            lines={highlight(code, scenario.id)}
            isExcerpt={!isWhole}
          />
        ))}
      </div>
      <div className="toolbar">
        <span className="muted">{lines} lines of code for the whole app</span>
        <label className="switch">
          Whole source
          <input
            type="checkbox"
            role="switch"
            checked={isWhole}
            onChange={() => setIsWhole(!isWhole)}
          />
        </label>
      </div>
    </section>
  )
}
