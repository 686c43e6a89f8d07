import type { FailureKind } from '../http/outcome'
import { isObject } from '../values/kinds'

/** The payload of a FAILURE action. */
export interface RequestFailure {
  kind: FailureKind
  /** Names the method and path, never the query string. */
  message: string
  /** The response's status, if one arrived. */
  status?: number
  /** The body of an `http` failure, the start of a `parse` failure's text, or a schema's issues. */
  body?: unknown
}

/** Registered, so that the ESM and CJS builds know each other's errors. */
const BRAND = /* @__PURE__ */ Symbol.for('courier.RequestError')

/** What `unwrap()` and `callRequest` throw: a failure's fields on an `Error`. */
export class RequestError extends Error implements RequestFailure {
  declare kind: FailureKind
  declare status?: number
  declare body?: unknown

  constructor(failure: RequestFailure) {
    super(failure.message)
    Object.assign(this, failure)
    this.name = 'RequestError'
    Object.defineProperty(this, BRAND, { value: true })
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== RequestError) return super[Symbol.hasInstance](value)
    return isObject(value) && BRAND in value
  }
}
