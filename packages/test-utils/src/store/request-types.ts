import type { RecordedAction } from './pattern'
import { isThenable, type AnyDispatch } from './thunks'

/**
 * With `types`, several creators may share one name for their SUCCESS or FAILURE. This remembers
 * which request action each request id came from, which tells their actions apart.
 */
export interface RequestTypes {
  watch(next: AnyDispatch): AnyDispatch
  /** The type of the request action behind a lifecycle action, if the harness saw it dispatched. */
  typeOf(lifecycleAction: RecordedAction): string | undefined
}

const requestIdOf = (value: unknown): unknown =>
  (Object(value) as { requestId?: unknown }).requestId

export function createRequestTypes(): RequestTypes {
  const types = new Map<unknown, string>()
  return {
    watch:
      (next) =>
      (action, ...rest) => {
        const result = next(action, ...rest)
        const { type, meta } = Object(action) as { type: string; meta?: { request?: unknown } }
        const requestId = meta?.request && isThenable(result) && requestIdOf(result)
        // A duplicate that joins a request gets the id of that request.
        if (requestId && !types.has(requestId)) types.set(requestId, type)
        return result
      },
    typeOf: ({ meta }) => types.get(requestIdOf(meta)),
  }
}
