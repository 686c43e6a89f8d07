import type { RequestFailure } from '../actions/request-error'

/** Where a request stands. It keeps its identity until it changes. */
export interface RequestStatus {
  status: 'idle' | 'loading' | 'success' | 'failure'
  /** Set when the status is `failure`. An abort is no failure. */
  error?: RequestFailure
}

export const IDLE: RequestStatus = { status: 'idle' }
export const LOADING: RequestStatus = { status: 'loading' }
export const SUCCESS: RequestStatus = { status: 'success' }

/** The status that a request's end leaves. An abort leaves none. */
export function statusAfter(failure: RequestFailure | undefined): RequestStatus | undefined {
  if (!failure) return SUCCESS
  return failure.kind === 'aborted' ? undefined : { status: 'failure', error: failure }
}
