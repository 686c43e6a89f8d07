import { useSyncExternalStore, type ReactNode } from 'react'
import { getNetwork, isOnline, subscribeToNetwork } from './settings'

const TONES = { Online: 'good', 'Poor connection': 'warning', Offline: 'bad' }

function describeConnection(): keyof typeof TONES {
  if (!isOnline()) return 'Offline'
  return Object.values(getNetwork()).some(Boolean) ? 'Poor connection' : 'Online'
}

/** Keeps the network's state in sight, since the controls may be off screen. */
export function ConnectionBadge(): ReactNode {
  const connection = useSyncExternalStore(subscribeToNetwork, describeConnection)
  return (
    <span className={`badge connection ${TONES[connection]}`} aria-live="polite">
      {connection}
    </span>
  )
}
