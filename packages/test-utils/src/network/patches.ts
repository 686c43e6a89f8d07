import http from 'node:http'
import https from 'node:https'
import nock from 'nock'
import type { OpenExchange } from './exchange'
import { watchFetch } from './fetch'
import { watchRequest } from './node-http'
import { watchXhr } from './xhr'

/** Puts a watcher over nock on each way out of the process. Returns the undo. */
export function patchTransports(open: OpenExchange, resolve: (url: string) => string): () => void {
  const undos: (() => void)[] = []
  function patch<Owner, Name extends keyof Owner>(
    owner: Owner,
    name: Name,
    watcher: Owner[Name],
  ): void {
    const original = Object.getOwnPropertyDescriptor(owner, name)!
    Object.defineProperty(owner, name, { value: watcher, writable: true, configurable: true })
    // If the test has put in a stub of its own since, that is not ours to remove.
    undos.push(() => owner[name] === watcher && Object.defineProperty(owner, name, original))
  }

  if (!nock.isActive()) {
    nock.activate()
    undos.push(() => nock.restore())
  }
  patch(globalThis, 'fetch', watchFetch(globalThis.fetch, open))
  if (globalThis.XMLHttpRequest) {
    patch(globalThis, 'XMLHttpRequest', watchXhr(XMLHttpRequest, open, resolve))
  }
  for (const module of [http, https] as (typeof http)[]) {
    const request = watchRequest(module.request, open)
    patch(module, 'request', request)
    patch(module, 'get', ((...args: Parameters<typeof request>) =>
      request(...args).end()) as typeof request)
  }
  return () => undos.reverse().forEach((undo) => undo())
}
