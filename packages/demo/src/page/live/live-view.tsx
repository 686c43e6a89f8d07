import { resetRequests, selectRequest } from '@redux-courier/middleware'
import { resumeOutbox } from '@redux-courier/middleware/outbox'
import { useEffect, useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import { toProblem } from '../../app/problem'
import type { Expense } from '../../expense'
import { endSession, expenses, signIn } from '../../live/requests'
import { Editor } from '../editor/editor'
import { NetworkControls } from '../network/network-controls'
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
      <p className="lead">
        The same expenses, with every plugin on. Open a second tab, add latency or 500s, or go
        offline, and keep working.
      </p>
      {hasToken ? <SignedIn /> : <SignedOut />}
    </>
  )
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
        <Editor
          edited={edited}
          onAdd={(fields) => void dispatch(expenses.add(fields))}
          onEdit={({ id }, fields) => void dispatch(expenses.update({ ...fields, id }))}
          onClose={() => setEdited(undefined)}
        />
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
