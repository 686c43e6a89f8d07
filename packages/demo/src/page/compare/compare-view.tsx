import type { ReactNode } from 'react'
import { SCENARIOS } from '../../compare/scenarios'
import { MIDDLEWARE, SAGA, THUNK } from '../../implementations'
import { ChoiceGroup } from '../choice-group'
import { useUrlChoice } from '../url-state'
import { Prose } from './prose'
import { Run } from './run'
import { SourceColumn } from './source-column'
import { Summary } from './summary'
import { UnitTests } from './unit-tests'

/** The view opens with the scenario in which a thunk and a saga differ most plainly. */
const FIRST_SCENARIO = SCENARIOS.find(({ id }) => id === 'out-of-order')

export function CompareView(): ReactNode {
  const [scenario, choose] = useUrlChoice('scenario', SCENARIOS, ({ id }) => id, FIRST_SCENARIO)
  return (
    <div className="stack">
      <div>
        <h1>Thunk, saga or middleware?</h1>
        <p className="lead">
          Pick something that can happen to a request, and see which lines of each implementation
          handle it.
        </p>
      </div>
      <ChoiceGroup
        legend="Scenario"
        choices={SCENARIOS}
        value={scenario}
        labelOf={({ title }) => title}
        onChange={choose}
      />
      <dl className="scenario">
        <div>
          <dt>What happens</dt>
          <dd>{scenario.description}</dd>
        </div>
        <div className="risk">
          <dt>What can go wrong</dt>
          <dd>
            <Prose text={scenario.risk} />
          </dd>
        </div>
      </dl>
      <div className="side-by-side">
        <SourceColumn position="first" initial={THUNK} scenario={scenario} />
        <SourceColumn position="second" initial={SAGA} scenario={scenario} />
        <SourceColumn position="third" initial={MIDDLEWARE} scenario={scenario} />
      </div>
      <Run scenario={scenario} />
      <UnitTests />
      <Summary />
    </div>
  )
}
