import { selectRequest } from '@redux-courier/middleware'
import { useEffect, useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import { toProblem } from '../../app/problem'
import type { Expense, ExpenseDraft, Problem } from '../../expense'
import { expenses, signIn } from '../../live/requests'
import { Editor } from '../editor'
import { NetworkControls } from '../network-controls'
import { LiveList } from './live-list'
import { ReceiptUpload } from './receipt-upload'
import { StatusCards } from './status-cards'
import { dispatch, store, useLiveSelector } from './store'

export function LiveView(): ReactNode {
  return (
    <Provider store={store}>
      <h1>Live</h1>
      <p className="muted">
        The same expenses, with every plugin on. Add latency or 500s, or go offline, and keep
        working.
      </p>
      <SignedIn />
    </Provider>
  )
}

async function save(draft: ExpenseDraft, id?: number): Promise<Problem | null> {
  // The server decides whether a draft is an expense.
  const fields = draft as Expense
  const { error, payload } = await (id
    ? dispatch(expenses.update({ ...fields, id }))
    : dispatch(expenses.add(fields)))
  return error ? toProblem(payload) : null
}

function SignedIn(): ReactNode {
  const hasToken = useLiveSelector(({ session }) => Boolean(session.accessToken))
  const { error } = useLiveSelector((state) => selectRequest(state, signIn))
  const [edited, setEdited] = useState<Expense>()
  useEffect(() => (hasToken ? undefined : dispatch(signIn()).abort), [hasToken])

  return (
    <div className="columns">
      <div className="stack">
        {hasToken ? (
          <>
            <StatusCards />
            <LiveList onEdit={setEdited} />
          </>
        ) : (
          <p className="card status" role="status">
            {error ? toProblem(error).message : 'Signing in…'}
            {error && <button onClick={() => void dispatch(signIn())}>Retry</button>}
          </p>
        )}
      </div>
      <div className="stack">
        <Editor edited={edited} setEdited={setEdited} save={save} />
        {hasToken && <ReceiptUpload />}
        <NetworkControls />
      </div>
    </div>
  )
}
