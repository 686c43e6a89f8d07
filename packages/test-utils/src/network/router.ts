/*
 * `fetch` and nock are process-wide, so this file is too. It gives each request to an open harness:
 * the one whose store triggered it, or else the latest one on its origin, or else the only one.
 * While any is open, only the test's own loopback traffic leaves the process. A request that a
 * harness triggered never does, even after that harness has been disposed of.
 */
import { isCutOff, nock, onNoMatch, type UnmatchedRequest } from '../adapters/nock'
import { currentContext } from '../context/async-context'
import { canParseUrl } from '../context/platform'
import { interceptCalls, type CallInterceptor } from './as-request'
import { TAG_HEADER, type OpenExchange } from './exchange'
import type { FetchLayers } from './global-fetch'
import { watchTransports, type Transports } from './transports'

declare module '../context/async-context' {
  interface AsyncContext {
    /** The harness whose store triggered this code. */
    route?: Route
    /** Is notified when this code sends a request that belongs to no harness. */
    onUnroutedRequest?(): void
  }
}

/** A harness, as the router sees it. */
export interface Route {
  origin: string
  open: OpenExchange
  /** Takes a call of a function that `asRequest` has wrapped. */
  call: CallInterceptor
  /** Records a request that no mock took, if it is this harness's. Returns whether it is. */
  claimMiss(miss: Miss): boolean
  /** Records one that was not seen leaving, such as one through a `fetch` that the app kept. */
  adoptMiss(miss: Miss): void
}

/** A request that no mock took. */
export interface Miss {
  method: string
  url: URL
  tag?: string
}

const LOOPBACK = /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/

const routes: Route[] = []
let transports: Transports
let stopInterceptingCalls: () => void
let hasAbandonedDelay = false

// This listener is never removed, because a timer may outlive its harness.
onNoMatch(refuseMiss)

/** What lies beneath the watched `fetch`. Only valid while a harness is open. */
export const fetchLayers = (): FetchLayers => transports.fetchLayers

export const isFetchStubbed = (): boolean => routes.length > 0 && transports.isFetchStubbed()

/** nock's timer for a delayed mock outlives an aborted request, and keeps the process alive. */
export function clearDelaysWhenIdle(): void {
  hasAbandonedDelay = true
}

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
  if (routes.push(route) === 1) start()
  return () => {
    routes.splice(routes.indexOf(route), 1)
    if (!routes.length) stop()
  }
}

function start(): void {
  transports = watchTransports(open, resolve)
  stopInterceptingCalls = interceptCalls((call, proceed) => {
    const owner = ownerOf()
    return owner ? owner.call(call, proceed) : proceed()
  })
}

/** nock can only forget all of its timers or all of its origins, so both wait for the last harness. */
function stop(): void {
  transports.restore()
  stopInterceptingCalls()
  if (hasAbandonedDelay) nock.abortPendingRequests()
  hasAbandonedDelay = false
  // nock refuses requests to any origin that it once had a mock for, even those that msw would serve.
  if (!nock.activeMocks().length) nock.cleanAll()
}

function ownerOf(url?: URL): Route | undefined {
  const { route, host, virtualTime } = currentContext()
  // In a run, what `respond` or `check` sends is not the app's request.
  if (route || (virtualTime && !host)) return route
  const onOrigin = [...routes, host?.route].findLast((each) => url && each?.origin === url.origin)
  if (onOrigin) return onOrigin
  // jsdom's page is on localhost, but no server of the test listens there.
  const isToPage = host && typeof location !== 'undefined' && url?.origin === location.origin
  if (url && LOOPBACK.test(url.hostname) && !isToPage && !host?.isOver) return undefined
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
  const owner = ownerOf(new URL(url))
  if (!owner) currentContext().onUnroutedRequest?.()
  return owner?.open(method, url, answersItself)
}

/** Returns the error that the request fails with, or nothing if it is none of our business. */
function refuseMiss({ method, url, headers }: UnmatchedRequest): Error | undefined {
  const context = currentContext()
  if (!routes.length && !context.timers) return undefined
  const miss = { method, url, tag: headers[TAG_HEADER] }
  const name = `${method} ${url.origin}${url.pathname}`

  if (!routes.some((route) => route.claimMiss(miss))) {
    const owner = ownerOf(url)
    if (!owner && LOOPBACK.test(url.hostname)) return undefined
    if (!miss.tag) owner?.adoptMiss(miss)
    if (!owner) context.host?.fail(new Error(`setup sent ${name} before it made the harness.`))
  }
  // nock's own error quotes the request's headers, and has a `status` that looks like a response's.
  return new Error(`No mock matches ${name}`)
}
