import type { ReactNode } from 'react'
import type { Lane } from '../../compare/run-lane'
import { judge, summarise, type Comparison } from '../../compare/run-scenario'

const TONES = { Right: 'good', 'By design': 'neutral', Wrong: 'bad' }

/** What a lane's user sees in the end, and whether that is right. */
export function Ending({ comparison, lane }: { comparison: Comparison; lane: Lane }): ReactNode {
  const verdict = judge(comparison, lane)
  const note = comparison.scenario.rtkQuery?.note
  const summary = (
    <p>
      <span className={`badge ${TONES[verdict]}`}>{verdict}</span> {summarise(lane)}
    </p>
  )
  return (
    <div className="ending">
      {lane === comparison.rtkQuery ? (
        <div className="annotated">
          {summary}
          {note && <p className="muted">{note}</p>}
        </div>
      ) : (
        summary
      )}
      <details>
        <summary>Final state</summary>
        <pre tabIndex={0}>{JSON.stringify(lane.state, null, 2)}</pre>
      </details>
    </div>
  )
}
