import type { ReactNode } from 'react'
import { verdictOf, VERDICTS, type Comparison } from '../../compare/run-scenario'
import type { Scenario } from '../../compare/scenarios'
import { Timeline } from './timeline'
import { useComparison } from './use-comparison'

/** Runs the scenario on every implementation, and shows what each did. */
export function Run({ scenario }: { scenario: Scenario }): ReactNode {
  const { comparison, error, runAgain } = useComparison(scenario)
  return (
    <section className={error ? 'card' : 'card run'} aria-labelledby="run">
      <div className="toolbar">
        <div className="run-title">
          <h2 id="run">What each one did</h2>
          <p className="muted">
            Real stores and a real server, on scratch data, over a scripted network.
          </p>
        </div>
        <div className="status" role="status">
          {comparison ? (
            describeVerdicts(comparison)
          ) : error ? (
            <span className="problem">{error}</span>
          ) : (
            <>
              <span className="spinner" /> Running…
            </>
          )}
        </div>
        <button onClick={runAgain}>Run again</button>
      </div>
      {comparison && <Timeline comparison={comparison} />}
    </section>
  )
}

function describeVerdicts(comparison: Comparison): string {
  const { lanes, rtkQuery, tutorial } = comparison
  const verdicts = [...lanes, rtkQuery, tutorial].map((lane) => verdictOf(comparison, lane))
  return VERDICTS.flatMap((verdict) => {
    const count = verdicts.filter((each) => each === verdict).length
    return count ? `${count} ${verdict.toLowerCase()}` : []
  }).join(', ')
}
