import { isDeepStrictEqual } from 'node:util'
import { distance } from 'fastest-levenshtein'
import { isSecretName, isSecretParameter, quote, REDACTED, redactText } from '../messages/redact'
import { TAG_HEADER } from './exchange'
import { accepts, describeMock, type Mock } from '../adapters/nock'
import { describeRequest, type RecordedRequest } from './recorded-request'

/** Names a request that no mock took, the mock that came closest, and how the two differ. */
export function explainMiss(request: RecordedRequest, mocks: Mock[], baseUrl: string): string {
  const name = describeRequest(request, baseUrl)
  const url = new URL(request.url)
  const [nearest] = mocks
    .map((mock) => ({ mock, differences: compare(request, mock), gap: gapBetween(url, mock) }))
    .sort((a, b) => a.gap - b.gap || a.differences.length - b.differences.length)

  const lines = nearest
    ? [`nearest mock: ${describeMock(nearest.mock, baseUrl)}`, ...nearest.differences]
    : []
  if (!`${url.origin}${url.pathname}/`.startsWith(`${baseUrl}/`)) {
    lines.push(
      `it is outside baseUrl (${baseUrl}); if it belongs to your API, give createHarness that baseUrl`,
    )
  } else if (!nearest) {
    const query = url.search ? '.query(true)' : ''
    lines.push(
      `there are no mocks; add api.${request.method.toLowerCase()}('${request.path}')${query}.reply(200)`,
    )
  }
  return [name, ...lines.map((line) => `  ${line}`)].join('\n')
}

function gapBetween({ pathname }: URL, { path }: Mock): number {
  if (accepts(path, pathname)) return 0
  return typeof path === 'string' ? distance(path, pathname) : pathname.length
}

function compare(request: RecordedRequest, mock: Mock): string[] {
  const { origin, pathname, search } = new URL(request.url)
  const differences: string[] = []
  const differ = (part: string, expected: string, actual: string): void =>
    void differences.push(
      expected === actual
        ? `${part}: they differ in a redacted value`
        : `${part}: the mock expects ${expected}, the request has ${actual}`,
    )

  if (mock.origin !== origin) differ('origin', mock.origin, origin)
  if (mock.method !== request.method) differ('method', mock.method, request.method)
  if (!accepts(mock.path, pathname)) differ('path', quote(mock.path), quote(pathname))

  if (mock.query === null && search && typeof mock.path === 'string') {
    differ('query', 'none', `${redactText(search)} (add .query(true) to take any)`)
  } else if (mock.query && mock.query !== true && !fits(mock.query, request.params)) {
    differ('query', quoteQuery(mock.query), quoteQuery(request.params))
  }

  const body = parseIfJson(mock.body)
  if (body !== undefined && !fits(body, request.body))
    differ('body', quote(body), quote(request.body))

  for (const { name, value } of mock.headers) {
    const actual = request.headers[name]
    if (name === TAG_HEADER || accepts(value, actual)) continue
    const show = (text: unknown): string => (isSecretName(name) ? REDACTED : quote(text))
    differ(`header ${name}`, show(value), actual === undefined ? 'none' : show(actual))
  }

  if (mock.isSpent)
    differences.push('it was used up by an earlier request; add .times(n), or mock it again')
  return differences
}

const quoteQuery = (query: object): string =>
  quote(
    Object.fromEntries(
      Object.entries(query).map(([name, value]) => [
        name,
        isSecretParameter(name) ? REDACTED : value,
      ]),
    ),
  )

/** Compares as nock does: patterns and functions stand for the values that they accept. */
function fits(expected: unknown, actual: unknown): boolean {
  if (typeof expected === 'function') return Boolean(expected(actual))
  if (expected instanceof RegExp)
    return accepts(expected, typeof actual === 'string' ? actual : JSON.stringify(actual))
  if (Object(expected) !== expected || Object(actual) !== actual) return expected === actual
  const [left, right] = [expected, actual] as [Record<string, unknown>, Record<string, unknown>]
  const names = Object.keys(left).sort()
  return (
    isDeepStrictEqual(names, Object.keys(right).sort()) &&
    names.every((name) => fits(left[name], right[name]))
  )
}

function parseIfJson(body: unknown): unknown {
  try {
    return typeof body === 'string' ? JSON.parse(body) : body
  } catch {
    return body
  }
}
