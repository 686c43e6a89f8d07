import type { SagaIterator, Task } from 'redux-saga'
import { call, cancelled, join, put, spawn } from 'redux-saga/effects'
import {
  SAGA_CANCELLED,
  type DefinedRequest,
  type RequestAction,
  type RequestHandle,
} from './actions/request-action'
import { noteRequestCreated } from './actions/reset-reactions'
import { isObject } from './values/kinds'

/**
 * Sends a request from a saga and returns its data. It throws a `RequestError` when the request
 * fails, and aborts the request when its task is cancelled.
 *
 * @example
 * function* load() {
 *   const expenses = yield* callRequest(listExpenses())
 * }
 */
export function callRequest<Data, Arg>(action: DefinedRequest<Data, Arg>): SagaIterator<Data>
export function callRequest(action: RequestAction): SagaIterator<unknown>
export function* callRequest(action: RequestAction): SagaIterator<unknown> {
  let handle: RequestHandle | undefined
  let isCancelled = false

  /**
   * This runs as a detached task, because STARTED itself may cancel the caller, and the handle would
   * then be lost. redux-saga reports a detached task's error as uncaught, so while there is a
   * caller, the error is returned to it instead.
   */
  function* send(): SagaIterator<{ error: unknown } | undefined> {
    try {
      handle = toHandle(action, yield put(action))
    } catch (error) {
      if (isCancelled) throw error
      return { error }
    }
    if (isCancelled) yield call(abort, handle)
    return undefined
  }

  noteRequestCreated(action.meta.request)
  try {
    const sending: Task = yield spawn(send)
    const thrown: { error: unknown } | undefined = yield join(sending)
    if (thrown) throw thrown.error
    return yield call(handle!.unwrap)
  } finally {
    isCancelled = yield cancelled()
    if (isCancelled && handle) yield spawn(abort, handle)
  }
}

/** The promise rejects if the app throws on the FAILURE, which redux-saga then reports. */
function abort(handle: Promise<unknown> & { abort(cause: unknown): void }): Promise<unknown> {
  handle.abort(SAGA_CANCELLED)
  return handle
}

function toHandle({ type }: RequestAction, result: unknown): RequestHandle {
  if (isObject(result) && 'requestId' in result) return result as unknown as RequestHandle
  throw new TypeError(`${type}: callRequest needs createRequestMiddleware() in the store.`)
}
