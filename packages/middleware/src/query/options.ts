import type { Optional } from '../values/optional'
import type { AppEventSource } from './polling/pollers'

/** The field of `meta` that Redux Toolkit's `autoBatchEnhancer` looks for. */
export const AUTO_BATCH = 'RTK_autoBatch'

/** The options of `watchPlugin`. The first four are defaults for every hook. */
export type WatchPluginOptions = Optional<{
  /**
   * A result younger than this, in milliseconds, is not fetched again on mount.
   * @default 2000
   */
  freshFor: number
  /**
   * How long a result stays in the store after its last use, in milliseconds.
   * @default 60_000
   */
  keepUnusedFor: number
  /**
   * Refetches when the user returns to the page.
   * @default false
   */
  onFocus: boolean
  /**
   * Refetches when the connection is back.
   * @default false
   */
  onReconnect: boolean
  /**
   * Replaces the browser's events, as React Native needs. Polling pauses from `blur` until `focus`.
   * @example (notify) => NetInfo.addEventListener((state) => state.isConnected && notify('reconnect'))
   */
  subscribe: AppEventSource
  /**
   * Marks the actions of hooks and preloads for Redux Toolkit's `autoBatchEnhancer`, which then
   * notifies the store's subscribers once a frame.
   * @default false
   */
  autoBatch: boolean
}>
