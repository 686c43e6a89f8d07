/* What `requestsReducer` does only in development builds. */
import { builderOf } from '../../actions/identify'
import { hasRequest } from '../../actions/request-action'
import { isObject } from '../../values/kinds'
import { frozenCopy } from '../freeze'

const originals = /* @__PURE__ */ new WeakMap<object, unknown>()

/** The state gets a frozen copy, but `selectPending` gives the argument itself, as in production. */
export function freezeArgument(arg: unknown): unknown {
  const copy = frozenCopy(arg)
  if (isObject(copy) && copy !== arg) originals.set(copy, arg)
  return copy
}

export const originalArgument = (arg: unknown): unknown =>
  (isObject(arg) && originals.get(arg)) || arg

const warnedOf = /* @__PURE__ */ new WeakSet<object>()

/** The middleware keeps request actions from the reducers, so one that arrives was never handled. */
export function warnIfUnsent(action: unknown): void {
  if (!hasRequest(action)) return
  const creator = builderOf(action.meta.request)
  if (!creator || warnedOf.has(creator)) return
  warnedOf.add(creator)
  console.warn(
    `${action.type} reached the reducers, so it was never sent. Add createRequestMiddleware() to the store's middleware.`,
  )
}
