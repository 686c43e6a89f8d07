/*
 * Timers, `fetch` and rejections are process-wide. The zone says whose code is running, and follows
 * that code through promises and timers, so that concurrent tests do not meet.
 */
import { AsyncLocalStorage } from 'node:async_hooks'
import type { Timer, Timers } from './clock/timers'
import type { World } from './clock/world'
import type { Route } from './network/router'
import type { Session } from './session'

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

export interface Zone {
  /** The harness whose store set this code off. */
  route?: Route
  timers?: Timers
  host?: Host
  world?: World
  /** The user's step that this code is part of. A `dispatch` leaves it. */
  actor?: object
  thunk?: ThunkTrace
  /** The time limit of the attempt that our middleware is making. */
  timeLimit?: Timer
}

const zones = new AsyncLocalStorage<Zone>()

export const currentZone = (): Zone => zones.getStore() ?? {}

export const within = <Result>(zone: Zone, code: () => Result): Result => zones.run(zone, code)

/** Adds to the zone for the rest of the calling code. */
export const extendZone = (part: Zone): void => zones.enterWith({ ...currentZone(), ...part })
