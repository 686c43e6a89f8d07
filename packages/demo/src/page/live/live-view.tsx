import { resetRequests, selectRequest } from '@redux-courier/middleware'
import { useEffect, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import { toProblem } from '../../app/problem'
import { endSession, signIn } from '../../live/requests'
import { NetworkControls } from '../network/network-controls'
import { SignedIn } from './signed-in'
import { dispatch, store, useLiveSelector } from './store'
import { useIsOnline } from './use-is-online'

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
  // This comes after the reset, so that signing out does not wait for the network.
  void dispatch(endSession(refreshToken))
}

function Session(): ReactNode {
  const hasToken = useLiveSelector(({ session }) => Boolean(session.accessToken))
  const isSigningIn = useLiveSelector((state) => selectRequest(state, signIn).status === 'loading')
  return (
    <>
      <div className="title-row">
        <div>
          <h1>Live</h1>
          <p className="lead">
            The same expenses, with every plugin on. Open a second tab, add latency or 500s, or go
            offline, and keep working.
          </p>
        </div>
        <button
          aria-disabled={isSigningIn && !hasToken}
          onClick={hasToken ? signOut : () => isSigningIn || void dispatch(signIn())}
        >
          {hasToken ? 'Sign out' : 'Sign in'}
        </button>
      </div>
      {hasToken ? <SignedIn /> : <SignedOut />}
    </>
  )
}

function SignedOut(): ReactNode {
  const hasSignedOut = useLiveSelector(({ session }) => session.hasSignedOut)
  const { status, error } = useLiveSelector((state) => selectRequest(state, signIn))
  useEffect(() => (hasSignedOut ? undefined : dispatch(signIn()).abort), [hasSignedOut])
  const progress = useIsOnline() ? 'Signing in…' : 'You will be signed in when you are back online.'
  const text =
    hasSignedOut && status === 'idle'
      ? 'You are signed out. Writes in the outbox wait until you sign in again.'
      : progress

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
