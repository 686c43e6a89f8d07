import { randomUUID } from 'node:crypto'
import type { ClientRequest } from 'node:http'
import type nock from 'nock'
import { canParseUrl } from '../context/platform'
import type { Work } from '../context/work'
import { brokenConnection } from './answer'
import { describeCall } from './as-request'
import { followCall, recordCall } from './call'
import { createExchange, TAG_HEADER, type Exchange } from './exchange'
import { accepts, createScope, mocksOf, removeMocks, type Mock } from '../adapters/nock'
import { describeRequest, recordRequest, type RecordedRequest } from './recorded-request'
import { addRoute, clearDelaysWhenIdle, type Miss, type Route } from './router'

/** The network of one harness: its mocks, and the requests that were made to it. */
export interface Network {
  readonly baseUrl: string
  /** The made-up origin that stands for the page's, unless `baseUrl` names another. */
  readonly ownOrigin: string
  readonly api: nock.Scope
  readonly exchanges: readonly Exchange[]
  /** The requests that no mock took. */
  readonly misses: readonly RecordedRequest[]
  /** Each sees a new exchange in turn, until one holds it. */
  readonly catchers: Set<(exchange: Exchange) => void>
  /** Sees each new exchange that no catcher holds. */
  onUncaught?(exchange: Exchange): void
  /** Is notified of each request that is made after `close`. */
  onLate?(): void
  /** Whether a request came that was not seen leaving, as through a `fetch` that the app kept. */
  hasUnseen: boolean
  /** Set if the mocks need not be used, because this run may skip requests that others send. */
  areMocksOptional: boolean
  readonly route: Route
  /** A nock scope whose mocks serve this harness alone, and go with it. */
  scope(baseUrl: string): nock.Scope
  mocks(): Mock[]
  /** Whether a mock is left for the method and path of this exchange. */
  hasMockFor(exchange: Exchange): boolean
  /** Lets the mocks match an exchange although it is held. */
  exposeToMocks(exchange: Exchange): void
  /** Takes an exchange out of `misses`, and returns whether it was among them. */
  forgetMiss(exchange: Exchange): boolean
  /** Offers a new catcher the requests of this tick that no mock is waiting for. */
  offerRecent(catcher: (exchange: Exchange) => void): void
  /** Aborts every exchange, and each that is opened from now on. */
  abort(): void
  close(): void
}

