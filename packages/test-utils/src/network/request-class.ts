import { NodeAbortController, NodeAbortSignal } from '../platform'

/** A `Request` that takes what a browser's does: a relative URL, and the page's own signals. */
export function watchRequestClass(
  Inner: typeof Request,
  resolve: (url: string) => string,
): typeof Request {
  const Watched: typeof Request = new Proxy(Inner, {
    construct(_, [input, init]: [RequestInfo | URL, RequestInit?], subclass) {
      const signal = init?.signal
      const isForeign = signal && !(signal instanceof NodeAbortSignal)
      const args = [
        typeof input === 'string' ? resolve(input) : input,
        isForeign ? { ...init, signal: toNodeSignal(signal) } : init,
      ]
      return Reflect.construct(Inner, args, subclass === Watched ? Inner : subclass) as Request
    },
  })
  return Watched
}

function toNodeSignal(signal: AbortSignal): AbortSignal {
  const controller = new NodeAbortController()
  const abort = (): void => controller.abort(signal.reason)
  if (signal.aborted) abort()
  else signal.addEventListener('abort', abort)
  return controller.signal
}
