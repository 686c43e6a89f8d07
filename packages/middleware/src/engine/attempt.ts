import type { HeaderSource } from '../actions/spec'
import { mergeHeaders } from '../http/headers'
import { buildHttpRequest, type HttpRequest } from '../http/http-request'
import { failed, type Outcome } from '../http/outcome'
import { readReply } from '../http/read-reply'
import { isFunction } from '../http/values'
import type { Context } from './engine'
import type { Flight } from './flight'
import { deadline } from './deadline'

/**
 * Reads the headers and makes one exchange. It resolves as soon as the timeout passes or the
 * request ends, even if a header function or a custom `fetch` ignores the signal.
 */
export function attempt(
  { store, options }: Context,
  flight: Flight,
  exchange: (flight: Flight, http: HttpRequest) => Promise<Outcome>,
): Promise<Outcome> {
  const { spec } = flight
  const controller = new AbortController()
  const { signal } = controller
  const read = async (source?: HeaderSource): Promise<unknown> =>
    isFunction(source) ? source(store.getState()) : source

  async function run(): Promise<Outcome> {
    let sources: unknown[] = [flight.ownOrigin ? options.headers : undefined, spec.headers]
    // Nothing is awaited without need, so that a plain request leaves within `dispatch`.
    if (sources.some(isFunction)) sources = await Promise.all((sources as HeaderSource[]).map(read))
    // A stream is spent after one attempt, whatever a plugin asks for.
    if (signal.aborted || flight.http?.init.duplex) return failed('setup')
    const headers = mergeHeaders(sources as Headers[])
    return exchange(
      flight,
      (flight.http = buildHttpRequest(spec, options.baseUrl, headers, signal)),
    )
  }

  return new Promise((resolve) => {
    const cancel = deadline(flight, spec.timeout ?? 30_000, () => {
      resolve(failed(flight.ended ? 'aborted' : 'timeout', flight.reply))
      controller.abort()
    })
    if (flight.ended) return
    void run()
      .catch((error) => failed('setup', undefined, error))
      .then((outcome) => resolve((cancel(), outcome)))
  })
}

/** Calls `fetch` and reads the reply. */
export async function exchange(
  flight: Flight,
  { fetch, url, init }: HttpRequest,
): Promise<Outcome> {
  let reply
  try {
    const response = await fetch(url, init)
    const { 'set-cookie': cookie, ...headers } = Object.fromEntries(response.headers)
    reply = { status: response.status, headers }
    if (!init.signal.aborted) flight.reply = reply
    return await readReply(response, reply, flight.spec, init.signal)
  } catch (error) {
    // Node's fetch says "fetch failed" and keeps the facts in `cause`.
    const code = (error as { cause?: { code?: string } } | undefined)?.cause?.code
    return failed(code === 'ERR_INVALID_URL' ? 'setup' : 'network', reply, code ?? error)
  }
}
