import { brokenConnection, type Answer } from './answer'
import { TAG_HEADER, type Exchange, type OpenExchange } from './exchange'

const WITHOUT_BODY = [204, 205, 304]

/** A `fetch` that makes each call an exchange, and fails the way the real one does. */
export function watchFetch(inner: typeof fetch, open: OpenExchange): typeof fetch {
  return async function fetch(input, init) {
    const given = typeof input === 'object' && 'url' in input ? input : undefined
    const signal = init?.signal ?? given?.signal
    const exchange = open(init?.method ?? given?.method ?? 'GET', given?.url ?? `${input}`, true)
    if (!exchange) return inner(input, init)

    const controller = new AbortController()
    const onAbort = (): void => exchange.cancel(signal?.reason as Error)
    const end = (stage: 'done' | 'aborted'): void => {
      signal?.removeEventListener('abort', onAbort)
      exchange.end(stage)
    }
    exchange.cancel = (reason) => {
      end('aborted')
      controller.abort(reason)
    }
    signal?.addEventListener('abort', onAbort)
    if (signal?.aborted) onAbort()

    try {
      const request = new Request(given ?? exchange.request.url, {
        ...init,
        signal: controller.signal,
      })
      const response = await send(inner, request, exchange)
      // Reading a copy tells when the reply has ended, whether or not the app reads its own.
      const done = (): void => end('done')
      response.clone().arrayBuffer().then(done, done)
      return response
    } catch (error) {
      end('done')
      throw error
    }
  }
}

function send(inner: typeof fetch, request: Request, exchange: Exchange): Promise<Response> {
  const { signal } = request
  const recorded = exchange.record(request.headers, request.clone().arrayBuffer())
  signal.throwIfAborted()
  request.headers.set(TAG_HEADER, exchange.tag)
  const { answer } = exchange
  // A held reply skips nock, whose timers would cost `exploreOrders` milliseconds for each one.
  const response = answer ? recorded.then(() => answer).then(toResponse) : inner(request)

  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason as Error))
    response.then(resolve, (cause: unknown) => reject(new TypeError('fetch failed', { cause })))
  })
}

function toResponse(answer: Answer): Response {
  if (answer === 'broken') throw brokenConnection()
  return new Response(WITHOUT_BODY.includes(answer.status) ? null : answer.bytes, answer)
}
