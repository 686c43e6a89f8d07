/* Combines an action and the middleware's options into what a request starts with. */
import type { RequestMeta } from '../actions/lifecycle'
import { marksOf } from '../actions/marks'
import type { RequestAction } from '../actions/request-action'
import { isReadingMethod } from '../http/methods'
import { isOwnOrigin } from '../http/origin'
import { failed, type Failed } from '../http/outcome'
import { isFunction, isString } from '../values/kinds'
import type { RequestMiddlewareOptions } from './options'
import type { ActiveRequest } from './plugin'

export interface Prepared extends Pick<
  ActiveRequest,
  'action' | 'spec' | 'meta' | 'marks' | 'ownOrigin'
> {
  /** Why it cannot be sent, if that is known already. */
  fault: Failed | undefined
}

type Spec = Prepared['spec']

export function createPreparer(
  options: RequestMiddlewareOptions,
  getState: () => unknown,
  nextRequestId: () => string,
): (action: RequestAction) => Prepared {
  // These are either not spec options, or apply only to the origin of `baseUrl`.
  const { baseUrl, ignore, plugins, headers, params, credentials, ...defaults } = options
  const inherited = Object.entries(defaults)

  function readBaseUrl(): string | undefined {
    if (!isFunction(baseUrl)) return baseUrl
    const url: unknown = baseUrl(getState())
    if (!isString(url)) throw new Error('the baseUrl function returned no string')
    return url
  }

  /** Returns whether the request goes to the origin of `baseUrl`. */
  function inheritHttpDefaults(spec: Spec): boolean {
    for (const [name, value] of inherited) {
      Reflect.set(spec, name, Reflect.get(spec, name) ?? value)
    }
    spec.baseUrl = readBaseUrl()
    const ownOrigin = isOwnOrigin(spec.url, spec.baseUrl)
    if (ownOrigin) spec.credentials ??= credentials
    return ownOrigin
  }

  return (action) => {
    const { url = '', run } = action.meta.request
    const method = action.meta.request.method?.toUpperCase() ?? (run ? 'RUN' : 'GET')
    // V8 adds fields to a spread copy many times more slowly than to one made like this.
    const spec: Spec = Object.assign({}, action.meta.request, { url, method })
    let ownOrigin = true
    let fault: Failed | undefined
    try {
      if (run) spec.timeout ??= options.timeout
      else ownOrigin = inheritHttpDefaults(spec)
    } catch (error) {
      fault = failed('setup', { reason: error })
    }

    const meta = toMeta(action, nextRequestId())
    const marks = { read: isReadingMethod(spec.method), ...marksOf(action) }
    return { action, spec, meta, marks, ownOrigin, fault }
  }
}

function toMeta({ type, payload, meta: given }: RequestAction, requestId: string): RequestMeta {
  const { key, sensitive } = given.request
  const meta: Record<string, unknown> = {}
  for (const name in given) if (name !== 'request') meta[name] = given[name]
  meta.requestId = requestId
  meta.key = key ?? type
  if (!sensitive && payload !== undefined) meta.arg = payload
  // It lacks only an `arg` that is `undefined`, which would not survive JSON.
  return meta as RequestMeta
}
