import type { ReactNode } from 'react'
import type { Lane } from '../../compare/run-lane'
import { verdictOf, summarise, type Comparison } from '../../compare/run-scenario'

const TONES = { Right: 'good', 'By design': 'neutral', Wrong: 'bad' }

/** What a lane's user sees in the end, and whether that is right. */
export function Ending({ comparison, lane }: { comparison: Comparison; lane: Lane }): ReactNode {
  const verdict = verdictOf(comparison, lane)
  return (
    <div className="ending">
      <p>
        <span className={`badge ${TONES[verdict]}`}>{verdict}</span> {summarise(lane)}
      </p>
      {lane === comparison.rtkQuery && (
        <p className="muted">{comparison.scenario.rtkQuery?.note}</p>
      )}
      <details>
        <summary>Final state</summary>
        <pre tabIndex={0}>{JSON.stringify(lane.state, null, 2)}</pre>
      </details>
    </div>
  )
}
