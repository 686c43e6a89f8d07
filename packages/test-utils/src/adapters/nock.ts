/*
 * nock has no public way to ask what a mock expects, or how often it was used. This file alone
 * reads its private fields, and test/adapters/nock.test.ts checks them in the installed version.
 */
import http, { type ClientRequest } from 'node:http'
import { types } from 'node:util'
import type Nock from 'nock'
import { currentContext, within } from '../context/async-context'
import { addMissingWebGlobals } from '../context/platform'
import { loadNock } from './load-nock'

declare module '../context/async-context' {
  interface AsyncContext {
    /** Set while mocks answer at once, whatever their `.delay()`. */
    skipsMockDelays?: boolean
  }
}

addMissingWebGlobals()

/** The global `fetch` that nock found, and replaced, as it loaded. */
export const fetchBeforeNock = globalThis.fetch

export const nock = loadNock()

/** nock shares its hooks with msw, and does not notice when msw takes them away. */
export const isCutOff = (): boolean =>
  nock.isActive() && !types.isProxy(http.request) && !Object.getOwnPropertySymbols(fetch).length

type HeaderMatcher = { name: string; value: unknown }

interface Interceptor {
  method: string
  path: Mock['path']
  basePath: string
  queries: Mock['query']
  _requestBody?: unknown
  interceptorMatchHeaders: HeaderMatcher[]
  counter: number
  /** Missing until the mock has been given its response. */
  interceptionCounter?: number
  optional: boolean
  delayConnectionInMs: number
  delayBodyInMs: number
  scope: {
    _persist: boolean
    matchHeaders: HeaderMatcher[]
    /** The mocks that can still answer. `cleanAll()` empties it. */
    keyedInterceptors: Record<string, Interceptor[]>
  }
  match(request: unknown, options: { path?: string }, body: unknown): boolean
}

/** What one mock expects, and how it has been used. */
export interface Mock {
  method: string
  origin: string
  /** With the path of its scope in front. */
  path: string | RegExp | ((path: string) => boolean)
  /** `null` expects none, and `true` takes any. */
  query: Record<string, unknown> | boolean | ((query: object) => boolean) | null
  body: unknown
  /** With lower-case names. */
  headers: HeaderMatcher[]
  uses: number
  /** How many of the requests that it expects have not come. */
  missingUses: number
  isSpent: boolean
  isDelayed: boolean
}

const interceptorsOf = (scope: Nock.Scope): Interceptor[] => [
  ...(scope as unknown as { interceptors: Interceptor[] }).interceptors,
]

/** The mocks of a scope, apart from those that `nock.cleanAll()` has removed. */
export const mocksOf = (scope: Nock.Scope): Mock[] =>
  interceptorsOf(scope)
    .filter((interceptor) => !isRemoved(interceptor))
    .map(toMock)

function isRemoved(interceptor: Interceptor): boolean {
  const { scope, counter, interceptionCounter } = interceptor
  if (interceptionCounter === undefined || counter <= 0) return false
  return !Object.values(scope.keyedInterceptors).some((list) => list.includes(interceptor))
}

function toMock(interceptor: Interceptor): Mock {
  const { method, path, scope, counter, interceptionCounter: uses = 0 } = interceptor
  const expectedUses = scope._persist ? Number(!uses) : counter
  return {
    method,
    origin: new URL(interceptor.basePath).origin,
    path,
    query: interceptor.queries,
    body: interceptor._requestBody,
    headers: [...interceptor.interceptorMatchHeaders, ...scope.matchHeaders].map(
      ({ name, value }) => ({ name: name.toLowerCase(), value }),
    ),
    uses,
    missingUses: interceptor.optional ? 0 : expectedUses,
    isSpent: counter <= 0 && !scope._persist,
    isDelayed: interceptor.delayConnectionInMs + interceptor.delayBodyInMs > 0,
  }
}

export function removeMocks(scope: Nock.Scope): void {
  for (const each of interceptorsOf(scope)) nock.removeInterceptor(each as never)
}

/** A scope whose mocks see the whole query, and obey `withoutDelays`. */
export function createScope(url: string): Nock.Scope {
  const scope = nock(url)
  const intercept = scope.intercept.bind(scope)
  scope.intercept = (...args) => {
    const created = intercept(...args)
    matchWholeQuery(created as unknown as Interceptor)
    allowSkippingDelays(created as unknown as Interceptor)
    return created
  }
  return scope
}

/** nock cuts a query at its second question mark. */
function matchWholeQuery(interceptor: Interceptor): void {
  const match = interceptor.match.bind(interceptor)
  interceptor.match = (request, options, body) => {
    if (interceptor.queries === null) return match(request, options, body)
    const path = options.path?.replace(/(?<=\?.*)\?/g, '%3F')
    return match(request, { ...options, path }, body)
  }
}

function allowSkippingDelays(interceptor: Interceptor): void {
  for (const name of ['delayConnectionInMs', 'delayBodyInMs'] as const) {
    let delay = interceptor[name]
    Object.defineProperty(interceptor, name, {
      get: () => (currentContext().skipsMockDelays ? 0 : delay),
      set: (given: number) => void (delay = given),
    })
  }
}

/** The mocks of `createScope` answer the requests of this code at once. */
export const withoutDelays = <Result>(code: () => Result): Result =>
  within({ ...currentContext(), skipsMockDelays: true }, code)

export interface UnmatchedRequest {
  method: string
  url: URL
  headers: Record<string, string | undefined>
}

interface RequestOptions {
  method: string
  proto: string
  host: string
  path: string
  headers?: Record<string, string>
}

/** Calls `refuse` for each request that no mock matches. If it returns an error, the request fails. */
export function onNoMatch(refuse: (request: UnmatchedRequest) => Error | undefined): void {
  // nock passes a request and its options if it knows the origin, and otherwise the options alone.
  nock.emitter.on('no match', (first: ClientRequest | RequestOptions, options?: RequestOptions) => {
    // A request alone means `allowUnmocked`: the test has asked for it to go through.
    if (!options && 'destroy' in first) return
    const { method, proto, host, path, headers = {} } = options ?? (first as RequestOptions)
    const error = refuse({ method, url: new URL(`${proto}://${host}${path}`), headers })
    if (!error) return
    if (!options) throw error
    ;(first as ClientRequest).destroy(error)
  })
}

/** Whether a value passes one of nock's matchers: a string, a pattern or a function. */
export function accepts(matcher: unknown, value: string | undefined): boolean {
  if (typeof matcher === 'function') return Boolean(matcher(value))
  if (value === undefined) return false
  return matcher instanceof RegExp ? value.search(matcher) >= 0 : String(matcher) === value
}

/** Such as `GET /expenses`. */
export function describeMock({ method, path, origin }: Mock, baseUrl: string): string {
  if (typeof path !== 'string')
    return `${method} ${typeof path === 'function' ? '<function>' : String(path)}`
  const address = origin + path
  return `${method} ${address.startsWith(`${baseUrl}/`) ? address.slice(baseUrl.length) : address}`
}
