import { useEffect, useState, type ReactNode } from 'react'
import { findUnsavedAdd } from '../../app/write'
import type { Expense, ExpenseFields } from '../../expense'
import { addExpense, deleteExpense, updateExpense } from '../../live/expenses'
import { discardWrite, retryWrite, syncOutbox } from '../../live/outbox'
import { selectWrites } from '../../live/writes'
import { Editor } from '../editor/editor'
import { NetworkControls } from '../network/network-controls'
import { WriteList } from '../write-list'
import { LiveList } from './live-list'
import { ReceiptUpload } from './receipt-upload'
import { StatusCards } from './status-cards'
import { dispatch, useLiveSelector } from './store'
import { useExpenses } from './use-expenses'
import { useIsOnline } from './use-is-online'

/** Signing out unmounts this, which also removes whatever the user had typed. */
export function SignedIn(): ReactNode {
  const [edited, setEdited] = useState<Expense>()
  const { items } = useExpenses()
  const writes = useLiveSelector(selectWrites)
  const isOnline = useIsOnline()

  useEffect(() => {
    const sync = (): void => void dispatch(syncOutbox())
    sync()
    addEventListener('focus', sync)
    return () => removeEventListener('focus', sync)
  }, [])

  function add(fields: ExpenseFields): string | void {
    const earlier = findUnsavedAdd(writes, fields)
    if (earlier?.status === 'pending') return `“${fields.name}” is already being saved.`
    if (earlier) return void dispatch(retryWrite(earlier.write.key))
    const lastKnownId = items.reduce((highest, { id }) => Math.max(highest, id), 0)
    void dispatch(addExpense({ ...fields, lastKnownId }))
  }

  function remove({ id, name }: Expense): void {
    if (id === edited?.id) setEdited(undefined)
    void dispatch(deleteExpense({ id, label: name }))
  }

  return (
    <div className="columns">
      <div className="stack">
        <StatusCards />
        <LiveList onEdit={setEdited} onDelete={remove} />
        <ReceiptUpload />
      </div>
      <div className="stack">
        <Editor
          edited={edited}
          onAdd={add}
          onEdit={({ id, name }, fields) =>
            void dispatch(updateExpense({ ...fields, id, label: name }))
          }
          onClose={() => setEdited(undefined)}
        />
        <WriteList
          writes={writes}
          pendingText={isOnline ? 'Saving…' : 'Waiting'}
          onRetry={({ key }) => void dispatch(retryWrite(key))}
          onDismiss={({ key }) => void dispatch(discardWrite(key))}
        />
        <NetworkControls />
      </div>
    </div>
  )
}
