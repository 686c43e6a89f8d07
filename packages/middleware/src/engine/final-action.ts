import { lifecycleType, type FinalAction } from '../actions/lifecycle'
import type { RequestFailure } from '../actions/request-error'
import type { Outcome } from '../http/outcome'
import type { Flight } from './flight'

/** The origin and query of a URL, and all lines but the first. Any of them may hold a secret. */
const PRIVATE_PARTS = /(\w+:)?\/\/[^/\s]*|[?\n].*/gs

export function toFinalAction({ action, spec, meta, http }: Flight, outcome: Outcome): FinalAction {
  const { reply } = outcome
  if (outcome.ok) {
    return {
      type: lifecycleType(action.type, 'success', spec.types),
      payload: outcome.data,
      meta: Object.assign({}, meta, outcome.meta, outcome.reply),
    }
  }

  const { kind, reason = kind, body } = outcome
  // Path values come from the argument, which a sensitive request keeps to itself.
  const { url } = (!spec.sensitive && http) || spec
  const message = [spec.method, url, 'failed:', (reason as Error)?.message ?? reason]
    .map((part) => String(part).replace(PRIVATE_PARTS, ''))
    .join(' ')
  const payload: RequestFailure = { kind, message }
  if (reply) payload.status = reply.status
  if (body !== undefined) payload.body = body
  return {
    type: lifecycleType(action.type, 'failure', spec.types),
    error: true,
    payload,
    meta: Object.assign({}, meta, reply),
  }
}
