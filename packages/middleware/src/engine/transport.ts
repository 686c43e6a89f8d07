/* The inside of an attempt: an HTTP exchange or a call of `run`, each within its plugins' hooks. */
import type { HeaderSource } from '../actions/spec'
import { createBodyWarning } from '../checks/spec-warnings'
import { fromClientError } from '../http/client-error'
import { exchange } from '../http/exchange'
import type { MaybeHeaders } from '../http/headers'
import { buildHttpRequest, type HttpRequest } from '../http/http-request'
import { failed, type Outcome } from '../http/outcome'
import { isFunction } from '../values/kinds'
import type { Flight } from './flight'
import { nest, type Step } from './hooks'
import type { RequestMiddlewareOptions } from './options'
import type { PluginHooks } from './plugin'

export interface TransportSettings {
  options: RequestMiddlewareOptions
  getState(): unknown
}

/** Sends each request for real. */
export function createTransport(
  settings: TransportSettings,
  plugins: readonly PluginHooks[],
): Step<AbortSignal> {
  const warnOfBody = process.env.NODE_ENV === 'production' ? undefined : createBodyWarning()
  const fetchOnce = nestExchange(plugins, (flight, http) => {
    warnOfBody?.(flight.action.type, http)
    return sendHttp(flight, http)
  })
  return route(
    settings,
    nestRun(plugins, (flight, signal) => callRun(flight, signal, settings.getState)),
    (flight, http) => {
      if (flight.marks.spent) throw new Error('its stream is spent, and cannot be sent again')
      flight.http = http
      return fetchOnce(flight, http)
    },
  )
}

/** Passes each request through these plugins, but never sends it. */
export function createDryTransport(
  settings: TransportSettings,
  plugins: readonly PluginHooks[],
): Step<AbortSignal> {
  const miss = async (): Promise<Outcome> =>
    failed('network', { reason: 'not cached', unsent: true })
  return route(settings, nestRun(plugins, miss), nestExchange(plugins, miss))
}

const nestExchange = (
  plugins: readonly PluginHooks[],
  innermost: Step<HttpRequest>,
): Step<HttpRequest> =>
  nest(
    plugins.map((hooks) => hooks.exchange),
    innermost,
    (_, { init }) => init.signal.aborted,
  )

const nestRun = (
  plugins: readonly PluginHooks[],
  innermost: Step<AbortSignal>,
): Step<AbortSignal> =>
  nest(
    plugins.map((hooks) => hooks.run),
    innermost,
    (_, signal) => signal.aborted,
  )

function route(
  { options, getState }: TransportSettings,
  viaRun: Step<AbortSignal>,
  viaHttp: Step<HttpRequest>,
): Step<AbortSignal> {
  const read = async (source?: HeaderSource): Promise<MaybeHeaders> =>
    isFunction(source) ? source(getState()) : source

  return (flight, signal) => {
    const { spec, ownOrigin } = flight
    if (spec.run) return viaRun(flight, signal)
    const defaultParams = ownOrigin ? readDefaultParams(options, getState) : undefined
    const send = (headers: MaybeHeaders[]): Promise<Outcome> =>
      viaHttp(flight, buildHttpRequest(spec, { headers, defaultParams, signal }))

    const [defaults, own] = [ownOrigin ? options.headers : undefined, spec.headers]
    // Nothing is awaited without need, so that a plain request leaves within `dispatch`.
    if (!isFunction(defaults) && !isFunction(own)) return send([defaults, own])
    return Promise.all([read(defaults), read(own)]).then((headers) =>
      signal.aborted ? failed('aborted') : send(headers),
    )
  }
}

export const readDefaultParams = (
  { params }: RequestMiddlewareOptions,
  getState: () => unknown,
): object | null | undefined => (isFunction(params) ? params(getState()) : params)

function sendHttp(flight: Flight, http: HttpRequest): Promise<Outcome> {
  if (http.init.duplex) flight.marks.spent = true
  return exchange(http, flight.spec, (head) => {
    flight.response = head
  })
}

async function callRun(
  { spec }: Flight,
  signal: AbortSignal,
  getState: () => unknown,
): Promise<Outcome> {
  try {
    const data = await spec.run?.({ signal, getState })
    return { ok: true, data, reply: { status: 200, headers: {} } }
  } catch (error) {
    return fromClientError(error, signal)
  }
}
