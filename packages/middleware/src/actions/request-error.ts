import type { FailureKind } from '../http/outcome'

/** The payload of a FAILURE action. */
export interface RequestFailure {
  kind: FailureKind
  /** Names the method and path, never the query string. */
  message: string
  /** The reply's status, if one came. */
  status?: number
  /** The body of an `http` failure, the start of a `parse` failure's text, or a schema's issues. */
  body?: unknown
}

/** What `unwrap()` and `callRequest` throw: a failure's fields on an `Error`. */
export class RequestError extends Error implements RequestFailure {
  declare kind: FailureKind
  declare status?: number
  declare body?: unknown

  constructor(failure: RequestFailure) {
    super(failure.message)
    Object.assign(this, failure).name = 'RequestError'
  }
}
