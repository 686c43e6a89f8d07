import { useEffect, useState, type ReactNode } from 'react'
import { runScenario, type Comparison } from '../../compare/run-scenario'
import { SCENARIOS } from '../../compare/scenarios'
import { ChoiceGroup } from '../choice-group'
import { useUrlChoice } from '../url-state'
import { Sources } from './sources'
import { Timeline } from './timeline'

export function CompareView(): ReactNode {
  const [scenario, choose] = useUrlChoice('scenario', SCENARIOS, ({ id }) => id)
  const [round, setRound] = useState(0)
  const [result, setResult] = useState<{ comparison?: Comparison; error?: string }>()

  useEffect(() => {
    let isCurrent = true
    const show = (next: typeof result): void => void (isCurrent && setResult(next))
    show(undefined)
    // The pause keeps a scenario that the arrow keys only pass through from running.
    const timer = setTimeout(() => {
      runScenario(scenario, '/api').then(
        (comparison) => show({ comparison }),
        (error: Error) => show({ error: `The scenario could not run: ${error.message}` }),
      )
    }, 100)
    return () => {
      isCurrent = false
      clearTimeout(timer)
    }
  }, [scenario, round])

  const { comparison, error } = result ?? {}
  return (
    <div className="stack">
      <div className="title-row">
        <div>
          <h1>Compare</h1>
          <p className="muted">
            Real stores and a real server, on scratch data, over a scripted network. The first four
            must agree.
          </p>
        </div>
        <ChoiceGroup
          legend="Scenario"
          choices={SCENARIOS}
          value={scenario}
          labelOf={({ title }) => title}
          onChange={choose}
        />
      </div>
      <section className="card run" aria-label="Run">
        <div className="toolbar">
          <p className="story">{scenario.story}</p>
          <div className="status" role="status">
            {comparison ? (
              <span className={`badge ${comparison.agree ? 'good' : 'bad'}`}>
                {comparison.agree ? 'All four agree' : 'The four disagree'}
              </span>
            ) : error ? (
              <span className="problem">{error}</span>
            ) : (
              <>
                <span className="spinner" /> Running…
              </>
            )}
          </div>
          <button onClick={() => setRound(round + 1)}>Run again</button>
        </div>
        {comparison && <Timeline comparison={comparison} />}
      </section>
      <Sources />
    </div>
  )
}