export function createNetwork(work: Work, givenBaseUrl = ''): Network {
  const id = randomUUID().slice(0, 8)
  const ownOrigin = `http://api-${id}.test`
  const baseUrl = resolveBaseUrl(givenBaseUrl, ownOrigin)
  const exchanges = new Map<string, Exchange>()
  const missed = new Map<Exchange | Miss, RecordedRequest>()
  const catchers = new Set<(exchange: Exchange) => void>()
  const scopes: nock.Scope[] = []
  const heldScopes: nock.Scope[] = []
  const passedToMocks = new Set<string>()
  /** The HTTP requests of this tick, which nock has yet to match. */
  const recent = new Set<Exchange>()
  let isAborted = false
  let isClosed = false
  let hasUsedDelayedMock = false

  const cancel = (exchange: Exchange): void =>
    exchange.cancel(
      new DOMException(`The harness was disposed of during ${exchange.name}`, 'AbortError'),
    )

  /** Sends the answer of a held exchange through nock. */
  function relay({ tag, request, answer }: Exchange): void {
    const scope = createScope(new URL(request.url).origin).matchHeader(
      TAG_HEADER,
      (given) => given === tag && !passedToMocks.has(tag),
    )
    heldScopes.push(scope)
    scope.intercept(/./, request.method).reply(async () => {
      const reply = await answer!
      if (reply === 'broken') throw brokenConnection()
      return [reply.status, reply.body, reply.headers]
    })
  }

  function addExchange(request: RecordedRequest, name: string): Exchange {
    const exchange = createExchange(`${id}-${exchanges.size}`, request, name, work)
    exchanges.set(exchange.tag, exchange)
    if (isClosed) network.onLate?.()
    if (isAborted) {
      exchange.hold()
      queueMicrotask(() => cancel(exchange))
    }
    return exchange
  }

  const route: Route = {
    origin: new URL(baseUrl).origin,
    open(method, url, answersItself) {
      const request = recordRequest(method, new URL(url), baseUrl)
      const exchange = addExchange(request, describeRequest(request, baseUrl))
      for (const catcher of catchers) if (!exchange.answer) catcher(exchange)
      if (!exchange.answer) network.onUncaught?.(exchange)
      if (!exchange.answer) {
        recent.add(exchange)
        void Promise.resolve().then(() => recent.delete(exchange))
      } else if (!answersItself) {
        relay(exchange)
      }
      return exchange
    },
    call(call, proceed) {
      const exchange = addExchange(recordCall(call), describeCall(call))
      if (!exchange.answer) network.onUncaught?.(exchange)
      return followCall(exchange, proceed)
    },
    claimMiss({ tag, method, url }) {
      const exchange = tag
        ? exchanges.get(tag)
        : [...exchanges.values()].find(
            (other) =>
              other.request.method === method &&
              other.request.url === url.href &&
              other.stage !== 'done' &&
              !missed.has(other),
          )
      if (exchange && exchange.stage !== 'aborted') missed.set(exchange, exchange.request)
      return Boolean(exchange)
    },
    adoptMiss(miss) {
      if (isClosed) network.onLate?.()
      network.hasUnseen = true
      missed.set(miss, recordRequest(miss.method, miss.url, baseUrl))
    },
  }
  const removeRoute = addRoute(route)

  function scope(url: string): nock.Scope {
    // A request without a tag was not seen leaving, so it may be anyone's.
    const isForMocks = (tag?: string): boolean =>
      !tag || passedToMocks.has(tag) || (exchanges.has(tag) && !exchanges.get(tag)!.answer)
    const created = createScope(url).matchHeader(TAG_HEADER, isForMocks)
    created.on('request', (request: ClientRequest) => {
      network.hasUnseen ||= !request.getHeader(TAG_HEADER)
      hasUsedDelayedMock ||= mocksOf(created).some(({ isDelayed }) => isDelayed)
    })
    scopes.push(created)
    return created
  }

  // nock waits a tick before it matches a request to an origin that it knows. So a mock is still in
  // time right after the `render` or `dispatch` that sent the request.
  const api = scope(baseUrl)
  removeMocks(api.get('/').optionally().reply(200))

  const network: Network = {
    baseUrl,
    ownOrigin,
    api,
    hasUnseen: false,
    areMocksOptional: false,
    route,
    catchers,
    scope,
    get exchanges() {
      return [...exchanges.values()]
    },
    get misses() {
      return [...missed.values()]
    },
    mocks: () =>
      scopes
        .flatMap(mocksOf)
        .map((mock) => (network.areMocksOptional ? { ...mock, missingUses: 0 } : mock)),
    hasMockFor: ({ request }) =>
      network
        .mocks()
        .some(
          ({ method, path, isSpent }) =>
            !isSpent && method === request.method && accepts(path, new URL(request.url).pathname),
        ),
    exposeToMocks: ({ tag }) => void passedToMocks.add(tag),
    forgetMiss: (exchange) => missed.delete(exchange),
    offerRecent(catcher) {
      for (const exchange of recent) {
        if (exchange.answer || exchange.stage !== 'moving' || network.hasMockFor(exchange)) continue
        catcher(exchange)
        if (exchange.answer) return relay(exchange)
      }
    },
    abort() {
      isAborted = true
      for (const exchange of exchanges.values()) {
        if (exchange.stage === 'moving' || exchange.stage === 'held') cancel(exchange)
      }
    },
    close() {
      isClosed = true
      const hasAborted = network.exchanges.some(({ stage }) => stage === 'aborted')
      if (hasAborted && hasUsedDelayedMock) clearDelaysWhenIdle()
      for (const each of [...scopes, ...heldScopes]) removeMocks(each)
      removeRoute()
    },
  }
  return network
}

function resolveBaseUrl(given: string, ownOrigin: string): string {
  const url =
    typeof given === 'string' &&
    /^(https?:\/\/|\/|$)/.test(given) &&
    canParseUrl(given, ownOrigin) &&
    new URL(given, ownOrigin)
  if (!url || url.search || url.hash) {
    throw new TypeError(
      'createHarness: option "baseUrl" must be like https://api.example.com or /api.',
    )
  }
  return url.origin + url.pathname.replace(/\/+$/, '')
}
