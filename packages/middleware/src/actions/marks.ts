import type { RequestAction } from './request-action'

/** Flags that plugins set on a request to tell each other about it. Private ones go under a symbol. */
export interface RequestMarks {
  /** It changes nothing on the server. This is true by default for GET, HEAD and OPTIONS. */
  read?: boolean
  /** It must not be answered from a cache. */
  fresh?: boolean
  /** It neither waits in a `queue`, nor joins a request that may be waiting. */
  skipsLane?: boolean
  /** It skips the offline queue: it waits neither for the connection nor for queued requests. */
  skipsLine?: boolean
  /** It must not be sent again, as when its body was a stream. */
  spent?: boolean
  /** It is a write that the outbox has tried ten times, or one behind that. It may wait for hours. */
  blocked?: boolean
  [own: symbol]: unknown
}

/** Registered, so that the ESM and CJS builds agree on it. */
const MARKS = /* @__PURE__ */ Symbol.for('courier.marks')

type Marked = RequestAction['meta'] & { [MARKS]?: RequestMarks }

export const marksOf = ({ meta }: { meta: Marked }): RequestMarks | undefined => meta[MARKS]

/**
 * For plugins: copies a request action, and adds these marks to it. Reducers never see them.
 * @example store.dispatch(markRequest(action, { fresh: true }))
 */
export function markRequest<Action extends RequestAction>(
  action: Action,
  marks: RequestMarks,
): Action {
  return { ...action, meta: { ...action.meta, [MARKS]: { ...marksOf(action), ...marks } } }
}
