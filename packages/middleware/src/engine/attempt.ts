import { mergeHeaders } from '../http/headers'
import { buildHttpRequest, type HttpRequest } from '../http/http-request'
import { failed, type Outcome } from '../http/outcome'
import { isFunction } from '../values/kinds'
import { deadline } from './deadline'
import type { Context } from './engine'
import type { Flight } from './flight'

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

  return new Promise((resolve) => {
    // test-utils tells this timer from the app's own by its name.
    function courierTimeout(): void {
      cancel()
      resolve(failed(flight.ended ? 'aborted' : 'timeout', flight.reply))
      controller.abort()
    }
    let cancel = (): void => {}
    cancel = deadline(flight, spec.timeout ?? 30_000, courierTimeout)

    async function run(): Promise<void> {
      try {
        let sources: unknown[] = [flight.ownOrigin && options.headers, spec.headers]
        // Nothing is awaited without need, so that a plain request leaves within `dispatch`.
        if (sources.some(isFunction)) {
          sources = await Promise.all(
            sources.map(async (source) =>
              isFunction(source) ? source(store.getState() as never) : source,
            ),
          )
          if (signal.aborted) return
        }
        // A stream is spent after one attempt, whatever a plugin asks for.
        if (flight.http?.init.duplex) throw new Error('stream spent')
        flight.http = buildHttpRequest(spec, mergeHeaders(sources as Headers[]), signal)
        resolve(await exchange(flight, flight.http))
      } catch (error) {
        resolve(failed('setup', undefined, error))
      }
      cancel()
    }
    if (!flight.ended) void run()
  })
}
