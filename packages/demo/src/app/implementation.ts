import type { Plugin } from '@redux-courier/middleware'
import type { Middleware, UnknownAction } from 'redux'
import type { SagaMonitor } from 'redux-saga'
import type { ExpenseDraft, ExpenseEdit, ExpenseQuery } from '../expense'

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

/** The payload of a FAILURE action. */
export interface Failure {
  kind: string
  status?: number
  body?: unknown
}

/**
 * One way to write the app's requests. Each must end in `X_STARTED`, then `X_SUCCESS` or
 * `X_FAILURE`, with the argument in `meta.arg`. The creators return whatever its store takes.
 */
export interface Implementation {
  /** The latest one wins. It is retried twice. */
  listExpenses(query: ExpenseQuery): unknown
  cancelList(): unknown
  addExpense(draft: ExpenseDraft): unknown
  /** Updates and deletes of one expense are sent one at a time, in order. */
  updateExpense(edit: ExpenseEdit): unknown
  deleteExpense(id: number): unknown
  install(api: Api, instruments: Instruments): { middleware: Middleware; start?(): void }
  /** Renames its actions to those that the reducer knows. */
  translate?(action: UnknownAction): UnknownAction
}
