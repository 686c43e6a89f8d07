import { useRef, useState, type ReactNode, type SyntheticEvent } from 'react'
import type { ExpenseFields, Problem } from '../../expense'
import { emptyDraft, parseDraft } from './draft'
import { DraftFields } from './draft-fields'

interface Props {
  /** Takes over a valid expense. It may return a note for the form to show. */
  onAdd(fields: ExpenseFields): string | void
}

/** The form clears at once. From then on the write holds the values, and shows its own status. */
export function AddForm({ onAdd }: Props): ReactNode {
  const [draft, setDraft] = useState(emptyDraft)
  const [problem, setProblem] = useState<Problem>()
  const [note, setNote] = useState('')
  const wasJustCleared = useRef(false)

  function submit(event: SyntheticEvent): void {
    event.preventDefault()
    // A second Enter must not report the cleared fields as missing.
    if (wasJustCleared.current) return
    const parsed = parseDraft(draft)
    if ('problem' in parsed) return setProblem(parsed.problem)
    wasJustCleared.current = true
    setNote(onAdd(parsed.fields as ExpenseFields) ?? '')
    setProblem(undefined)
    setDraft(emptyDraft())
  }

  return (
    <form className="card" aria-label="Add an expense" onSubmit={submit} noValidate>
      <h2>Add an expense</h2>
      <DraftFields
        draft={draft}
        problem={problem}
        onChange={(next) => {
          wasJustCleared.current = false
          setNote('')
          setDraft(next)
        }}
      />
      <div className="buttons">
        <button className="primary">Add</button>
        <span className="muted" aria-live="polite">
          {note}
        </span>
      </div>
    </form>
  )
}
