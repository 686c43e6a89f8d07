import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { onTestFinished, vi } from 'vitest'

export interface Exchange {
  method: string
  url: string
  headers: IncomingMessage['headers']
  body: Buffer
  response: ServerResponse
  /** Resolves when the connection is done with this exchange, answered or not. */
  closed: Promise<unknown>
  json(body: unknown, status?: number, headers?: Record<string, string>): void
  send(body: string | Buffer, type?: string, status?: number): void
}

/** A loopback server that lives as long as the test. Without a handler, it holds every response. */
export async function startServer(handle?: (exchange: Exchange, index: number) => void) {
  const exchanges: Exchange[] = []
  const server = createServer(async (request, response) => {
    const closed = once(response, 'close')
    const body = await buffer(request).catch(() => undefined)
    if (!body) return
    const exchange: Exchange = {
      method: request.method!,
      url: request.url!,
      headers: request.headers,
      body,
      response,
      closed,
      json: (data, status = 200, headers) =>
        void response
          .writeHead(status, { 'content-type': 'application/json', ...headers })
          .end(JSON.stringify(data)),
      send: (data, type, status = 200) =>
        void response.writeHead(status, type ? { 'content-type': type } : {}).end(data),
    }
    handle?.(exchange, exchanges.length)
    exchanges.push(exchange)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections())
  onTestFinished(async () => void (await close()))

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    exchanges,
    close,
    /** The exchange at `index`, once it has arrived. */
    received: (index = 0) => vi.waitUntil(() => exchanges[index], { interval: 2, timeout: 10_000 }),
  }
}
