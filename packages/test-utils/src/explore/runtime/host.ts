import type { Timers } from '../../clock/timers'
import type { Session } from '../../harness/session'
import type { Route } from '../../network/router'

declare module '../../context/async-context' {
  interface AsyncContext {
    /** The run of `exploreOrders` that this code belongs to. */
    host?: Host
    /** The user's step that this code is part of. Code that a `dispatch` triggers is not. */
    actor?: object
  }
}

/** A run of `exploreOrders`, as the code inside it sees it. */
export interface Host {
  readonly timers: Timers
  /** The network of its harness, once that is made. */
  route?: Route
  /** Whether the run has ended. What it triggered must then not be taken for the test's own work. */
  isOver?: boolean
  /** Is given a harness before its store exists, so that it misses no request. */
  adopt(session: Pick<Session, 'network' | 'work' | 'observers'>): void
  /** Resolves once the run is idle and `isDone`. It returns nothing when the run has ended. */
  waitUntil(isDone: () => boolean): Promise<true> | undefined
  fail(error: unknown): void
}
