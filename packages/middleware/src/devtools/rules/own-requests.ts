/* Applies fault rules to the attempts of the middleware's own requests. */
import type { ActiveRequest } from '../../engine/plugin'
import type { HttpRequest } from '../../http/http-request'
import type { Outcome } from '../../http/outcome'
import { injectOutcome, injectResponse } from './injected'
import type { Rules, Subject } from './rules'

const subjectOf = (request: ActiveRequest, method: string, url: string): Subject => ({
  requestId: request.meta.requestId,
  type: request.action.type,
  method,
  url,
  addNote: (text) => request.report({ type: 'note', text }),
})

/** Returns the attempt with a `fetch` that obeys the rules that match it. */
export function applyToExchange(
  rules: Rules,
  request: ActiveRequest,
  http: HttpRequest,
): HttpRequest {
  const {
    fetch,
    init: { method, signal },
  } = http
  const intercept = rules.intercept(subjectOf(request, method, http.url))
  if (!intercept) return http
  return {
    ...http,
    fetch: (url, init) =>
      intercept({ signal, send: () => fetch(url, init), inject: injectResponse }),
  }
}

/** Does the same for the attempt of a `run` request. */
export function applyToRun(
  rules: Rules,
  request: ActiveRequest,
  run: () => Promise<Outcome>,
  signal: AbortSignal,
): () => Promise<Outcome> {
  const intercept = rules.intercept(subjectOf(request, request.spec.method, ''))
  return intercept ? () => intercept({ signal, send: run, inject: injectOutcome }) : run
}
