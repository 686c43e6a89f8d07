import type { ComponentProps, ReactNode } from 'react'
import type { Expense } from '../../expense'
import { AddForm } from './add-form'
import { EditForm } from './edit-form'

interface Props
  extends ComponentProps<typeof AddForm>, Omit<ComponentProps<typeof EditForm>, 'expense'> {
  edited: Expense | undefined
}

/** Shows the form for the expense that is being edited, or else the form that adds one. */
export function Editor({ edited, onAdd, onEdit, onClose }: Props): ReactNode {
  function close({ id }: Expense): void {
    onClose()
    document.getElementById(`edit-${id}`)?.focus()
  }
  return (
    <>
      {edited && (
        <EditForm key={edited.id} expense={edited} onEdit={onEdit} onClose={() => close(edited)} />
      )}
      {/* It is hidden and not removed, so that a half-typed expense survives an edit. */}
      <div hidden={Boolean(edited)}>
        <AddForm onAdd={onAdd} />
      </div>
    </>
  )
}
