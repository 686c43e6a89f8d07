import { randomUUID } from 'node:crypto'
import nock from 'nock'
import type { Work } from '../work'
import { brokenConnection } from './answer'
import { createExchange, TAG_HEADER, type Exchange } from './exchange'
import { mocksOf, type Mock } from './mock'
import { recordRequest, type RecordedRequest } from './recorded-request'
import { addRoute, runAs, type Miss, type Route } from './router'

/** The network of one harness: its mocks, and the requests that were made to it. */
export interface Network {
  readonly baseUrl: string
  readonly api: nock.Scope
  readonly exchanges: readonly Exchange[]
  /** The requests that no mock took. */
  readonly misses: readonly RecordedRequest[]
  /** Each sees a new exchange in turn, until one holds it. */
  readonly catchers: Set<(exchange: Exchange) => void>
  /** A nock scope whose mocks serve this harness alone, and go with it. */
  scope(baseUrl: string): nock.Scope
  mocks(): Mock[]
  run<Result>(code: () => Result): Result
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
  let isAborted = false

  const cancel = (exchange: Exchange): void =>
    exchange.cancel(
      new DOMException(`The harness was disposed of during ${exchange.name}`, 'AbortError'),
    )

  /** Sends the answer of a held exchange through nock. */
  function relay({ tag, request, answer }: Exchange): void {
    const scope = nock(new URL(request.url).origin).matchHeader(TAG_HEADER, tag)
    heldScopes.push(scope)
    scope.intercept(/./, request.method).reply(async () => {
      const reply = await answer!
      if (reply === 'broken') throw brokenConnection()
      return [reply.status, reply.bytes, reply.headers]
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
      if (isAborted) {
        exchange.hold()
        queueMicrotask(() => cancel(exchange))
      }
      for (const catcher of catchers) if (!exchange.answer) catcher(exchange)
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
    adoptMiss: (miss) => missed.set(miss, recordRequest(miss.method, miss.url, baseUrl)),
  }
  const removeRoute = addRoute(route)

  function scope(url: string): nock.Scope {
    // A request without a tag was not seen leaving, so it may be anyone's.
    const isForMocks = (tag?: string): boolean =>
      !tag || (exchanges.has(tag) && !exchanges.get(tag)!.answer)
    const created = nock(url).matchHeader(TAG_HEADER, isForMocks)
    scopes.push(created)
    return created
  }

  // nock refuses unmatched requests to an origin that it has once had a mock for. That keeps even
  // a timer that outlives the harness from reaching the real API.
  const api = scope(baseUrl)
  removeMocks(api.get('/').reply(200))

  return {
    baseUrl,
    api,
    catchers,
    scope,
    get exchanges() {
      return [...exchanges.values()]
    },
    get misses() {
      return [...missed.values()]
    },
    mocks: () => scopes.flatMap(mocksOf),
    run: (code) => runAs(route, code),
    abort() {
      isAborted = true
      for (const exchange of exchanges.values()) {
        if (exchange.stage === 'moving' || exchange.stage === 'held') cancel(exchange)
      }
    },
    close() {
      for (const each of [...scopes, ...heldScopes]) removeMocks(each)
      removeRoute()
    },
  }
}

function removeMocks(scope: nock.Scope): void {
  for (const mock of mocksOf(scope)) nock.removeInterceptor(mock as unknown as nock.Interceptor)
}

function resolveBaseUrl(given: string, ownOrigin: string): string {
  const url =
    typeof given === 'string' &&
    /^(https?:\/\/|\/|$)/.test(given) &&
    URL.canParse(given, ownOrigin) &&
    new URL(given, ownOrigin)
  if (!url || url.search || url.hash) {
    throw new TypeError(
      'createHarness: option "baseUrl" must be like https://api.example.com or /api.',
    )
  }
  return url.origin + url.pathname.replace(/\/+$/, '')
}
