import { useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import type { Expense, ExpenseDraft, Problem } from '../../expense'
import { IMPLEMENTATIONS } from '../../implementations'
import { ChoiceGroup } from '../choice-group'
import { Editor } from '../editor'
import { NetworkControls } from '../network-controls'
import { useUrlChoice } from '../url-state'
import { ExpenseList } from './expense-list'
import { storeOf } from './stores'
import { Totals } from './totals'
import { write } from './use-app'

export function ExpensesView(): ReactNode {
  const [contender, choose] = useUrlChoice('implementation', IMPLEMENTATIONS, ({ name }) => name)
  const [edited, setEdited] = useState<Expense>()
  const app = contender.implementation
  const store = storeOf(contender.name)

  const save = (draft: ExpenseDraft, id?: number): Promise<Problem | null> =>
    write(store, id ?? 'new', id ? app.updateExpense({ ...draft, id }) : app.addExpense(draft))

  return (
    <Provider store={store}>
      <div className="title-row">
        <div>
          <h1>Expenses</h1>
          <p className="muted">One page. Only the code that talks to the API changes.</p>
        </div>
        <ChoiceGroup
          legend="Implementation"
          choices={IMPLEMENTATIONS}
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
          <Editor edited={edited} setEdited={setEdited} save={save} />
          <NetworkControls />
        </div>
      </div>
    </Provider>
  )
}
