/*
 * Tells apart the ways in which the results can change without a query's doing.
 *
 * - A wipe happens while an action passes through the middleware, and makes the reducer start from
 *   `undefined`. It is handled before any action that a subscriber dispatches in reaction to it.
 * - Time travel, as in Redux DevTools, changes the state with no action passing through.
 */
import type { PluginStore } from '../engine/plugin'
import { isFunction } from '../values/kinds'
import { findTable, isWiped } from './results/reducer'
import type { Table } from './results/table'

export class StoreMonitor {
  /** Whether the store may be showing a past state. An action that changes the state ends that. */
  mayShowPast = false
  readonly wipeListeners: (() => void)[] = []
  private state: unknown
  private table: Table | undefined
  /** How many actions are passing through. */
  private depth = 0

  constructor(private readonly store: PluginStore) {}

  /** Passes an action on, and looks at the state before and after it. */
  dispatch(action: unknown, next: (action: unknown) => unknown): unknown {
    // A thunk changes the state only through actions of its own.
    if (isFunction(action)) return next(action)
    this.check()
    this.depth++
    try {
      return next(action)
    } finally {
      this.check()
      this.depth--
    }
  }

  check(): void {
    const state = this.store.getState()
    if (state === this.state) return
    const before = this.table
    const after = findTable(state)
    this.state = state
    this.table = after
    if (this.depth > 0) this.mayShowPast = false
    if (!before || !after || before === after) return
    if (this.depth === 0) this.mayShowPast = true
    else if (isWiped(after)) for (const listener of this.wipeListeners) listener()
  }
}
