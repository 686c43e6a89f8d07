import { version } from '../../../package.json'
import { byteLength } from '../../values/byte-length'
import type {
  Fidelity,
  RecordedAttempt,
  RecordedReply,
  RequestRecord,
  SentRequest,
} from '../record'
import { encodeLeniently, queryPairs, splitUrl } from '../url-parts'

/** A HAR 1.2 document, ready for `JSON.stringify`. */
export interface Har {
  log: {
    version: '1.2'
    creator: { name: string; version: string }
    entries: object[]
    /** Says what was left out. */
    comment?: string
  }
}

/** One entry for each attempt that has ended. */
export function toHar(records: readonly RequestRecord[]): Har {
  const entries = records
    .filter(({ run }) => !run)
    .flatMap((record) =>
      record.attempts
        .filter(({ end }) => end !== undefined)
        .map((attempt) => toEntry(record, attempt)),
    )
    .sort((a, b) => a.startedDateTime.localeCompare(b.startedDateTime))
  const comment = describeLeftOut(records)
  const creator = { name: 'Redux Courier', version }
  return { log: { version: '1.2', creator, entries, ...(comment && { comment }) } }
}

function describeLeftOut(records: readonly RequestRecord[]): string {
  const sentence = (what: string, picked: RequestRecord[]): string[] =>
    picked.length
      ? [`Left out are ${what}: ${[...new Set(picked.map(({ type }) => type))].join(', ')}.`]
      : []
  return [
    ...sentence(
      'run requests, whose traffic devtools cannot see',
      records.filter(({ run }) => run),
    ),
    ...sentence(
      'the oldest attempts of',
      records.filter(({ droppedAttempts }) => droppedAttempts),
    ),
  ].join(' ')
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
  const mimeType = headers['content-type'] ?? (fields ? 'multipart/form-data' : '')
  const data = fields
    ? { params: fields.map(({ name, value }) => ({ name, value })) }
    : { text: body }
  return {
    ...UNKNOWN,
    method,
    url: toStrictUri(url),
    headers: toPairs(Object.entries(headers)),
    queryString: toPairs(queryPairs(splitUrl(url).query)),
    ...((body !== undefined || fields) && {
      postData: { mimeType, ...data, ...commentOn(fidelity) },
    }),
  }
}

function toContent({ headers, body, json, fidelity }: RecordedReply, isUnparsed: boolean): object {
  const mimeType = headers['content-type'] ?? ''
  if (fidelity === 'omitted')
    return {
      size: Number(headers['content-length'] ?? 0),
      mimeType,
      _omitted: true,
      ...commentOn(fidelity),
    }
  const isText = typeof body === 'string' && (isUnparsed || !mimeType.includes('json'))
  const text = isText ? body : body === null ? '' : (json ?? JSON.stringify(body))
  const mark = fidelity === 'shortened' && { _shortened: true }
  return { size: byteLength(text), mimeType, text, ...mark, ...commentOn(fidelity) }
}

const commentOn = (fidelity: Fidelity): object =>
  fidelity === 'whole' ? {} : { comment: `The body was ${fidelity}.` }

/** Browsers send some characters as they are that a strict URI may not hold. */
function toStrictUri(url: string): string {
  if (/^(?!https?:)[a-z][\w+.-]*:/i.test(url)) return url
  const { origin, path, query } = splitUrl(url)
  const unfit = /[^\w!#$%&'()*+,./:;=?@~-]+|%(?![\da-f]{2})/gi
  return (origin || 'http://localhost') + (path + query).replace(unfit, encodeLeniently)
}
