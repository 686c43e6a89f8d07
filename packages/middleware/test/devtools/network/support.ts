import { onTestFinished, vi } from 'vitest'
import { createDevtools } from '../../../src/devtools'
import { startServer } from '../../support/server'

/** Devtools that record the network until the test ends, and a loopback server. */
export async function setUpNetwork(handle?: Parameters<typeof startServer>[0]) {
  const server = await startServer(handle)
  const devtools = createDevtools()
  const stop = devtools.recordNetwork()
  onTestFinished(stop)
  return { server, url: server.url, devtools, stop, last: () => devtools.records().at(-1) }
}

export const until = (condition) => vi.waitUntil(condition, { interval: 2, timeout: 10_000 })
