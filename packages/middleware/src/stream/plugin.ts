import { createUnsafeIntegerWarning } from '../checks/unsafe-integers'
import { PLACES } from '../engine/places'
import type { ActiveRequest, Plugin } from '../engine/plugin'
import type { HttpRequest } from '../http/http-request'
import { OPTION_RULES, toStreamSpec } from './options'
import { readStream } from './read'
import { sendUntilDone } from './resume'
import { openStream, type Stream } from './stream'

/**
 * Adds `stream` and the spec options that go with it. A stream dispatches `X_CHUNK` actions between
 * STARTED and the final action. See `defineStream`.
 *
 * @example createRequestMiddleware({ plugins: [streamPlugin()] })
 */
export function streamPlugin(): Plugin {
  return () => {
    const streams = new WeakMap<ActiveRequest, Stream>()
    const warnOfRounding =
      process.env.NODE_ENV === 'production' ? undefined : createUnsafeIntegerWarning()

    return {
      place: PLACES.stream,
      options: OPTION_RULES,

      start(request) {
        const spec = toStreamSpec(request.spec)
        if (!spec) return
        streams.set(request, openStream(request, spec, warnOfRounding))
        // `schema` and `transform` apply to each message and not to SUCCESS. `send` does the retrying.
        request.spec.schema = undefined
        request.spec.transform = undefined
        request.spec.retry = false
        // A browser's cache would keep an endless response, and make a second tab wait for the first.
        // With an `init`, progressPlugin also uses `fetch`: XMLHttpRequest would wait for the end.
        request.spec.init = { cache: 'no-store', ...spec.init }
      },

      send(request, next) {
        const stream = streams.get(request)
        return stream ? sendUntilDone(stream, next) : next()
      },

      exchange(request, next, http) {
        const stream = streams.get(request)
        return stream ? next(asStream(stream, http)) : next()
      },
    }
  }
}

function asStream(stream: Stream, http: HttpRequest): HttpRequest {
  const headers = new Headers(http.init.headers)
  if (stream.spec.stream === 'sse' && !headers.has('accept')) {
    headers.set('accept', 'text/event-stream')
  }
  if (stream.lastEventId) headers.set('last-event-id', toUtf8Bytes(stream.lastEventId))
  const { signal } = http.init
  return {
    ...http,
    init: { ...http.init, headers },
    read: (response, reply, readAsUsual) =>
      readStream(stream, { response, reply, signal }, readAsUsual),
  }
}

/** A header holds one byte in each character, and the standard wants the id in UTF-8. */
const toUtf8Bytes = (text: string): string =>
  Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('')
