import type { Optional } from '../../values/optional'

/** The options of `offlinePlugin`. */
export type OfflineOptions = Optional<{
  /**
   * Whether there is a connection. It is asked before each attempt.
   * @default () => navigator.onLine !== false
   */
  isOnline(): boolean
  /**
   * Calls `onChange` when `isOnline` may have changed, and returns the undo. It is subscribed to
   * only while a request waits.
   * @default the window's `online` event
   */
  subscribe(onChange: () => void): () => void
}>
