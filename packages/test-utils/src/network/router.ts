/*
 * `fetch` and nock are process-wide, so this file is too: it decides which open harness a request
 * belongs to. In order: the one whose store set it off, the latest one on its origin, the only one.
 * While any is open, nothing but the test's own loopback traffic leaves the process.
 */
import { AsyncLocalStorage } from 'node:async_hooks'
import type { ClientRequest } from 'node:http'
import nock from 'nock'
import { TAG_HEADER, type OpenExchange } from './exchange'
import { patchTransports } from './patches'

/** A harness, as the router sees it. */
export interface Route {
  origin: string
  open: OpenExchange
  /** Notes a request that no mock took, if it is this harness's. Returns whether it is. */
  claimMiss(miss: Miss): boolean
  /** Notes one that was not seen leaving, as through a `fetch` that the app kept. */
  adoptMiss(miss: Miss): void
}

export interface Miss {
  method: string
  url: URL
  tag?: string
}

interface NockOptions {
  method: string
  proto: string
  host: string
  path: string
  headers?: Record<string, string>
}

const LOOPBACK = /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/

const running = new AsyncLocalStorage<Route>()
const routes: Route[] = []
let unpatch: () => void

/** Runs app code, so that the requests it leads to count as this route's. */
export const runAs = <Result>(route: Route, code: () => Result): Result => running.run(route, code)

/** Returns the function that removes the route again. */
export function addRoute(route: Route): () => void {
  if (!nock.isActive() && process.env.NOCK_OFF === 'true') {
    throw new Error('NOCK_OFF is set, so requests would reach the real network. Unset it.')
  }
  if (routes.push(route) === 1) {
    unpatch = patchTransports(open, resolve)
    nock.emitter.on('no match', onMiss)
  }
  return () => {
    routes.splice(routes.indexOf(route), 1)
    if (routes.length) return
    nock.emitter.off('no match', onMiss)
    unpatch()
    running.disable()
  }
}

function ownerOf(url?: URL): Route | undefined {
  const isOwnBusiness = url && LOOPBACK.test(url.hostname)
  return (
    running.getStore() ??
    routes.findLast(({ origin }) => origin === url?.origin) ??
    (routes.length === 1 && !isOwnBusiness ? routes[0] : undefined)
  )
}

/** A relative URL means the harness's origin, as it means the page's in a browser. */
function resolve(url: string): string {
  const origin = ownerOf()?.origin
  return URL.canParse(url, origin) ? new URL(url, origin).href : url
}

const open: OpenExchange = (method, address, answersItself) => {
  const url = resolve(address)
  if (!/^https?:/.test(url) || !URL.canParse(url)) return undefined
  return ownerOf(new URL(url))?.open(method, url, answersItself)
}

/** nock passes a request and options when it knows the origin, and options alone when not. */
function onMiss(first: ClientRequest | NockOptions, options?: NockOptions): void {
  // With `allowUnmocked`, the test has asked for this request to go through.
  if (!options && 'destroy' in first) return
  const { method, proto, host, path, headers } = options ?? (first as NockOptions)
  const miss = { method, url: new URL(`${proto}://${host}${path}`), tag: headers?.[TAG_HEADER] }

  if (!routes.some((route) => route.claimMiss(miss))) {
    const owner = ownerOf(miss.url)
    if (!owner && LOOPBACK.test(miss.url.hostname)) return
    if (!miss.tag) owner?.adoptMiss(miss)
  }
  // nock's own error quotes the request's headers, and has a `status` that passes for a reply.
  const error = new Error(`No mock matches ${method} ${miss.url.origin}${miss.url.pathname}`)
  if (!options) throw error
  ;(first as ClientRequest).destroy(error)
}
