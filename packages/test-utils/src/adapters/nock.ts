/*
 * nock has no public way to ask what a mock expects, or how often it was used. This file alone
 * reads its private fields, and test/nock.test.ts holds the installed version to them.
 */
import http from 'node:http'
import { types } from 'node:util'
import type Nock from 'nock'
import { loadNock } from './load-nock'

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
  interceptionCounter: number
  optional: boolean
  scope: { _persist: boolean; matchHeaders: HeaderMatcher[] }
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
}

const interceptorsOf = (scope: Nock.Scope): Interceptor[] => [
  ...(scope as unknown as { interceptors: Interceptor[] }).interceptors,
]

export const mocksOf = (scope: Nock.Scope): Mock[] => interceptorsOf(scope).map(toMock)

function toMock(interceptor: Interceptor): Mock {
  const { method, path, scope, counter, interceptionCounter: uses } = interceptor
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
  }
}

export function removeMocks(scope: Nock.Scope): void {
  for (const each of interceptorsOf(scope)) nock.removeInterceptor(each as never)
}

/** A scope whose mocks see a whole query. nock's own cut it at a second question mark. */
export function createScope(url: string): Nock.Scope {
  const scope = nock(url)
  const intercept = scope.intercept.bind(scope)
  scope.intercept = (...args) => {
    const created = intercept(...args)
    const interceptor = created as unknown as Interceptor
    const match = interceptor.match.bind(interceptor)
    interceptor.match = (request, options, body) => {
      if (interceptor.queries === null) return match(request, options, body)
      const path = options.path?.replace(/(?<=\?.*)\?/g, '%3F')
      return match(request, { ...options, path }, body)
    }
    return created
  }
  return scope
}

/** Whether a value passes one of nock's matchers: text, a pattern or a function. */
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
