import { toHeaderRecord } from '../http/headers'
import { fingerprint, referenceOf, type StandIn } from '../values/fingerprint'
import { isFunction } from '../values/kinds'
import type { RequestAction } from './request-action'
import type { RequestSpec } from './spec'

const BUILDERS = /* @__PURE__ */ Symbol.for('courier.builders')

/** The function that built each spec of a creator. It is global, so that all builds agree on it. */
function builders(): WeakMap<RequestSpec, object> {
  const realm = globalThis as { [BUILDERS]?: WeakMap<RequestSpec, object> }
  realm[BUILDERS] ??= new WeakMap()
  return realm[BUILDERS]
}

export function rememberBuilder(spec: RequestSpec, build: object): void {
  builders().set(spec, build)
}

/** The function that built a spec, unless it was written by hand. */
export const builderOf = (spec: RequestSpec): object | undefined => builders().get(spec)

const isSchema = (value: object): boolean => '~standard' in value

/** A creator makes new functions and schemas at each call, but equivalent ones for equal arguments. */
const madeByCreator: StandIn = (value) => (isFunction(value) || isSchema(value) ? '*' : undefined)

/** A function in a hand-written action may have captured anything, so it equals only itself. */
const writtenByHand: StandIn = (value) => (isSchema(value) ? referenceOf(value) : undefined)

/**
 * A string that is equal for two requests only if their callers and the reducers would get the same
 * results. A request that holds a form or a stream has none, and is never a duplicate.
 *
 * @param options The options to compare, if they are not just the action's own.
 */
export function identify(
  { type, payload, meta }: RequestAction,
  options: Partial<RequestSpec> = meta.request,
): string | undefined {
  const { request, ...extras } = meta
  const build = builderOf(request)
  const action = fingerprint([type, build, payload, extras])
  const spec = fingerprint(normalize(options), build ? madeByCreator : writtenByHand)
  return action && spec && action + spec
}

/** The same options, with the method and the headers in one spelling. */
function normalize(options: Partial<RequestSpec>): Partial<RequestSpec> {
  const method = options.method?.toUpperCase() ?? 'GET'
  const { headers } = options
  if (headers && !isFunction(headers))
    return { ...options, method, headers: toHeaderRecord(headers) }
  return method === options.method ? options : { ...options, method }
}
