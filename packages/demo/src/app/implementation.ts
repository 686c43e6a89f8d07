import type { Plugin } from '@redux-courier/middleware'
import type { Middleware, UnknownAction } from 'redux'
import type { SagaMonitor } from 'redux-saga'
import type { ExpenseQuery } from '../expense'
import type { AppState } from './reducer'
import type { Add, Delete, Edit } from './write'

/** The API's address, and the timing of requests to it. */
export interface Api {
  baseUrl: string
  fetch(url: string, init: RequestInit): Promise<Response>
  /** Milliseconds for each attempt. */
  timeout: number
  /** Milliseconds to wait after a failed attempt, which counts from 1. */
  backoff(attempt: number): number
}

/** Hooks for devtools and tests. An implementation uses those that apply to it. */
export interface Instruments {
  plugins?: Plugin[]
  sagaMonitor?: SagaMonitor
}

/**
 * One way to write the app's requests. For the shared reducer, each request must dispatch
 * `X_STARTED`, then `X_SUCCESS` or `X_FAILURE`, with its argument in `meta.arg`. Each write sends
 * its key as the `Idempotency-Key`. The creators return whatever their store can dispatch.
 */
export interface Implementation {
  /** The latest one wins. It is retried twice. */
  listExpenses(query: ExpenseQuery): unknown
  cancelList(): unknown
  /** Says that the page no longer shows the list. The default is `cancelList`. */
  leaveList?(): unknown
  /** Says that the list is out of date. The default is the shared reducer's `invalidateList`. */
  invalidateList?(): unknown
  /** If it gets no response, it is retried twice. */
  addExpense(add: Add): unknown
  /** Updates and deletes of one expense are sent one at a time, in order. */
  updateExpense(edit: Edit): unknown
  deleteExpense(deletion: Delete): unknown
  /** Ends every request, so that nothing more is sent or shown, and dispatches `SIGN_OUT`. */
  signOut(): unknown
  install(
    api: Api,
    instruments: Instruments,
  ): { middleware: Middleware | Middleware[]; start?(): void }
  /** Replaces the shared reducer, for an implementation that keeps the data in its own way. */
  reducer?(state: AppState | undefined, action: UnknownAction): AppState
  /** Renames its actions to those that the reducer knows. */
  translate?(action: UnknownAction): UnknownAction
}
