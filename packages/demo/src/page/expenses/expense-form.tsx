import { useRef, useState, type ReactNode, type SyntheticEvent } from 'react'
import type { Implementation } from '../../app/implementation'
import type { Expense, ExpenseDraft } from '../../expense'
import { DraftFields, emptyDraft } from '../draft-fields'
import { useAppSelector, useAppStore, write } from './use-app'

interface Props {
  app: Implementation
  /** Without one, the form adds. */
  expense?: Expense
  onClose?(expense: Expense): void
}

export function ExpenseForm({ app, expense, onClose }: Props): ReactNode {
  const key = expense?.id ?? 'new'
  const store = useAppStore()
  const { pending, problem } = useAppSelector(({ writes }) => writes[key]) ?? {}
  const [draft, setDraft] = useState<ExpenseDraft>(expense ?? emptyDraft)
  const typed = useRef(draft)
  const [sent, setSent] = useState<ExpenseDraft>()
  const [added, setAdded] = useState('')
  const title = expense ? 'Edit expense' : 'Add an expense'

  function edit(next: ExpenseDraft): void {
    typed.current = next
    setDraft(next)
  }

  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault()
    if (pending && draft === sent) return
    setSent(draft)
    setAdded('')
    const action = expense ? app.updateExpense({ ...draft, id: expense.id }) : app.addExpense(draft)
    if (!(await write(store, key, action))) return
    if (!expense) setAdded(`Added ${draft.name}.`)
    // What was typed in the meantime stays.
    if (typed.current !== draft) return
    if (expense) onClose?.(expense)
    else edit(emptyDraft())
  }

  return (
    <form className="card" aria-label={title} onSubmit={(event) => void submit(event)} noValidate>
      <h2>{title}</h2>
      <DraftFields
        draft={draft}
        problem={sent && problem}
        autoFocus={Boolean(expense)}
        onChange={edit}
      />
      <div className="buttons">
        <button className="primary">{expense ? 'Save' : 'Add'}</button>
        {expense && (
          <button type="button" onClick={() => onClose?.(expense)}>
            Close
          </button>
        )}
        <span className="muted" aria-live="polite">
          {pending ? 'Saving…' : added}
        </span>
      </div>
    </form>
  )
}
