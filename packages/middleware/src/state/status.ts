import type { RequestFailure } from '../actions/request-error'

/** The status of a request, with its error. It keeps its identity until it changes. */
export interface RequestStatus {
  status: 'idle' | 'loading' | 'success' | 'failure'
  /** Set when the status is `failure`. An abort does not count as a failure. */
  error?: RequestFailure
}

export const IDLE: RequestStatus = { status: 'idle' }
export const LOADING: RequestStatus = { status: 'loading' }
export const SUCCESS: RequestStatus = { status: 'success' }

/** The status after a request has ended. An abort leaves the previous status as it was. */
export function statusAfter(failure: RequestFailure | undefined): RequestStatus | undefined {
  if (!failure) return SUCCESS
  return failure.kind === 'aborted' ? undefined : { status: 'failure', error: failure }
}
