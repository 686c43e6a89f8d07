import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'

export interface Listening {
  url: string
  server: Server
  close(): Promise<void>
}

/** Listens on loopback, at `port` or the next free one. Port 0 leaves the choice to the system. */
export async function listen(app: RequestListener, port: number): Promise<Listening> {
  const server = createServer(app)
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return listen(app, port + 1)
    throw error
  }
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    server,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  }
}
