import { version } from '../../../package.json'
import type { RecordedAttempt, RecordedReply, RequestRecord, SentRequest } from '../record'

/** A HAR 1.2 document, ready for `JSON.stringify`. */
export interface Har {
  log: { version: '1.2'; creator: { name: string; version: string }; entries: object[] }
}

/** One entry for each attempt that has ended. */
export function toHar(records: readonly RequestRecord[]): Har {
  const entries = records
    .flatMap((record) =>
      record.attempts
        .filter(({ end }) => end !== undefined)
        .map((attempt) => toEntry(record, attempt)),
    )
    .sort((a, b) => a.startedDateTime.localeCompare(b.startedDateTime))
  return { log: { version: '1.2', creator: { name: 'Redux Courier', version }, entries } }
}

const toPairs = (entries: Iterable<[string, string]>): object[] =>
  Array.from(entries, ([name, value]) => ({ name, value }))

/** `fetch` tells neither the protocol nor the sizes on the wire. HAR writes -1 for "not known". */
const UNKNOWN = { httpVersion: '', cookies: [], headersSize: -1, bodySize: -1 }

function toEntry(
  { startedAt, type, requestId }: RequestRecord,
  { start, end, request, reply, failure }: RecordedAttempt,
): { startedDateTime: string } & Record<string, unknown> {
  const time = end! - start
  // A reply that broke off is no reply to serve again.
  const whole = failure === 'network' ? undefined : reply
  return {
    startedDateTime: new Date(startedAt + start).toISOString(),
    time,
    request: toRequest(request),
    response: {
      ...UNKNOWN,
      status: whole?.status ?? 0,
      statusText: '',
      headers: toPairs(Object.entries(whole?.headers ?? {})),
      content: whole ? toContent(whole, failure === 'parse') : { size: 0, mimeType: '' },
      redirectURL: '',
      ...(!whole && { _error: failure }),
    },
    cache: {},
    timings: { send: 0, wait: time, receive: 0 },
    comment: `${type} ${requestId}`,
  }
}

function toRequest({ method, url, headers, body, fields, fidelity }: SentRequest): object {
  const address = new URL(url, 'http://localhost')
  const mimeType = headers['content-type'] ?? (fields ? 'multipart/form-data' : '')
  const data = fields
    ? { params: fields.map(({ name, value }) => ({ name, value })) }
    : { text: body }
  return {
    ...UNKNOWN,
    method,
    url: escapeForUri(address),
    headers: toPairs(Object.entries(headers)),
    queryString: toPairs(address.searchParams),
    ...((body !== undefined || fields) && {
      postData: { mimeType, ...data, ...commentOn(fidelity) },
    }),
  }
}

function toContent({ headers, body, fidelity }: RecordedReply, isUnparsed: boolean): object {
  const mimeType = headers['content-type'] ?? ''
  if (fidelity === 'omitted')
    return {
      size: Number(headers['content-length'] ?? 0),
      mimeType,
      _omitted: true,
      ...commentOn(fidelity),
    }
  const isText = typeof body === 'string' && (isUnparsed || !mimeType.includes('json'))
  const text = isText ? body : body === null ? '' : JSON.stringify(body)
  const mark = fidelity === 'shortened' && { _shortened: true }
  return { size: new Blob([text]).size, mimeType, text, ...mark, ...commentOn(fidelity) }
}

const commentOn = (fidelity: string): object =>
  fidelity === 'whole' ? {} : { comment: `The body was ${fidelity}.` }

/** Browsers send some characters as they are that a strict URI may not hold. */
const escapeForUri = ({ origin, pathname, search, href, protocol }: URL): string =>
  protocol.startsWith('http')
    ? origin + (pathname + search).replace(/[[\]{}|\\^`]|%(?![\da-f]{2})/gi, encodeURIComponent)
    : href
