/*
 * Retries a stream. This happens outside of auth, so each connection may refresh a token of its own.
 *
 * - Before its first message, a stream is retried as any request is.
 * - After it, only an SSE GET that has an id to resume from is sent again.
 * - `limit` counts failures in a row: a connection that got further starts the count anew.
 */
import { delayUnder } from '../actions/retry-policy'
import { sleep } from '../engine/timers'
import type { Outcome } from '../http/outcome'
import type { Stream } from './stream'

export async function sendUntilDone(
  stream: Stream,
  next: () => Promise<Outcome>,
): Promise<Outcome> {
  const { request, spec } = stream
  let failures = 0
  for (;;) {
    const startedFrom = stream.lastEventId
    const outcome = await next()
    // By the standard, 204 is how a server says "do not come back".
    if (outcome.ok || request.ended || outcome.reply?.status === 204) return outcome
    const canResume = spec.method === 'GET' && stream.lastEventId !== ''
    if (request.marks.spent && !canResume) return outcome

    failures = canResume && stream.lastEventId !== startedFrom ? 1 : failures + 1
    const delay = delayUnder(spec.retry, {
      attempt: failures,
      failure: outcome,
      http: request.http,
      reconnectionTime: stream.reconnectionTime,
    })
    if (delay === undefined) return outcome
    request.marks.spent = false
    request.report({ type: 'backoff', delay })
    await sleep(delay, request.onEnd)
  }
}
