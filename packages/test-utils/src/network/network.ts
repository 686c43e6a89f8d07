import { randomUUID } from 'node:crypto'
import type { ClientRequest } from 'node:http'
import type nock from 'nock'
import { canParseUrl } from '../context/platform'
import type { Work } from '../context/work'
import { brokenConnection, readResponse, type Answer } from './answer'
import { createExchange, TAG_HEADER, toFetchRequest, type Exchange } from './exchange'
import { accepts, createScope, mocksOf, removeMocks, type Mock } from '../adapters/nock'
import { recordRequest, type RecordedRequest } from './recorded-request'
import { addRoute, fetchFromMocks, type Miss, type Route } from './router'

/** The network of one harness: its mocks, and the requests that were made to it. */
export interface Network {
  readonly baseUrl: string
  readonly api: nock.Scope
  readonly exchanges: readonly Exchange[]
  /** The requests that no mock took. */
  readonly misses: readonly RecordedRequest[]
  /** Each sees a new exchange in turn, until one holds it. */
  readonly catchers: Set<(exchange: Exchange) => void>
  /** Sees each new exchange that no catcher holds. */
  onUncaught?(exchange: Exchange): void
  /** Hears of each request that is made after `close`. */
  onLate?(): void
  /** Whether a request came that was not seen leaving, as through a `fetch` that the app kept. */
  hasUnseen: boolean
  readonly route: Route
  /** A nock scope whose mocks serve this harness alone, and go with it. */
  scope(baseUrl: string): nock.Scope
  mocks(): Mock[]
  /** Whether a mock is left for the method and path of this exchange. */
  hasMockFor(exchange: Exchange): boolean
  /** What the mocks answer to an exchange that is held. */
  askMocks(exchange: Exchange): Promise<Answer>
  /** Breaks off every exchange, and each that is opened from now on. */
  abort(): void
  close(): void
}

export function createNetwork(work: Work, givenBaseUrl = ''): Network {
  const id = randomUUID().slice(0, 8)
  const baseUrl = resolveBaseUrl(givenBaseUrl, `http://api-${id}.test`)
  const exchanges = new Map<string, Exchange>()
  const missed = new Map<Exchange | Miss, RecordedRequest>()
  const catchers = new Set<(exchange: Exchange) => void>()
  const scopes: nock.Scope[] = []
  const heldScopes: nock.Scope[] = []
  const passedToMocks = new Set<string>()
  let isAborted = false
  let isClosed = false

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

  const route: Route = {
    origin: new URL(baseUrl).origin,
    open(method, url, answersItself) {
      const tag = `${id}-${exchanges.size}`
      const exchange = createExchange(
        tag,
        recordRequest(method, new URL(url), baseUrl),
        baseUrl,
        work,
      )
      exchanges.set(tag, exchange)
      if (isClosed) network.onLate?.()
      if (isAborted) {
        exchange.hold()
        queueMicrotask(() => cancel(exchange))
      }
      for (const catcher of catchers) if (!exchange.answer) catcher(exchange)
      if (!exchange.answer) network.onUncaught?.(exchange)
      if (exchange.answer && !answersItself) relay(exchange)
      return exchange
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
    })
    scopes.push(created)
    return created
  }

  async function askMocks(exchange: Exchange): Promise<Answer> {
    const request = toFetchRequest(exchange)
    request.headers.set(TAG_HEADER, exchange.tag)
    passedToMocks.add(exchange.tag)
    return fetchFromMocks(request).then(readResponse, () => 'broken')
  }

  // nock waits a tick before it matches a request to an origin that it knows. So a mock is still in
  // time right after the `render` or `dispatch` that sent the request.
  const api = scope(baseUrl)
  removeMocks(api.get('/').optionally().reply(200))

  const network: Network = {
    baseUrl,
    api,
    hasUnseen: false,
    route,
    catchers,
    scope,
    get exchanges() {
      return [...exchanges.values()]
    },
    get misses() {
      return [...missed.values()]
    },
    mocks: () => scopes.flatMap(mocksOf),
    hasMockFor: ({ request }) =>
      network
        .mocks()
        .some(
          ({ method, path, isSpent }) =>
            !isSpent && method === request.method && accepts(path, new URL(request.url).pathname),
        ),
    askMocks,
    abort() {
      isAborted = true
      for (const exchange of exchanges.values()) {
        if (exchange.stage === 'moving' || exchange.stage === 'held') cancel(exchange)
      }
    },
    close() {
      isClosed = true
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
