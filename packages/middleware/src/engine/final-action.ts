import { lifecycleType, type FinalAction } from '../actions/lifecycle'
import type { RequestFailure } from '../actions/request-error'
import { pathOf } from '../http/origin'
import type { Failed, Outcome } from '../http/outcome'
import { isObject } from '../values/kinds'
import type { ActiveRequest } from './plugin'

export function toFinalAction(request: ActiveRequest, outcome: Outcome): FinalAction {
  const { action, spec, meta } = request
  if (outcome.ok) {
    return {
      type: lifecycleType(action.type, 'success', spec.types),
      payload: outcome.data,
      meta: Object.assign({}, meta, outcome.meta, outcome.reply),
    }
  }
  return {
    type: lifecycleType(action.type, 'failure', spec.types),
    error: true,
    payload: toFailure(request, outcome),
    meta: Object.assign({}, meta, outcome.reply),
  }
}

export function toFailure(request: ActiveRequest, outcome: Failed): RequestFailure {
  const { kind, reply, body } = outcome
  const failure: RequestFailure = { kind, message: describe(request, outcome) }
  if (reply) failure.status = reply.status
  if (body !== undefined) failure.body = body
  return failure
}

/** A URL or a path within a sentence, and its query. */
const URL_WITH_QUERY = /((?:\w:\/\/|(?:^|[\s"'(<=])\/)[^\s?]*)\?[^\s"')>]+/g

/** Queries and passwords are left out: they may hold secrets, and messages end up in logs. */
function describe({ action, spec, http }: ActiveRequest, { kind, reason = kind }: Failed): string {
  // Path values come from the argument, which must stay secret for a sensitive request.
  const path = pathOf(http && !spec.sensitive ? http.url : spec.url)
  let cause = String((isObject(reason) && reason.message) || reason)
  if (http && /[/?]/.test(http.url)) cause = cause.split(http.url).join(path)
  cause = cause.replace(URL_WITH_QUERY, '$1').replace(/:\/\/[^\s/]*@/g, '://')
  // After its first line, a client's error may list what it sent, headers included.
  if (kind === 'network') cause = cause.replace(/\n[^]*/, '')
  return `${spec.run ? action.type : `${spec.method} ${path}`} failed: ${cause}`
}
