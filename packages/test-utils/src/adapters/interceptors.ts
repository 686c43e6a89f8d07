/*
 * nock and msw both intercept through @mswjs/interceptors, and share one running instance of it.
 * nock refuses whatever it has no mock for on an origin that it knows, so msw is asked directly.
 */
import { randomUUID } from 'node:crypto'
import './nock'

interface RequestEvent {
  request: Request
  requestId: string
  controller: { respondWith(response: Response): void; errorWith(reason: unknown): void }
}

type RequestListener = (event: RequestEvent) => unknown

interface RunningInterceptor {
  emitter?: { listeners(event: 'request'): RequestListener[] }
}

const FETCH_INTERCEPTOR = Symbol.for('fetch-interceptor')

/** Whether this is the `fetch` that nock or msw has installed. */
export const isInterceptedFetch = (fetch: unknown): boolean =>
  String(fetch).includes('createRequestId')

const isNockListener = (listener: RequestListener): boolean =>
  String(listener).includes('interceptorsFor')

const registered = (): RunningInterceptor | undefined =>
  Reflect.get(globalThis, FETCH_INTERCEPTOR) as RunningInterceptor | undefined

/** msw's `close()` unregisters this one, yet a server that is started again still listens to it. */
const sharedWithNock = registered()

const mswListeners = (): RequestListener[] =>
  [...new Set([sharedWithNock, registered()])]
    .flatMap((interceptor) => interceptor?.emitter?.listeners('request') ?? [])
    .filter((listener) => !isNockListener(listener))

export const isMswRunning = (): boolean => mswListeners().length > 0

/** What a running msw server answers, if a handler does. Nothing is passed on to the network. */
export async function askMsw(request: Request): Promise<Response | undefined> {
  let response: Response | undefined
  const controller: RequestEvent['controller'] = {
    respondWith: (given) => void (response = given),
    errorWith(reason) {
      if (!isUnhandledRequestError(reason)) response = Response.error()
    },
  }
  for (const listener of mswListeners()) {
    try {
      await listener({ request, requestId: randomUUID(), controller })
    } catch (error) {
      if (!isUnhandledRequestError(error)) throw error
    }
    if (response) break
  }
  return response
}

/** msw raises this under `onUnhandledRequest: 'error'`. */
const isUnhandledRequestError = (error: unknown): boolean =>
  (error as Error | undefined)?.name === 'InternalError'
