import type nock from 'nock'

/** What we read of a nock interceptor. nock has no public way to ask what a mock expects. */
export interface Mock {
  method: string
  /** With the path of its scope in front. */
  path: string | RegExp | ((path: string) => boolean)
  basePath: string
  queries: Record<string, unknown> | boolean | ((query: object) => boolean) | null
  _requestBody?: unknown
  reqheaders: Record<string, unknown>
  interceptorMatchHeaders: { name: string; value: unknown }[]
  /** How many more requests it takes. */
  counter: number
  interceptionCounter: number
  optional: boolean
  scope: { _persist: boolean; matchHeaders: { name: string; value: unknown }[] }
}

export const mocksOf = (scope: nock.Scope): Mock[] => [
  ...(scope as unknown as { interceptors: Mock[] }).interceptors,
]

export const isSpent = ({ counter, scope }: Mock): boolean => counter <= 0 && !scope._persist

/** How many of the requests that the mock expects have not come. */
export function missingUses({ optional, scope, counter, interceptionCounter }: Mock): number {
  if (optional) return 0
  return scope._persist ? Number(!interceptionCounter) : counter
}

/** Whether a value passes one of nock's matchers: text, a pattern or a function. */
export function accepts(matcher: unknown, value: string | undefined): boolean {
  if (typeof matcher === 'function') return Boolean(matcher(value))
  if (value === undefined) return false
  return matcher instanceof RegExp ? value.search(matcher) >= 0 : String(matcher) === value
}

/** Such as `GET /expenses`. */
export function describeMock({ method, path, basePath }: Mock, baseUrl: string): string {
  if (typeof path !== 'string')
    return `${method} ${typeof path === 'function' ? '<function>' : String(path)}`
  const address = new URL(basePath).origin + path
  return `${method} ${address.startsWith(`${baseUrl}/`) ? address.slice(baseUrl.length) : address}`
}
