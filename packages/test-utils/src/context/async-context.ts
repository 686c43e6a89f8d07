/*
 * Timers, `fetch` and rejections are process-wide. The context says whose code is running, and follows
 * that code through promises and timers, so that concurrent tests do not meet.
 */
import { AsyncLocalStorage } from 'node:async_hooks'
import type { Timer, Timers } from '../clock/timers'
import type { VirtualTime } from '../clock/virtual-time'
import type { Route } from '../network/router'
import type { Session } from '../harness/session'

/** A run of `exploreOrders`, as the code inside it sees it. */
export interface Host {
  readonly timers: Timers
  /** The network of its harness, once that is made. */
  route?: Route
  /** Whether it is over, so that nothing it has set off may be the test's own business. */
  isOver?: boolean
  /** Hears of a harness before its store exists, so that it misses no request. */
  adopt(session: Pick<Session, 'network' | 'work' | 'observers'>): void
  /** Resolves once the run is at rest and `isDone`. It gives nothing when the run is over. */
  waitUntil(isDone: () => boolean): Promise<true> | undefined
  fail(error: unknown): void
}

/** What is known of the thunk that set some code off. */
export interface ThunkTrace {
  lastType?: string
  /** The thunks that it dispatches are out of the harness's sight. */
  readonly hidesNested: boolean
}

export interface AsyncContext {
  /** The harness whose store set this code off. */
  route?: Route
  timers?: Timers
  host?: Host
  virtualTime?: VirtualTime
  /** The user's step that this code is part of. A `dispatch` leaves it. */
  actor?: object
  thunk?: ThunkTrace
  /** The time limit of the attempt that our middleware is making. */
  timeLimit?: Timer
}

const storage = new AsyncLocalStorage<AsyncContext>()

export const currentContext = (): AsyncContext => storage.getStore() ?? {}

export const within = <Result>(context: AsyncContext, code: () => Result): Result =>
  storage.run(context, code)

/** Adds to the context for the rest of the calling code. */
export const extendContext = (part: AsyncContext): void =>
  storage.enterWith({ ...currentContext(), ...part })
