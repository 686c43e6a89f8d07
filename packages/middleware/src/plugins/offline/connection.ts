import type { Optional } from '../../values/optional'
import { isBrowserOnline, subscribeToReconnect } from '../../values/page-events'

/** The options of `offlinePlugin`. */
export type OfflineOptions = Optional<{
  /**
   * Whether there is a connection. It is asked before each attempt.
   * @default () => navigator.onLine !== false
   */
  isOnline(): boolean
  /**
   * Calls `onChange` when `isOnline` may have changed, and returns an unsubscribe function. It is
   * subscribed to only while a request, a watcher or the outbox is waiting for a reconnect.
   * @default the window's `online` event
   */
  subscribe(onChange: () => void): () => void
}>

/** The state of the connection, from the app's source or the browser's. */
export interface Connection {
  isOnline(): boolean
  /** Calls `onChange` when `isOnline` may have changed. Returns an unsubscribe function. */
  subscribe(onChange: () => void): () => void
  /** Calls `onReconnect` when the connection is back after a loss. Returns an unsubscribe function. */
  subscribeToReconnect(onReconnect: () => void): () => void
}

export function createConnection(options: OfflineOptions): Connection {
  const { isOnline: readIsOnline = isBrowserOnline, subscribe: source = subscribeToReconnect } =
    options
  /** How often it has been seen to go offline. A source need not announce that itself. */
  let losses = 0
  let wasOnline = true

  function isOnline(): boolean {
    const isOnlineNow = readIsOnline()
    if (wasOnline && !isOnlineNow) losses++
    wasOnline = isOnlineNow
    return isOnlineNow
  }

  // Some sources call back at once, before there is anything to unsubscribe.
  const subscribe: Connection['subscribe'] = (onChange) =>
    source(() => void Promise.resolve().then(onChange))

  return {
    isOnline,
    subscribe,

    subscribeToReconnect(onReconnect) {
      let recovered = isOnline() ? losses : losses - 1
      let isSubscribed = true
      const unsubscribe = subscribe(() => {
        if (!isSubscribed || !isOnline() || recovered === losses) return
        recovered = losses
        onReconnect()
      })
      return () => {
        isSubscribed = false
        unsubscribe()
      }
    },
  }
}
