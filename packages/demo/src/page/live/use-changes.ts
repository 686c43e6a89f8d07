import { useEffect, useSyncExternalStore } from 'react'
import { followChanges } from '../../live/requests'
import { dispatch } from './store'

function subscribe(onChange: () => void): () => void {
  document.addEventListener('visibilitychange', onChange)
  return () => document.removeEventListener('visibilitychange', onChange)
}

/**
 * Follows the server's changes while the tab shows. A browser has only about six connections to a
 * host, which hidden tabs must not use up. The first message of a new connection catches up.
 */
export function useChanges(): void {
  const isHidden = useSyncExternalStore(subscribe, () => document.hidden)
  useEffect(() => (isHidden ? undefined : dispatch(followChanges()).abort), [isHidden])
}
