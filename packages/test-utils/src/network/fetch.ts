import { NodeAbortController } from '../context/platform'
import { currentContext, within } from '../context/async-context'
import { brokenConnection, type Answer } from './answer'
import { TAG_HEADER, type OpenExchange } from './exchange'
import { redirectOf, toResponse, withFields } from './response'

const MAX_REDIRECTS = 20

/** A `fetch` that makes each call an exchange, and fails the way the real one does. */
export function watchFetch(inner: typeof fetch, open: OpenExchange): typeof fetch {
  async function watched(
    input: RequestInfo | URL,
    init: RequestInit | undefined,
    redirects: number,
  ): Promise<Response> {
    const given = typeof input === 'object' && 'url' in input ? input : undefined
    const signal = init?.signal ?? given?.signal
    const exchange = open(init?.method ?? given?.method ?? 'GET', given?.url ?? `${input}`, true)
    // A real connection keeps timers of its own, which are not the flow's.
    if (!exchange) return within({ route: currentContext().route }, () => inner(input, init))

    const controller = new NodeAbortController()
    const onAbort = (): void => exchange.cancel(signal?.reason as Error)
    const end = (stage: 'done' | 'aborted'): void => {
      signal?.removeEventListener('abort', onAbort)
      exchange.end(stage)
    }
    const done = (): void => end('done')
    exchange.cancel = (reason) => {
      end('aborted')
      controller.abort(reason)
    }
    signal?.addEventListener('abort', onAbort)
    if (signal?.aborted) onAbort()

    function receive(answer: Answer, request: Request): Response | Promise<Response> {
      if (answer === 'broken') throw brokenConnection()
      const next = redirectOf(answer, request, exchange!.bytes)
      if (next && redirects === MAX_REDIRECTS) throw new Error('redirect count exceeded')
      if (next || Buffer.isBuffer(answer.body)) done()
      else answer.body.once('close', done)
      if (!next) return toResponse(answer, request.url, controller.signal)
      const followed = watched(next[0], { ...next[1], signal }, redirects + 1)
      return followed.then((response) => withFields(response, { redirected: true }))
    }

    async function askMocks(request: Request): Promise<Response> {
      request.headers.set(TAG_HEADER, exchange!.tag)
      const response = await inner(request)
      // Reading a copy tells when the response has ended, whether or not the app reads its own.
      response.clone().arrayBuffer().then(done, done)
      return response
    }

    try {
      const { answer } = exchange
      const request = new Request(given ?? exchange.request.url, {
        ...init,
        // Following a signal is costly, and only nock needs the request to do so.
        signal: answer ? null : controller.signal,
      })
      const body = request.body ? request.clone().arrayBuffer() : Buffer.alloc(0)
      const recorded = exchange.record(request.headers, body)
      controller.signal.throwIfAborted()
      const response = answer
        ? recorded.then(async () => receive(await answer, request))
        : askMocks(request)
      return await new Promise((resolve, reject) => {
        controller.signal.addEventListener('abort', () => reject(controller.signal.reason as Error))
        response.then(resolve, (cause: unknown) =>
          reject(signal?.aborted ? signal.reason : new TypeError('fetch failed', { cause })),
        )
      })
    } catch (error) {
      done()
      throw error
    }
  }

  return function fetch(input, init) {
    return watched(input, init, 0)
  }
}
