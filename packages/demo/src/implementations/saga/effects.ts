import type { UnknownAction } from 'redux'
import type { SagaIterator } from 'redux-saga'
import { call, delay, put, race } from 'redux-saga/effects'
import type { Api } from '../../app/implementation'
import type { Failure } from '../../app/problem'
import { ApiError, fetchJson, isTransient, toFailure, type Call } from '../by-hand/fetch-json'

export function* request(
  { type, payload: arg }: { type: string; payload: unknown },
  work: () => SagaIterator,
): SagaIterator {
  const meta = { arg }
  const failure = (payload: Failure) => ({ type: `${type}_FAILURE`, error: true, payload, meta })
  // If the task is cancelled, only `finally` runs.
  let final: UnknownAction = failure({ kind: 'aborted' })
  // @scenario success server-error
  try {
    yield put({ type: `${type}_STARTED`, meta })
    final = { type: `${type}_SUCCESS`, payload: yield call(work), meta }
  } catch (error) {
    final = failure(toFailure(error))
  } finally {
    yield put(final)
  }
}

export function* send(api: Api, httpCall: Call): SagaIterator {
  const controller = new AbortController()
  // @scenario timeout
  try {
    const { data, timedOut } = yield race({
      data: call(fetchJson, api, httpCall, controller.signal),
      timedOut: delay(api.timeout),
    })
    if (timedOut) throw new ApiError({ kind: 'timeout' })
    return data
  } finally {
    // Cancelling a task does not stop its fetch.
    // @scenario cancel out-of-order sign-out
    controller.abort()
  }
}

// The library's `retry` effect would repeat every error, even a 404.
export function* retry(api: Api, httpCall: Call, when = isTransient): SagaIterator {
  // @scenario flaky
  for (let attempt = 1; ; attempt++) {
    try {
      return yield call(send, api, httpCall)
    } catch (error) {
      if (attempt > 2 || !when(toFailure(error))) throw error
      yield delay(api.backoff(attempt))
    }
  }
}
