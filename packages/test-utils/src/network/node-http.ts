import type http from 'node:http'
import type { ClientRequest, IncomingMessage } from 'node:http'
import { whileConnecting } from '../clock/globals'
import { TAG_HEADER, type Exchange, type OpenExchange } from './exchange'

type Send = typeof http.request

/** An `http.request` that makes each call an exchange. Under Node, axios sends this way. */
export function watchRequest(inner: Send, open: OpenExchange): Send {
  return (...args: unknown[]) => {
    const request = inner(...(args as Parameters<Send>))
    const { method, protocol, path } = request
    const origin = `${protocol}//${String(request.getHeader('host'))}`
    // A request to a proxy has the whole URL for its path.
    const exchange = request.headersSent
      ? undefined
      : open(method, path.startsWith('/') ? origin + path : path)
    if (exchange) follow(request, exchange)
    return request
  }
}

function follow(request: ClientRequest, exchange: Exchange): void {
  const chunks: Uint8Array[] = []
  for (const name of ['write', 'end'] as const) {
    const inner = request[name].bind(request) as (...args: unknown[]) => never
    request[name] = (...args: unknown[]) => {
      const [chunk, encoding] = args
      if (typeof chunk === 'string') {
        chunks.push(
          Buffer.from(chunk, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8'),
        )
      } else if (ArrayBuffer.isView(chunk)) {
        chunks.push(chunk as Uint8Array)
      }
      if (name === 'end') {
        const headers = Object.entries(request.getHeaders()).map(
          ([key, value]): [string, string] => [key, String(value)],
        )
        void exchange.record(new Headers(headers), Buffer.concat(chunks))
      }
      return inner(...args)
    }
  }

  const emit = request.emit.bind(request)
  request.emit = (event: string, ...args: unknown[]) =>
    event === 'socket' ? whileConnecting(() => emit(event, ...args)) : emit(event, ...args)

  const destroy = request.destroy.bind(request)
  request.destroy = (error) => (exchange.end('aborted'), destroy(error))
  exchange.cancel = (reason) => request.destroy(reason)
  exchange.awaitsHead = new Promise((resolve) => request.once('response', resolve))
  // A socket's own timeout keeps real time under any fake clock.
  let timer: NodeJS.Timeout | undefined
  request.setTimeout = (delay, onTimeout) => {
    clearTimeout(timer)
    if (onTimeout) request.once('timeout', onTimeout)
    if (delay) timer = setTimeout(() => request.emit('timeout'), delay)
    return request
  }
  request.once('close', () => clearTimeout(timer))
  request.setHeader(TAG_HEADER, exchange.tag)
  request.once('close', () => exchange.end('done'))
  request.once('response', (response: IncomingMessage) => {
    response.once('close', () => clearTimeout(timer))
    // Node discards a response that has no listener, and this one must not count as the app's.
    if (!request.listenerCount('response') && response.readableFlowing === null) response.resume()
    response.once('close', () => exchange.end('done'))
  })
}
