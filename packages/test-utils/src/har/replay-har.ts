import type nock from 'nock'
import { sessionOf } from '../harness/session-of'
import { brokenConnection } from '../network/answer'
import { readHar, type HarEntry } from './read-har'

/** A HAR holds decoded bodies, so the headers that describe the transfer no longer hold. */
const DROPPED_HEADERS = /^(content-encoding|content-length|transfer-encoding|connection)$/i
/** Also the redirects, whose body the page never sees. */
const WITHOUT_BODY = [204, 205, 301, 302, 303, 307, 308]
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/
const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/

/**
 * Serves a HAR file as mocks. Each entry answers one request with its method, path and query, in
 * the recorded order, and need not be used.
 *
 * @param har The parsed file, its text or its bytes.
 * @param options.baseUrl The recorded address that stands for the harness's `baseUrl`. Without it,
 *   each entry is served on its own origin and on the harness's.
 * @example replayHar(h, readFileSync('checkout.har'), { baseUrl: 'https://shop.example/api' })
 */
export function replayHar(
  harness: { baseUrl: string },
  har: unknown,
  options: { baseUrl?: string } = {},
): void {
  const { network, setupErrors } = sessionOf(harness, 'replayHar')
  const entries = readHar(har).filter(
    ({ request, response }) => /^https?:/.test(request.url) && response.status !== 101,
  )
  const { origin } = new URL(network.baseUrl)
  const recordedBase = options.baseUrl?.replace(/\/+$/, '')
  const isUnder = (base: string, url: string): boolean =>
    url.startsWith(base) && /^([/?#]|$)/.test(url.slice(base.length))
  if (recordedBase && !entries.some(({ request }) => isUnder(recordedBase, request.url))) {
    throw new TypeError(`replayHar: no recorded URL begins with ${recordedBase}.`)
  }
  const isOwnOriginRecorded = entries.some(({ request }) => isUnder(origin, request.url))

  function addressesOf(url: string): string[] {
    if (recordedBase)
      return [isUnder(recordedBase, url) ? network.baseUrl + url.slice(recordedBase.length) : url]
    const { pathname, search } = new URL(url)
    return isOwnOriginRecorded ? [url] : [url, origin + pathname + search]
  }

  for (const entry of entries) {
    for (const address of addressesOf(entry.request.url)) {
      const url = new URL(address)
      const { method } = entry.request
      const mock = network.scope(url.origin).intercept(url.pathname, method).optionally()
      if (url.search) mock.query(url.searchParams)
      const isShortened = entry.response.content?._shortened
      if (!isShortened && !lacksBody(entry)) answer(mock, entry)
      else {
        const how = isShortened ? 'with only part of' : 'without'
        const problem = `replayHar: the HAR was saved ${how} the body of ${method} ${url.pathname}.`
        mock.replyWithError(brokenConnection()).on('request', () => setupErrors.push(problem))
      }
    }
  }
}

/** Whether the response had a body that the file lacks. Each tool says so in its own way. */
function lacksBody({ request, response }: HarEntry): boolean {
  const { status, bodySize = 0, content } = response
  const hasNone = status < 200 || WITHOUT_BODY.includes(status) || request.method === 'HEAD'
  if (hasNone || content?.text) return false
  if (content?._omitted || (content?.size ?? 0) > 0) return true
  const length = headersOf(response).find(({ name }) => /^content-length$/i.test(name))?.value
  // An empty text beside a size of 0 is an empty body, however long it was when compressed.
  if (content?.text === '' && content.size === 0) return false
  if (length !== undefined) return Number(length) > 0
  return bodySize > 0 || content?.size === -1 || Boolean(content?.comment)
}

const headersOf = ({ headers }: HarEntry['response']): { name: string; value: string }[] =>
  (Array.isArray(headers) ? headers : []).filter(
    (header) => HEADER_NAME.test(header?.name ?? '') && HEADER_VALUE.test(header.value ?? '\n'),
  )

function answer(mock: nock.Interceptor, { response }: HarEntry): nock.Scope {
  const { status, content } = response
  // Browsers write 0 or -1 for a request that got no response.
  if (status < 200) return mock.replyWithError(brokenConnection())
  const { text, encoding, mimeType } = content ?? {}
  const isBase64 = encoding === 'base64'
  const kept = headersOf(response).filter(({ name }) => !DROPPED_HEADERS.test(name))
  const isType = ({ name }: { name: string }): boolean => name.toLowerCase() === 'content-type'
  const type = kept.find(isType)?.value ?? mimeType
  const pairs = kept
    .filter((header) => !isType(header))
    .flatMap(({ name, value }) => [name, `${value}`])
  // Text was decoded when it was recorded, and leaves here as UTF-8.
  if (type && HEADER_VALUE.test(type))
    pairs.push('content-type', isBase64 ? type : type.replace(/charset=[^;]*/i, 'charset=utf-8'))
  // A 304 with a body is a cached response, which the page saw as a 200.
  return mock.reply(
    status === 304 && text ? 200 : status,
    Buffer.from(text ?? '', isBase64 ? 'base64' : 'utf8'),
    pairs,
  )
}
