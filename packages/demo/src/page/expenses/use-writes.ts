import { useSyncExternalStore } from 'react'
import type { Implementation } from '../../app/implementation'
import { createAdd, findUnsavedAdd, type TrackedWrite, type Write } from '../../app/write'
import type { ExpenseFields } from '../../expense'
import { dismissWrites, getWrites, subscribeToWrites } from './stores'
import { useAppStore } from './use-app'

interface Writes {
  writes: TrackedWrite[]
  /** Sends a new write, or a failed one again. */
  send(write: Write): void
  /** Returns a note if the same expense is already being saved. */
  add(fields: ExpenseFields): string | void
  dismiss(write: Write): void
}

export function useWrites(app: Implementation): Writes {
  const store = useAppStore()
  const writes = useSyncExternalStore(subscribeToWrites, getWrites)

  function send(write: Write): void {
    dismissWrites((tracked) => tracked.status === 'saved' || tracked.write.key === write.key)
    if (write.kind === 'add') store.dispatch(app.addExpense(write))
    else if (write.kind === 'edit') store.dispatch(app.updateExpense(write))
    else store.dispatch(app.deleteExpense(write))
  }

  function add(fields: ExpenseFields): string | void {
    const earlier = findUnsavedAdd(writes, fields)
    if (earlier?.status === 'pending')
      return `“${fields.name}” was already being saved, so it was not added twice.`
    send(earlier?.write ?? createAdd(fields))
  }

  return {
    writes,
    send,
    add,
    dismiss: ({ key }) => dismissWrites(({ write }) => write.key === key),
  }
}
