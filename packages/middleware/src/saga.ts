import type { SagaIterator, Task } from 'redux-saga'
import { call, join, put, spawn } from 'redux-saga/effects'
import type { DefinedRequest, RequestAction, RequestHandle } from './actions/request-action'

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
  let isOver = false

  // Detached, because STARTED itself may cancel this task, and the handle would then be lost.
  function* send(): SagaIterator<void> {
    handle = yield put(action)
    if (typeof handle?.unwrap !== 'function') {
      handle = undefined
      throw new TypeError(
        `${action.type}: callRequest needs createRequestMiddleware() in the store.`,
      )
    }
    if (isOver) handle.abort()
  }

  try {
    const sending: Task = yield spawn(send)
    yield join(sending)
    return yield call(handle!.unwrap)
  } finally {
    isOver = true
    // Does nothing unless the task was cancelled with the request still in flight.
    handle?.abort()
  }
}
