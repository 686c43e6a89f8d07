import http from 'node:http'
import https from 'node:https'
import { createPatches } from '../context/patch'
import type { OpenExchange } from './exchange'
import { watchFetch } from './fetch'
import { nock } from '../adapters/nock'
import { watchRequest } from './node-http'
import { watchRequestClass } from './request-class'
import { watchXhr } from './xhr'

/** Puts a watcher over nock on each way out of the process. */
export function patchTransports(
  open: OpenExchange,
  resolve: (url: string) => string,
): { unpatch(): void; nockFetch: typeof fetch } {
  const wasActive = nock.isActive()
  if (!wasActive) nock.activate()

  const nockFetch = globalThis.fetch
  const { wrap, undo } = createPatches()
  wrap(globalThis, 'fetch', (inner) => watchFetch(inner, open))
  wrap(globalThis, 'Request', (Inner) => watchRequestClass(Inner, resolve))
  wrap(globalThis, 'XMLHttpRequest', (Inner) => watchXhr(Inner, open, resolve))
  for (const module of [http, https] as (typeof http)[]) {
    const request = watchRequest(module.request, open)
    const get = (...args: Parameters<typeof request>): unknown => request(...args).end()
    wrap(module, 'request', () => request)
    wrap(module, 'get', () => get as typeof request)
  }
  function unpatch(): void {
    undo()
    if (!wasActive) nock.restore()
  }
  return { unpatch, nockFetch }
}
