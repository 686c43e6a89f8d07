import { resetRequests, selectRequest } from '@redux-courier/middleware'
import { resumeOutbox } from '@redux-courier/middleware/outbox'
import { useEffect, useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import { toProblem } from '../../app/problem'
import type { Expense, ExpenseDraft, Problem } from '../../expense'
import { dismissRefusal } from '../../live/refusals'
import { endSession, expenses, signIn } from '../../live/requests'
import { Editor } from '../editor'
import { NetworkControls } from '../network-controls'
import { LiveList } from './live-list'
import { ReceiptUpload } from './receipt-upload'
import { StatusCards } from './status-cards'
import { dispatch, store, useLiveSelector } from './store'
import { useChanges } from './use-changes'

export function LiveView(): ReactNode {
  return (
    <Provider store={store}>
      <Session />
    </Provider>
  )
}

function signOut(): void {
  const { refreshToken } = store.getState().session
  dispatch(resetRequests())
  // After the reset, so that signing out does not wait for the network.
  void dispatch(endSession(refreshToken))
}

function Session(): ReactNode {
  const hasToken = useLiveSelector(({ session }) => Boolean(session.accessToken))
  return (
    <>
      <div className="title-row">
        <h1>Live</h1>
        <button onClick={hasToken ? signOut : () => void dispatch(signIn())}>
          {hasToken ? 'Sign out' : 'Sign in'}
        </button>
      </div>
      <p className="muted">
        The same expenses, with every plugin on. Open a second tab, add latency or 500s, or go
        offline, and keep working.
      </p>
      {hasToken ? <SignedIn /> : <SignedOut />}
    </>
  )
}

async function save(draft: ExpenseDraft, id?: number): Promise<Problem | null> {
  // The server decides whether a draft is an expense.
  const fields = draft as Expense
  const { error, payload, meta } = await (id
    ? dispatch(expenses.update({ ...fields, id }))
    : dispatch(expenses.add(fields)))
  if (!error) return null
  // The form shows it.
  dispatch(dismissRefusal(meta.requestId))
  return toProblem(payload)
}

/** All that is the user's lives below this, and so goes with it: also a half-typed expense. */
function SignedIn(): ReactNode {
  const [edited, setEdited] = useState<Expense>()
  useEffect(() => void dispatch(resumeOutbox()), [])
  useChanges()

  return (
    <div className="columns">
      <div className="stack">
        <StatusCards />
        <LiveList onEdit={setEdited} />
      </div>
      <div className="stack">
        <Editor edited={edited} setEdited={setEdited} save={save} />
        <ReceiptUpload />
        <NetworkControls />
      </div>
    </div>
  )
}

function SignedOut(): ReactNode {
  const hasSignedOut = useLiveSelector(({ session }) => session.hasSignedOut)
  const { status, error } = useLiveSelector((state) => selectRequest(state, signIn))
  useEffect(() => (hasSignedOut ? undefined : dispatch(signIn()).abort), [hasSignedOut])
  const text =
    hasSignedOut && status === 'idle'
      ? 'You are signed out. Writes in the outbox wait until you sign in again.'
      : 'Signing in…'

  return (
    <div className="columns">
      <div className="stack">
        <p className="card status" role="status">
          {error ? toProblem(error).message : text}
        </p>
      </div>
      <NetworkControls />
    </div>
  )
}
