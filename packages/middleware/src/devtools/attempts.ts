import type { ActiveRequest } from '../engine/plugin'
import type { HttpRequest } from '../http/http-request'
import type { Outcome } from '../http/outcome'
import type { RecordedAttempt, SentRequest } from './record'
import { endWaits, MAX_ENTRIES, type Writer } from './writer'

export interface OpenAttempt {
  end(outcome: Outcome): void
}

/** What an outcome does not tell of its reply. */
interface Reading {
  redirected?: boolean
  /** A plugin read the body in its own way, so the outcome does not hold it. */
  isStream?: boolean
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
  function start(sent: SentRequest, signal: AbortSignal, reading: Reading = {}): OpenAttempt {
    const open: RecordedAttempt = { start: now(), request: sent }
    onSend(sent)
    update(({ attempts, droppedAttempts = 0, waits }) => ({
      attempts: [...attempts, open].slice(-MAX_ENTRIES),
      ...(attempts.length >= MAX_ENTRIES && { droppedAttempts: droppedAttempts + 1 }),
      waits: endWaits(waits, now()),
      url: sent.url,
      reply: undefined,
    }))

    /** Only its first call counts. */
    function end(outcome: Outcome): void {
      signal.removeEventListener('abort', onAbort)
      update(({ attempts }) => {
        if (!attempts.includes(open)) return {}
        const { redirected, isStream } = reading
        const read = capture.reply(outcome)
        const reply = read && isStream ? { ...read, fidelity: 'omitted' as const } : read
        const failure = outcome.ok ? undefined : outcome.kind
        const ended = { ...open, end: now(), reply, failure, ...(redirected && { redirected }) }
        return { reply, attempts: attempts.map((other) => (other === open ? ended : other)) }
      })
    }
    const onAbort = (): void => end({ ok: false, kind: request.ended ? 'aborted' : 'timeout' })
    signal.addEventListener('abort', onAbort)
    return { end }
  }

  return {
    startExchange(http) {
      const reading: Reading = {}
      const attempt = start(capture.request(http), http.init.signal, reading)
      return { ...attempt, http: watchReading(http, reading) }
    },

    startRun: (signal) =>
      start({ method: request.spec.method, url: '', headers: {}, fidelity: 'whole' }, signal),
  }
}

/** The same attempt, read as it would have been. */
function watchReading(http: HttpRequest, reading: Reading): HttpRequest {
  return {
    ...http,
    read(response, reply, readAsUsual) {
      reading.redirected = response.redirected
      if (!http.read) return readAsUsual()
      reading.isStream = true
      return http.read(response, reply, () => {
        reading.isStream = false
        return readAsUsual()
      })
    },
  }
}
