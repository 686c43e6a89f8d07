import { useRef, useState, type ReactNode, type SyntheticEvent } from 'react'
import type { Expense, ExpenseDraft, Problem } from '../expense'
import { DraftFields, emptyDraft } from './draft-fields'

interface Props {
  /** Without one, the form adds. */
  expense?: Expense
  onClose?(expense: Expense): void
  /** Resolves with what went wrong, if anything did. */
  save(draft: ExpenseDraft): Promise<Problem | null>
}

/** Adds or edits an expense. Typed text goes only once the server has taken it. */
export function DraftForm({ expense, onClose, save }: Props): ReactNode {
  const [draft, setDraft] = useState<ExpenseDraft>(expense ?? emptyDraft)
  const typed = useRef(draft)
  const [saving, setSaving] = useState<ExpenseDraft>()
  const [problem, setProblem] = useState<Problem | null>(null)
  const [added, setAdded] = useState('')
  const title = expense ? 'Edit expense' : 'Add an expense'

  function edit(next: ExpenseDraft): void {
    typed.current = next
    setDraft(next)
  }

  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault()
    if (draft === saving) return
    setSaving(draft)
    setProblem(null)
    const failure = await save(draft)
    setSaving((current) => (current === draft ? undefined : current))
    setAdded(failure || expense ? '' : `Added ${draft.name}.`)
    // What was typed in the meantime stays.
    const isUnchanged = typed.current === draft
    if (failure)
      setProblem(
        isUnchanged ? failure : { message: `“${draft.name}” was not saved. ${failure.message}` },
      )
    else if (isUnchanged && expense) onClose?.(expense)
    else if (isUnchanged) edit(emptyDraft())
  }

  return (
    <form className="card" aria-label={title} onSubmit={(event) => void submit(event)} noValidate>
      <h2>{title}</h2>
      <DraftFields draft={draft} problem={problem} autoFocus={Boolean(expense)} onChange={edit} />
      <div className="buttons">
        <button className="primary">{expense ? 'Save' : 'Add'}</button>
        {expense && (
          <button type="button" onClick={() => onClose?.(expense)}>
            Close
          </button>
        )}
        <span className="muted" aria-live="polite">
          {saving ? 'Saving…' : added}
        </span>
      </div>
    </form>
  )
}
