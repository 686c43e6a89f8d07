import type { ActiveRequest } from '../engine/plugin'
import type { HttpRequest } from '../http/http-request'
import type { Outcome } from '../http/outcome'
import { isFunction } from '../values/kinds'
import type { RecordedAttempt, RecordedReply, SentRequest } from './record'
import { endWaits, MAX_ENTRIES, type Writer } from './writer'

export interface OpenAttempt {
  end(outcome: Outcome): void
}

/** Writes the attempts of one request into its record. */
export interface Attempts {
  /** Its `http` is to be sent in place of the given one. */
  startExchange(http: HttpRequest): OpenAttempt & { http: HttpRequest }
  startRun(signal: AbortSignal): OpenAttempt
}

export function traceAttempts(
  request: ActiveRequest,
  { now, update, capture }: Writer,
  onSend: (sent: SentRequest) => void,
): Attempts {
  /** Returns the function that ends the attempt. Only its first call counts. */
  function start(
    sent: SentRequest,
    signal: AbortSignal,
    isStream = false,
  ): (outcome: Outcome, redirected?: boolean) => void {
    const open: RecordedAttempt = { start: now(), request: sent }
    onSend(sent)
    update(({ attempts, droppedAttempts = 0, waits }) => ({
      attempts: [...attempts, open].slice(-MAX_ENTRIES),
      ...(attempts.length >= MAX_ENTRIES && { droppedAttempts: droppedAttempts + 1 }),
      waits: endWaits(waits, now()),
      url: sent.url,
      reply: undefined,
    }))

    function replyOf(outcome: Outcome): RecordedReply | undefined {
      const reply = capture.reply(outcome)
      // A stream's body left as messages, so its outcome does not hold it.
      return reply && isStream && outcome.ok ? { ...reply, fidelity: 'omitted' } : reply
    }

    function end(outcome: Outcome, redirected?: boolean): void {
      signal.removeEventListener('abort', onAbort)
      update(({ attempts }) => {
        if (!attempts.includes(open)) return {}
        const reply = replyOf(outcome)
        const failure = outcome.ok ? undefined : outcome.kind
        const ended = { ...open, end: now(), reply, failure, ...(redirected && { redirected }) }
        const wasSent = !(outcome.ok && outcome.meta?.cached)
        return {
          reply,
          attempts: attempts.flatMap((other) => (other !== open ? other : wasSent ? ended : [])),
        }
      })
    }
    const onAbort = (): void => end({ ok: false, kind: request.ended ? 'aborted' : 'timeout' })
    signal.addEventListener('abort', onAbort)
    return end
  }

  return {
    startExchange(http) {
      const end = start(capture.request(http), http.init.signal, 'read' in http && !!http.read)
      let redirected = false
      return {
        http: noticeRedirect(http, () => (redirected = true)),
        end: (outcome) => end(outcome, redirected),
      }
    },

    startRun: (signal) => ({
      end: start({ method: request.spec.method, url: '', headers: {}, fidelity: 'whole' }, signal),
    }),
  }
}

/** An outcome does not tell of a redirect. The app still gets just what its `fetch` returns. */
function noticeRedirect(http: HttpRequest, onRedirect: () => void): HttpRequest {
  const { fetch } = http
  if (!isFunction(fetch)) return http
  return {
    ...http,
    fetch(url, init) {
      const reply = fetch(url, init)
      Promise.resolve(reply).then(
        (response) => response?.redirected && onRedirect(),
        () => {},
      )
      return reply
    },
  }
}
