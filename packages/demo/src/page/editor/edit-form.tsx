import { useState, type ReactNode, type SyntheticEvent } from 'react'
import type { Expense, ExpenseFields, Problem } from '../../expense'
import { parseDraft, toDraft } from './draft'
import { DraftFields } from './draft-fields'

interface Props {
  expense: Expense
  /** Takes over the fields that changed. It is not called if none did. */
  onEdit(expense: Expense, fields: Partial<ExpenseFields>): void
  onClose(): void
}

export function EditForm({ expense, onEdit, onClose }: Props): ReactNode {
  // Changes are measured against what the form opened with, whatever the list has loaded since.
  const [original] = useState(expense)
  const [draft, setDraft] = useState(toDraft(original))
  const [problem, setProblem] = useState<Problem>()

  function submit(event: SyntheticEvent): void {
    event.preventDefault()
    const parsed = parseDraft(draft, original)
    if ('problem' in parsed) return setProblem(parsed.problem)
    if (Object.keys(parsed.fields).length) onEdit(original, parsed.fields)
    onClose()
  }

  return (
    <form
      className="card editing"
      aria-label="Edit expense"
      onSubmit={submit}
      onKeyDown={({ key, nativeEvent }) =>
        key === 'Escape' && !nativeEvent.isComposing && onClose()
      }
      noValidate
    >
      <h2>Edit expense</h2>
      <DraftFields draft={draft} problem={problem} autoFocus onChange={setDraft} />
      <div className="buttons">
        <button className="primary">Save</button>
        <button type="button" onClick={onClose}>
          Close
        </button>
      </div>
    </form>
  )
}
