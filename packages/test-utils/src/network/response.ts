/* A held response skips nock, whose timers cost milliseconds. It must look the same to the app. */
import { STATUS_CODES } from 'node:http'
import type { PassThrough } from 'node:stream'
import { brotliDecompressSync, gunzipSync, inflateSync } from 'node:zlib'
import type { ReadyReply } from './answer'
import { unwrapped } from '../adapters/unwrapped'

const WITHOUT_BODY = [204, 205, 304]
const REDIRECTS = [301, 302, 303, 307, 308]
const DECODERS = new Map([
  ['gzip', gunzipSync],
  ['deflate', inflateSync],
  ['br', brotliDecompressSync],
])

export function toResponse(
  { status, headers, body }: ReadyReply,
  url: string,
  signal: AbortSignal,
): Response {
  const content = Buffer.isBuffer(body)
    ? (DECODERS.get(headers['content-encoding'] ?? '')?.(body) ?? body)
    : toWebStream(body, signal)
  const response = new (unwrapped(Response))(WITHOUT_BODY.includes(status) ? null : content, {
    status,
    statusText: STATUS_CODES[status],
    headers,
  })
  return withFields(response, { url: url.replace(/#.*/, '') })
}

/** Sets fields that the constructor of `Response` does not take, on its clones too. */
export function withFields(response: Response, fields: Partial<Response>): Response {
  const clone = response.clone.bind(response)
  const all = { ...fields, clone: () => withFields(clone(), fields) }
  for (const [name, value] of Object.entries(all)) {
    Object.defineProperty(response, name, { value, configurable: true })
  }
  return response
}

function toWebStream(source: PassThrough, signal: AbortSignal): ReadableStream<Uint8Array> {
  signal.addEventListener('abort', () => source.destroy(signal.reason as Error))
  return new ReadableStream({
    start(controller) {
      const fail = (cause: unknown): void =>
        controller.error(signal.aborted ? signal.reason : new TypeError('terminated', { cause }))
      if (source.errored) fail(source.errored)
      source.on('data', (piece: Buffer) => controller.enqueue(new Uint8Array(piece)))
      source.on('end', () => controller.close())
      source.on('error', fail)
    },
    cancel: () => void source.removeAllListeners('data').removeAllListeners('end').destroy(),
  })
}

/** The request that `fetch` makes next, if this response is a redirect that it follows. */
export function redirectOf(
  { status, headers: { location } }: ReadyReply,
  request: Request,
  body: BodyInit | undefined,
): [url: string, init: RequestInit] | undefined {
  if (!REDIRECTS.includes(status) || !location || request.redirect === 'manual') return undefined
  if (request.redirect === 'error') throw new Error('unexpected redirect')
  const url = new URL(location, request.url)
  const headers = new Headers(request.headers)
  if (url.origin !== new URL(request.url).origin) {
    for (const name of ['authorization', 'cookie']) headers.delete(name)
  }
  const becomesGet =
    status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST'
  if (!becomesGet) return [url.href, { method: request.method, headers, body }]
  headers.delete('content-type')
  return [url.href, { headers }]
}
