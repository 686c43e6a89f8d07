/* What a rule with `status` or `fail` gives in place of the server's response. */
import type { Outcome } from '../../http/outcome'
import { hasNoBody, isSuccessful } from '../../http/statuses'
import type { FaultRule } from './fault-rule'

const BROKEN = 'connection broken by a devtools rule'

export const INJECTED_TYPE = 'application/json'

export const injectedBody = (status: number): { message: string } | null =>
  hasNoBody(status) ? null : { message: 'Injected by a devtools rule.' }

export function injectResponse({ fail, status = 200 }: FaultRule): Response {
  if (fail) throw new TypeError(BROKEN)
  const body = injectedBody(status)
  return new Response(body && JSON.stringify(body), {
    status,
    headers: { 'content-type': INJECTED_TYPE },
  })
}

export function injectOutcome({ fail, status = 200 }: FaultRule): Outcome {
  if (fail) return { ok: false, kind: 'network', reason: BROKEN }
  const reply = { status, headers: {} }
  const body = injectedBody(status)
  return isSuccessful(status)
    ? { ok: true, reply, data: body }
    : { ok: false, kind: 'http', reply, reason: `status ${status}`, body }
}
