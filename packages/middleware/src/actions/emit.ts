/* The `emit` option: the app's own actions, which are dispatched beside the lifecycle actions. */
import type { RequestAction } from './request-action'
import type { RequestFailure } from './request-error'

/** An action of any shape, or `undefined` to dispatch nothing. */
type Emitted = { type: string } | undefined

/**
 * Makes the app's own actions for a request. Each is dispatched right after its lifecycle action.
 *
 * @example { success: (posts, topic) => receivePosts(topic, posts) }
 */
export interface EmitOptions<Data = unknown, Arg = unknown> {
  started?: ((arg: Arg) => Emitted) | undefined
  success?: ((data: Data, arg: Arg) => Emitted) | undefined
  /** It is also called when the request is aborted. */
  failure?: ((failure: RequestFailure, arg: Arg) => Emitted) | undefined
}

/** Registered, so that the ESM and CJS builds agree on it. Reducers never see a symbol in `meta`. */
const EMIT = /* @__PURE__ */ Symbol.for('courier.emit')

type Meta = RequestAction['meta'] & { [EMIT]?: EmitOptions }

export const emitOf = ({ meta }: { meta: Meta }): EmitOptions | undefined => meta[EMIT]

/** A copy of `meta` that has these callbacks, and keeps those that it had for the other stages. */
export function withEmit(meta: Meta, emit: EmitOptions<never, never>): Meta {
  const given = Object.entries(emit).filter(([, callback]) => callback)
  return { ...meta, [EMIT]: { ...meta[EMIT], ...Object.fromEntries(given) } }
}
