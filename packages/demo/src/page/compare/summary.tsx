import type { ReactNode } from 'react'
import content from 'virtual:compare-content'
import { Prose } from './prose'

/** The summary table and the advice of `docs/comparison.md`. */
export function Summary(): ReactNode {
  const { header, rows, note, advice } = content.summary
  return (
    <section className="stack chapter" aria-labelledby="when-to-pick">
      <h2 id="when-to-pick">When to pick each</h2>
      <ul className="advice">
        {advice.map((text) => (
          <li key={text} className="card">
            <Prose text={text} />
          </li>
        ))}
      </ul>
      <div className="card">
        <div className="table-scroller" tabIndex={0} role="group" aria-label="Summary">
          <table>
            <thead>
              <tr>
                <td />
                {header.slice(1).map((text) => (
                  <th key={text} scope="col">
                    <Prose text={text} />
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(([title = '', ...cells]) => (
                <tr key={title}>
                  <th scope="row">
                    <Prose text={title} />
                  </th>
                  {cells.map((text, column) => (
                    <td key={column}>
                      <Prose text={text} />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <p className="muted table-note">
          <Prose text={note} />
        </p>
      </div>
    </section>
  )
}
