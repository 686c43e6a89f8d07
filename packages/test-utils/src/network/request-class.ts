import { NodeAbortController, NodeAbortSignal } from '../context/platform'
import { encodeJsdomBody } from '../adapters/jsdom'
import { unwrapped } from '../adapters/unwrapped'

/** A `Request` that takes what a browser's does: a relative URL, and the page's own signals and files. */
export function watchRequestClass(
  Inner: typeof Request,
  resolve: (url: string) => string,
): typeof Request {
  const Watched: typeof Request = new Proxy(Inner, {
    construct(_, [input, init]: [RequestInfo | URL, RequestInit?], subclass) {
      const args = [
        typeof input === 'string' ? resolve(input) : input,
        init && toNodeInit(input, init),
      ]
      const target = subclass === Watched ? unwrapped(Inner) : subclass
      return Reflect.construct(Inner, args, target) as Request
    },
  })
  return Watched
}

function toNodeInit(input: RequestInfo | URL, init: RequestInit): RequestInit {
  const { signal, body } = init
  const changes: RequestInit = {}
  if (signal && !(signal instanceof NodeAbortSignal)) changes.signal = toNodeSignal(signal)
  const encoded = encodeJsdomBody(body)
  if (encoded) {
    const headers = new Headers(init.headers ?? (input as Partial<Request>).headers)
    if (encoded.type && !headers.has('content-type')) headers.set('content-type', encoded.type)
    Object.assign(changes, { headers, body: encoded.bytes })
  }
  // It may be a `Request`, whose fields a copy would lose.
  return Object.keys(changes).length ? { ...init, ...changes } : init
}

function toNodeSignal(signal: AbortSignal): AbortSignal {
  const controller = new NodeAbortController()
  const abort = (): void => controller.abort(signal.reason)
  if (signal.aborted) abort()
  else signal.addEventListener('abort', abort)
  return controller.signal
}
