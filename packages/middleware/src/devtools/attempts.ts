import type { ActiveRequest } from '../engine/plugin'
import type { HttpRequest } from '../http/http-request'
import type { Outcome, ReplyHead } from '../http/outcome'
import type { RecordedAttempt, RecordedResponse, SentRequest } from './record'
import { watchReader, type ReadEnd } from './watch-reader'
import { endWaits, MAX_ENTRIES, type Writer } from './writer'

export interface OpenAttempt {
  /** Only the first call counts. */
  end(outcome: Outcome): void
}

/** What was seen of a response while it was read. */
interface Reading {
  head?: ReplyHead
  redirected?: boolean
  /** A plugin reads the body in its own way, so the outcome does not hold it. */
  isStream?: boolean
  bytes: number
  end?: ReadEnd
}

/** Writes the attempts of one request into its record. */
export interface Attempts {
  /** The returned `http` is to be sent in place of the given one. */
  startExchange(http: HttpRequest): OpenAttempt & { http: HttpRequest }
  startRun(signal: AbortSignal): OpenAttempt
}

export function traceAttempts(
  request: ActiveRequest,
  { now, update, capture }: Writer,
  onSend: (sent: SentRequest) => void,
): Attempts {
  function responseOf(outcome: Outcome, reading: Reading): RecordedResponse | undefined {
    const { head, isStream, bytes, end } = reading
    const size = isStream || end === 'done' ? bytes : undefined
    const isText = request.spec.responseType === 'text'
    const complete =
      outcome.ok || !isStream ? outcome : { ...outcome, reply: outcome.reply ?? head }
    return capture.response(complete, { size, isStream, isText })
  }

  function start(
    sent: SentRequest,
    signal: AbortSignal,
    reading: Reading,
  ): OpenAttempt & { showStream(): void } {
    let entry: RecordedAttempt = { start: now(), request: sent }
    onSend(sent)
    update(({ attempts, droppedAttempts = 0, waits }) => ({
      attempts: [...attempts, entry].slice(-MAX_ENTRIES),
      ...(attempts.length >= MAX_ENTRIES && { droppedAttempts: droppedAttempts + 1 }),
      waits: endWaits(waits, now()),
      url: sent.url,
      reply: undefined,
    }))

    function amend(outcome: Outcome, fields?: Partial<RecordedAttempt>): void {
      if (entry.end !== undefined) return
      update(({ attempts }) => {
        const old = entry
        const { redirected } = reading
        const reply = responseOf(outcome, reading)
        entry = { ...old, reply, ...fields, ...(redirected && { redirected }) }
        return { reply, attempts: attempts.map((other) => (other === old ? entry : other)) }
      })
    }

    function end(outcome: Outcome): void {
      signal.removeEventListener('abort', onAbort)
      amend(outcome, { end: now(), failure: outcome.ok ? undefined : outcome.kind })
    }
    const onAbort = (): void => end({ ok: false, kind: request.ended ? 'aborted' : 'timeout' })
    signal.addEventListener('abort', onAbort)

    return { end, showStream: () => amend({ ok: true, data: undefined, reply: reading.head! }) }
  }

  return {
    startExchange(http) {
      const reading: Reading = { bytes: 0 }
      const { end, showStream } = start(capture.request(http), http.init.signal, reading)
      return { end, http: watchReading(http, reading, showStream) }
    },

    startRun: (signal) =>
      start({ method: request.spec.method, url: '', headers: {}, fidelity: 'whole' }, signal, {
        bytes: 0,
      }),
  }
}

/** The same attempt, which is read as it would have been, and fills in `reading` meanwhile. */
function watchReading(http: HttpRequest, reading: Reading, onStream: () => void): HttpRequest {
  return {
    ...http,
    read(response, head, readAsUsual) {
      Object.assign(reading, { head, redirected: response.redirected })
      watchReader(response.body, {
        onChunk: (bytes) => (reading.bytes += bytes),
        onEnd: (end) => (reading.end ??= end),
      })
      if (!http.read) return readAsUsual()
      reading.isStream = true
      const outcome = http.read(response, head, () => {
        reading.isStream = false
        return readAsUsual()
      })
      // A stream may never end, and its status is known already.
      if (reading.isStream) onStream()
      return outcome
    },
  }
}
