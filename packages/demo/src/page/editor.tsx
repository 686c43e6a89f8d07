import type { Dispatch, ReactNode, SetStateAction } from 'react'
import type { Expense, ExpenseDraft, Problem } from '../expense'
import { DraftForm } from './draft-form'

interface Props {
  edited?: Expense
  setEdited: Dispatch<SetStateAction<Expense | undefined>>
  /** Without an id, it adds. Resolves with what went wrong, if anything did. */
  save(draft: ExpenseDraft, id?: number): Promise<Problem | null>
}

/** The form for the expense that is being edited, or else the one that adds. */
export function Editor({ edited, setEdited, save }: Props): ReactNode {
  function close(expense: Expense): void {
    setEdited((current) => (current?.id === expense.id ? undefined : current))
    document.getElementById(`edit-${expense.id}`)?.focus()
  }
  return (
    <>
      {edited && (
        <DraftForm
          key={edited.id}
          expense={edited}
          onClose={close}
          save={(draft) => save(draft, edited.id)}
        />
      )}
      {/* Hidden, not removed, so that a half-typed expense survives an edit. */}
      <div hidden={Boolean(edited)}>
        <DraftForm save={save} />
      </div>
    </>
  )
}
