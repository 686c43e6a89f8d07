import type { RequestAction } from './request-action'

/** Facts about a request on which plugins must agree. A plugin keeps its own under a symbol. */
export interface RequestMarks {
  /** It changes nothing on the server. By default, so for GET, HEAD and OPTIONS. */
  read?: boolean
  /** It must not be answered from a cache. */
  fresh?: boolean
  /** It neither waits in a `queue`, nor joins a request that may be waiting. */
  skipsLane?: boolean
  /** It does not wait for the connection, or behind others that did. */
  skipsLine?: boolean
  /** It must not be sent again, as when its body was a stream. */
  spent?: boolean
  [own: symbol]: unknown
}

/** Registered, so that the ESM and CJS builds agree on it. */
const MARKS = /* @__PURE__ */ Symbol.for('courier.marks')

type Marked = RequestAction['meta'] & { [MARKS]?: RequestMarks }

export const marksOf = ({ meta }: { meta: Marked }): RequestMarks | undefined => meta[MARKS]

/**
 * For plugins: a copy of a request action that starts with these marks. They reach no reducer.
 * @example store.dispatch(markRequest(action, { fresh: true }))
 */
export function markRequest<Action extends RequestAction>(
  action: Action,
  marks: RequestMarks,
): Action {
  return { ...action, meta: { ...action.meta, [MARKS]: { ...marksOf(action), ...marks } } }
}
