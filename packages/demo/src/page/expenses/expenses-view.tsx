import { useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import type { Expense } from '../../expense'
import { CONTENDERS } from '../../implementations'
import { ChoiceGroup } from '../choice-group'
import { NetworkControls } from '../network-controls'
import { useUrlChoice } from '../url-state'
import { ExpenseForm } from './expense-form'
import { ExpenseList } from './expense-list'
import { storeOf } from './stores'
import { Totals } from './totals'

export function ExpensesView(): ReactNode {
  const [contender, choose] = useUrlChoice('implementation', CONTENDERS, ({ name }) => name)
  const [edited, setEdited] = useState<Expense>()
  const app = contender.implementation

  function stopEditing(expense: Expense): void {
    setEdited((current) => (current === expense ? undefined : current))
    document.getElementById(`edit-${expense.id}`)?.focus()
  }

  return (
    <Provider store={storeOf(contender.name)}>
      <div className="title-row">
        <div>
          <h1>Expenses</h1>
          <p className="muted">
            One reducer and one page. Only the code that talks to the API changes.
          </p>
        </div>
        <ChoiceGroup
          legend="Implementation"
          choices={CONTENDERS}
          value={contender}
          labelOf={({ name }) => name}
          onChange={choose}
        />
      </div>
      <div className="columns">
        <div className="stack">
          <ExpenseList app={app} onEdit={setEdited} />
          <Totals />
        </div>
        <div className="stack">
          {edited && (
            <ExpenseForm key={edited.id} app={app} expense={edited} onClose={stopEditing} />
          )}
          {/* Hidden, not removed, so that a half-typed expense survives an edit. */}
          <div hidden={Boolean(edited)}>
            <ExpenseForm app={app} />
          </div>
          <NetworkControls />
        </div>
      </div>
    </Provider>
  )
}
