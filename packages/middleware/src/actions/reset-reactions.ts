/*
 * Remembers which requests were created during a reset. redux-saga may dispatch such a request
 * only after the reset has returned, when it would otherwise look like the next user's.
 */
import type { RequestSpec } from './spec'

/** Global, so that all builds agree on it. It is set only while a reset runs, which is synchronous. */
const COLLECTING = /* @__PURE__ */ Symbol.for('courier.resetReactions')

type Realm = { [COLLECTING]?: Set<RequestSpec> | undefined }

/** Is called with each new request. */
export function noteRequestCreated(spec: RequestSpec): void {
  const realm = globalThis as Realm
  realm[COLLECTING]?.add(spec)
}

/** Adds the spec of each request that is created during `reset` to `specs`. */
export function collectRequestsCreated(specs: Set<RequestSpec>, reset: () => void): void {
  const realm = globalThis as Realm
  const outer = realm[COLLECTING]
  realm[COLLECTING] = specs
  try {
    reset()
  } finally {
    realm[COLLECTING] = outer
  }
}
