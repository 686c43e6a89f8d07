import type { Plugin } from '@redux-courier/middleware'
import type { Middleware, UnknownAction } from 'redux'
import type { SagaMonitor } from 'redux-saga'
import type { ExpenseDraft, ExpenseEdit, ExpenseQuery } from '../expense'
import type { AppState } from './reducer'

/** Where the API is, and how patient to be with it. */
export interface Api {
  baseUrl: string
  fetch(url: string, init: RequestInit): Promise<Response>
  /** Milliseconds for each attempt. */
  timeout: number
  /** Milliseconds to wait after a failed attempt, which counts from 1. */
  backoff(attempt: number): number
}

/** For those that can use them. */
export interface Instruments {
  plugins?: Plugin[]
  sagaMonitor?: SagaMonitor
}

/**
 * One way to write the app's requests. For the shared reducer, each must give `X_STARTED`, then
 * `X_SUCCESS` or `X_FAILURE`, with the argument in `meta.arg`. The creators return whatever its
 * store takes.
 */
export interface Implementation {
  /** The latest one wins. It is retried twice. */
  listExpenses(query: ExpenseQuery): unknown
  cancelList(): unknown
  /** The page no longer shows the list. Without this, the list is cancelled. */
  leaveList?(): unknown
  /** If it gets no reply, it is retried twice under one `Idempotency-Key`. */
  addExpense(draft: ExpenseDraft): unknown
  /** Updates and deletes of one expense are sent one at a time, in order. */
  updateExpense(edit: ExpenseEdit): unknown
  deleteExpense(id: number): unknown
  /** Ends every request, so that nothing more is sent or shown, and gives `SIGN_OUT`. */
  signOut(): unknown
  install(
    api: Api,
    instruments: Instruments,
  ): { middleware: Middleware | Middleware[]; start?(): void }
  /** In place of the shared reducer, for one that keeps the data in its own way. */
  reducer?(state: AppState | undefined, action: UnknownAction): AppState
  /** Renames its actions to those that the reducer knows. */
  translate?(action: UnknownAction): UnknownAction
}
