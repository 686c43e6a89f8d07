import { abortRequests, selectRequest, type RequestFailure } from '@redux-courier/middleware'
import { useEffect, useSyncExternalStore } from 'react'
import { followChanges } from '../../live/requests'
import { dispatch, store, useLiveSelector } from './store'

function subscribeToVisibility(onChange: () => void): () => void {
  document.addEventListener('visibilitychange', onChange)
  return () => document.removeEventListener('visibilitychange', onChange)
}

function connect(): void {
  const isConnected = selectRequest(store.getState(), followChanges).status === 'loading'
  if (!isConnected) void dispatch(followChanges())
}

/**
 * Follows the server's changes while the tab is visible. A browser has only about six connections
 * to a host, which hidden tabs must not use up. A new connection's first message causes a refetch.
 */
export function useChanges(): { error: RequestFailure | undefined; retry(): void } {
  const isHidden = useSyncExternalStore(subscribeToVisibility, () => document.hidden)
  const token = useLiveSelector(({ session }) => session.accessToken)
  const { error } = useLiveSelector((state) => selectRequest(state, followChanges))

  useEffect(() => () => dispatch(abortRequests(followChanges.type)), [isHidden])
  // A 401 ends the stream if the token could not be refreshed, so each new token connects it again.
  useEffect(() => (isHidden ? undefined : connect()), [isHidden, token])
  return { error: error?.kind === 'aborted' ? undefined : error, retry: connect }
}
