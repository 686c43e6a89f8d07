/*
 * Connects a stream again after a failure. This loop is outside of authPlugin, so each connection
 * may refresh the token once.
 */
import { sleep } from '../engine/timers'
import type { Outcome } from '../http/outcome'
import { createCorsHint } from './cors-hint'
import { createReconnectPolicy, createRetryPolicy } from './policies'
import type { Stream } from './stream'

export async function sendUntilDone(
  stream: Stream,
  next: () => Promise<Outcome>,
): Promise<Outcome> {
  const { request, spec } = stream
  const delayAfter = spec.reconnect ? createReconnectPolicy(stream) : createRetryPolicy(stream)
  const withCorsHint = createCorsHint(request)
  for (;;) {
    const outcome = stream.lastEventId ? withCorsHint(await next()) : await next()
    if (outcome.ok || request.ended) return outcome
    const delay = delayAfter(outcome)
    if (delay === undefined) return outcome
    request.marks.spent = false
    request.report({ type: 'backoff', delay })
    await sleep(delay, request.onEnd)
  }
}
