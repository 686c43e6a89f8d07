/*
 * `fetch` and nock are process-wide, so this file is too: it decides which open harness a request
 * belongs to. In order: the one whose store set it off, the latest one on its origin, the only one.
 * While any is open, nothing but the test's own loopback traffic leaves the process, and what a
 * harness set off never does, not even after its end.
 */
import type { ClientRequest } from 'node:http'
import { canParseUrl } from '../context/platform'
import { currentContext } from '../context/async-context'
import { TAG_HEADER, type OpenExchange } from './exchange'
import { isCutOff, nock } from '../adapters/nock'
import { patchTransports } from './transports'

declare module '../context/async-context' {
  interface AsyncContext {
    /** The harness whose store triggered this code. */
    route?: Route
  }
}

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

const routes: Route[] = []
let unpatch: () => void
let nockFetch: typeof fetch

// This stays for good, because a timer may outlive its harness.
nock.emitter.on('no match', onMiss)

/** Sends a request straight to nock. */
export const fetchFromMocks = (request: Request): Promise<Response> => nockFetch(request)

/** Returns the function that removes the route again. */
export function addRoute(route: Route): () => void {
  if (!nock.isActive() && process.env.NOCK_OFF === 'true') {
    throw new Error('NOCK_OFF is set, so requests would reach the real network. Unset it.')
  }
  if (!routes.length && isCutOff()) {
    throw new Error(
      "nock no longer intercepts, so requests would reach the real network. msw's server.close() " +
        'does that if msw was started first. Close it once, in afterAll.',
    )
  }
  if (routes.push(route) === 1) ({ unpatch, nockFetch } = patchTransports(open, resolve))
  return () => {
    routes.splice(routes.indexOf(route), 1)
    if (routes.length) return
    unpatch()
    // nock refuses all requests to an origin that it once had a mock for, even those that msw
    // would serve. It can only forget all origins at once, so that waits until it has no mocks.
    if (!nock.activeMocks().length) nock.cleanAll()
  }
}

function ownerOf(url?: URL): Route | undefined {
  const { route, host, virtualTime } = currentContext()
  const isOwnBusiness = url && LOOPBACK.test(url.hostname) && !host?.isOver
  const onOrigin = [...routes, host?.route].findLast((each) => url && each?.origin === url.origin)
  // `respond` plays the server, so what it sends is not the app's.
  if (virtualTime && !host) return undefined
  if (route ?? onOrigin) return route ?? onOrigin
  if (isOwnBusiness) return undefined
  return host?.route ?? (routes.length === 1 ? routes[0] : undefined)
}

/** A relative URL means the harness's origin, as it means the page's in a browser. */
function resolve(url: string): string {
  const origin = ownerOf()?.origin
  return canParseUrl(url, origin) ? new URL(url, origin).href : url
}

const open: OpenExchange = (method, address, answersItself) => {
  const url = resolve(address)
  if (!/^https?:/.test(url) || !canParseUrl(url)) return undefined
  return ownerOf(new URL(url))?.open(method, url, answersItself)
}

/** nock passes a request and options when it knows the origin, and options alone when not. */
function onMiss(first: ClientRequest | NockOptions, options?: NockOptions): void {
  const context = currentContext()
  if (!routes.length && !context.timers) return
  // With `allowUnmocked`, the test has asked for this request to go through.
  if (!options && 'destroy' in first) return
  const { method, proto, host, path, headers } = options ?? (first as NockOptions)
  const miss = { method, url: new URL(`${proto}://${host}${path}`), tag: headers?.[TAG_HEADER] }

  if (!routes.some((route) => route.claimMiss(miss))) {
    const owner = ownerOf(miss.url)
    if (!owner && LOOPBACK.test(miss.url.hostname)) return
    if (!miss.tag) owner?.adoptMiss(miss)
    if (!owner) {
      const name = `${method} ${miss.url.origin}${miss.url.pathname}`
      context.host?.fail(new Error(`setup sent ${name} before it made the harness.`))
    }
  }
  // nock's own error quotes the request's headers, and has a `status` that passes for a reply.
  const error = new Error(`No mock matches ${method} ${miss.url.origin}${miss.url.pathname}`)
  if (!options) throw error
  ;(first as ClientRequest).destroy(error)
}
