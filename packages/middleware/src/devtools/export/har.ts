import { version } from '../../../package.json'
import { byteLength } from '../../values/byte-length'
import type {
  Fidelity,
  RecordedAttempt,
  RecordedResponse,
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

/** One entry for each attempt that has ended, and for each stream that is still open. */
export function toHar(records: readonly RequestRecord[]): Har {
  const entries = records
    .filter(({ run }) => !run)
    .flatMap((record) =>
      record.attempts
        .filter(({ end, reply }) => end !== undefined || reply)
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

/** `fetch` tells neither the protocol nor the transferred sizes. HAR writes -1 for "not known". */
const UNKNOWN = { httpVersion: '', cookies: [], headersSize: -1, bodySize: -1 }

function toEntry(
  { startedAt, type, requestId }: RequestRecord,
  { start, end, request, reply, failure }: RecordedAttempt,
): { startedDateTime: string } & Record<string, unknown> {
  const time = Math.max(0, (end ?? Date.now() - startedAt) - start)
  const isCutOff = failure === 'network' || failure === 'aborted' || failure === 'timeout'
  // A document that broke off is replayed as a broken connection. A stream did answer.
  const whole = isCutOff && !reply?.streamed ? undefined : reply
  return {
    startedDateTime: new Date(startedAt + start).toISOString(),
    time,
    request: toRequest(request),
    response: {
      ...UNKNOWN,
      status: whole?.status ?? 0,
      statusText: '',
      headers: toPairs(Object.entries(whole?.headers ?? {})),
      content: whole ? toContent(whole) : { size: 0, mimeType: '' },
      redirectURL: '',
      ...((!whole || isCutOff) && { _error: failure }),
    },
    cache: {},
    timings: { send: 0, wait: time, receive: 0 },
    comment: `${type} ${requestId}`,
  }
}

function toRequest(request: SentRequest): object {
  const { method, url, headers, body, standIn, fields, fidelity, size } = request
  const mimeType = headers['content-type'] ?? (fields ? 'multipart/form-data' : '')
  const data = fields
    ? { params: fields.map(({ name, value }) => ({ name, value })) }
    : { text: standIn ?? (fidelity === 'omitted' ? '' : body) }
  return {
    ...UNKNOWN,
    ...(size !== undefined && { bodySize: size }),
    method,
    url: toStrictUri(url),
    headers: toPairs(Object.entries(headers)),
    queryString: toPairs(queryPairs(splitUrl(url).query)),
    ...((body !== undefined || fields) && {
      postData: { mimeType, ...data, ...commentOn(fidelity) },
    }),
  }
}

function toContent(response: RecordedResponse): object {
  const { headers, body, standIn, json, fidelity, unparsed, size = -1 } = response
  const mimeType = headers['content-type'] ?? ''
  if (fidelity === 'omitted' && standIn === undefined)
    return { size, mimeType, _omitted: true, ...commentOn(fidelity) }

  const data = standIn === undefined ? body : standIn
  const isText = typeof data === 'string' && (unparsed || !mimeType.includes('json'))
  const text = isText ? data : data === null ? '' : (json ?? JSON.stringify(data))
  if (fidelity === 'whole') return { size: byteLength(text), mimeType, text }
  if (fidelity === 'shortened')
    return { size, mimeType, text, _shortened: true, ...commentOn(fidelity) }
  return {
    size,
    mimeType,
    text,
    comment: 'The body is sensitive, so each of its values is a stand-in.',
  }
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
