import { useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import type { Implementation } from '../../app/implementation'
import { createDelete, createEdit } from '../../app/write'
import type { Expense } from '../../expense'
import { IMPLEMENTATIONS } from '../../implementations'
import { ChoiceGroup } from '../choice-group'
import { Editor } from '../editor/editor'
import { NetworkControls } from '../network/network-controls'
import { useUrlChoice } from '../url-state'
import { WriteList } from '../write-list'
import { ExpenseList } from './expense-list'
import { storeOf } from './stores'
import { Totals } from './totals'
import { useWrites } from './use-writes'

export function ExpensesView(): ReactNode {
  const [contender, choose] = useUrlChoice('implementation', IMPLEMENTATIONS, ({ name }) => name)
  return (
    <Provider store={storeOf(contender.name)}>
      <div className="title-row">
        <div>
          <h1>Expenses</h1>
          <p className="lead">
            One app, written five ways. Only the code that talks to the API changes.
          </p>
        </div>
        <ChoiceGroup
          legend="Implementation"
          choices={IMPLEMENTATIONS}
          value={contender}
          labelOf={({ name }) => name}
          onChange={choose}
        />
      </div>
      <Expenses app={contender.implementation} />
    </Provider>
  )
}

function Expenses({ app }: { app: Implementation }): ReactNode {
  const [edited, setEdited] = useState<Expense>()
  const { writes, send, add, dismiss } = useWrites(app)

  function remove(expense: Expense): void {
    if (expense.id === edited?.id) setEdited(undefined)
    send(createDelete(expense))
  }

  return (
    <div className="columns">
      <div className="stack">
        <Totals />
        <ExpenseList app={app} writes={writes} onEdit={setEdited} onDelete={remove} />
      </div>
      <div className="stack">
        <Editor
          edited={edited}
          onAdd={add}
          onEdit={(expense, fields) => send(createEdit(expense, fields))}
          onClose={() => setEdited(undefined)}
        />
        <WriteList writes={writes} onRetry={send} onDismiss={dismiss} />
        <NetworkControls />
      </div>
    </div>
  )
}
