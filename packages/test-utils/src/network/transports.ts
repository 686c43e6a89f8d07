import http from 'node:http'
import https from 'node:https'
import { nock } from '../adapters/nock'
import { createPatches } from '../context/patch'
import type { OpenExchange } from './exchange'
import { watchFetch } from './fetch'
import { findFetchLayers, type FetchLayers } from './global-fetch'
import { watchRequest } from './node-http'
import { watchRequestClass } from './request-class'
import { watchXhr } from './xhr'

export interface Transports {
  readonly fetchLayers: FetchLayers
  /** Whether the suite has replaced the global `fetch`, before or after it was watched. */
  isFetchStubbed(): boolean
  restore(): void
}

/** A test that stubs `fetch` during a harness puts our watcher back when it removes the stub. */
const layersByWatcher = new WeakMap<typeof fetch, FetchLayers>()

/** Watches `fetch`, `XMLHttpRequest` and `http`, in a layer above nock. */
export function watchTransports(open: OpenExchange, resolve: (url: string) => string): Transports {
  const wasActive = nock.isActive()
  if (!wasActive) nock.activate()

  const fetchLayers = layersByWatcher.get(globalThis.fetch) ?? findFetchLayers()
  const watchedFetch = watchFetch(fetchLayers.stub ?? fetchLayers.nock, open)
  layersByWatcher.set(watchedFetch, fetchLayers)
  const { wrap, undo } = createPatches()
  wrap(globalThis, 'fetch', () => watchedFetch)
  wrap(globalThis, 'Request', (Inner) => watchRequestClass(Inner, resolve))
  wrap(globalThis, 'XMLHttpRequest', (Inner) => watchXhr(Inner, open, resolve))
  for (const module of [http, https] as (typeof http)[]) {
    const request = watchRequest(module.request, open)
    const get = (...args: Parameters<typeof request>): unknown => request(...args).end()
    wrap(module, 'request', () => request)
    wrap(module, 'get', () => get as typeof request)
  }
  return {
    fetchLayers,
    isFetchStubbed: () => Boolean(fetchLayers.stub) || globalThis.fetch !== watchedFetch,
    restore() {
      undo()
      if (!wasActive) nock.restore()
    },
  }
}
