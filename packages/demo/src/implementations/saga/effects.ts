import type { UnknownAction } from 'redux'
import type { SagaIterator } from 'redux-saga'
import { call, delay, put, race } from 'redux-saga/effects'
import type { Api } from '../../app/implementation'
import type { Failure } from '../../app/problem'
import { ApiError, fetchJson, mayPass, toFailure, type Call } from '../by-hand/fetch-json'

export function* request(
  { type, payload: arg }: { type: string; payload: unknown },
  work: () => SagaIterator,
): SagaIterator {
  const meta = { arg }
  const failure = (payload: Failure) => ({ type: `${type}_FAILURE`, error: true, payload, meta })
  // If the task is cancelled, only `finally` runs.
  let final: UnknownAction = failure({ kind: 'aborted' })
  try {
    yield put({ type: `${type}_STARTED`, meta })
    final = { type: `${type}_SUCCESS`, payload: yield call(work), meta }
  } catch (error) {
    final = failure(toFailure(error))
  } finally {
    yield put(final)
  }
}

export function* send(api: Api, exchange: Call): SagaIterator {
  const controller = new AbortController()
  try {
    const { data, late } = yield race({
      data: call(fetchJson, api, exchange, controller.signal),
      late: delay(api.timeout),
    })
    if (late) throw new ApiError({ kind: 'timeout' })
    return data
  } finally {
    // Cancelling a task does not stop its fetch.
    controller.abort()
  }
}

// The library's `retry` effect repeats every error, a 404 too.
export function* retry(api: Api, exchange: Call, when = mayPass): SagaIterator {
  for (let attempt = 1; ; attempt++) {
    try {
      return yield call(send, api, exchange)
    } catch (error) {
      if (attempt > 2 || !when(toFailure(error))) throw error
      yield delay(api.backoff(attempt))
    }
  }
}
