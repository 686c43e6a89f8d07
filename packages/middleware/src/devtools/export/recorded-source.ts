/*
 * What both kinds of exported test make of a record. Recorded text only ever enters the source
 * through `literal`.
 */
import { hasNoBody, isSuccessful } from '../../http/statuses'
import { isRecord, isString } from '../../values/kinds'
import type { RecordedAction, RecordedResponse, RequestRecord } from '../record'
import { encodeLeniently, splitUrl } from '../url-parts'
import { Code, literal } from './literal'

const HEADERS_OF_INTEREST = /^(x-(?!powered-by)|link$|etag$|location$)/

/** The start or the end of the request that a test knows by `number`. */
export interface RecordedEvent extends RecordedAction {
  record: RequestRecord
  number: number
  isEnd: boolean
}

/** The starts and ends of the requests that have ended, in the order that they happened. */
export function eventsOf(all: readonly RequestRecord[]): RecordedEvent[] {
  const records = all.filter(
    ({ outcome, actions, reply, source }) =>
      !source && outcome !== 'pending' && actions.length > 1 && reply?.status !== 0,
  )
  if (!records.length)
    throw new Error('toTest: no request has ended yet, so there is nothing to replay.')
  return records
    .flatMap((record, index) => [
      { ...record.actions[0]!, record, number: index + 1, isEnd: false },
      {
        ...record.actions.find(({ role }) => role === 'final')!,
        record,
        number: index + 1,
        isEnd: true,
      },
    ])
    .sort((a, b) => a.order - b.order)
}

/** The path and query, escaped as `fetch` would on a platform that has not done so. */
export function pathOf({ url }: RequestRecord): string {
  const { path, query } = splitUrl(url)
  return (
    path.replace(/[^!-~]+|["<>`{}]/g, encodeLeniently) +
    query.replace(/[^!-~]+|["<>]/g, encodeLeniently).replaceAll("'", '%27')
  )
}

/** The request action, with `options` for its spec. */
export function actionSource(record: RequestRecord, options: object): string {
  const { type, key, types, actions } = record
  const started = actions[0]!.action.meta
  const { requestId, key: lane, arg, ...meta } = isRecord(started) ? started : {}
  const request = { ...options, key: key === type ? undefined : key, types }
  return literal({ type, payload: arg, meta: { ...meta, request } })
}

/** The options that send what the record sent, to `path` on the harness's own origin. */
export function sendingOptions(record: RequestRecord, path: string): object {
  const { method, attempts } = record
  const { body, headers } = attempts.at(-1)?.request ?? {}
  return {
    method: method === 'GET' ? undefined : method,
    url: new Code(`h.baseUrl + ${literal(path)}`),
    body: headers?.['content-type']?.includes('json') ? parseOrKeep(body) : body,
  }
}

function parseOrKeep(text?: string): unknown {
  try {
    return JSON.parse(text ?? '')
  } catch {
    return text
  }
}

/** Functions cannot be recorded. Where one decided the outcome, a stand-in does the same. */
export function judgingOptions({ outcome, reply }: RequestRecord): object {
  const isOk = reply && isSuccessful(reply.status)
  const wasRefused = outcome === 'http' && isOk
  const wasAccepted = outcome !== 'http' && reply && !isOk
  return {
    ...(wasRefused && { ok: new Code('() => false') }),
    ...(wasAccepted && { ok: new Code(`({ status }) => status === ${reply.status}`) }),
    ...(outcome === 'invalid' && {
      transform: new Code("() => { throw new Error('as recorded') }"),
    }),
    ...(outcome === 'too-large' && { maxBytes: 0 }),
  }
}

/** Comments on where the test differs from the app. */
export function caveatsOf({ refined, messages, reply }: RequestRecord): string[] {
  const caveats = [
    refined &&
      "The app's schema or transform is not recorded. Dispatch your own action here to run it.",
    messages && "A stream's messages are not replayed. Dispatch your own action here to get them.",
    !messages &&
      reply &&
      reply.fidelity !== 'whole' &&
      `The body of its reply was ${reply.fidelity}.`,
  ]
  return caveats.filter(isString).map((caveat) => `// ${caveat}`)
}

export const dataOf = ({ status, body }: RecordedResponse): unknown =>
  hasNoBody(status) ? null : (body ?? null)

export interface ServedReply {
  status: number
  body: unknown
  headers?: Record<string, string>
}

/** A reply that makes the request end as it did. */
export function replyFor({ outcome, reply }: RequestRecord): ServedReply {
  const json = { 'content-type': 'application/json' }
  if (!reply || outcome === 'parse' || outcome === 'too-large') {
    const body = outcome === 'parse' ? '{ not JSON' : '{}'
    return { status: reply?.status ?? 200, body, headers: json }
  }
  const { status } = reply
  const data = dataOf(reply)
  // A redirect that the app did not follow must not be followed in the test.
  const headers = Object.entries(reply.headers).filter(
    ([name]) => HEADERS_OF_INTEREST.test(name) && (name !== 'location' || status < 300),
  )
  // Text goes as JSON, which no decoder or sniffing can change.
  const text = reply.json ?? (isString(data) ? JSON.stringify(data) : undefined)
  if (text !== undefined) headers.push(...Object.entries(json))
  return {
    status,
    body: text ?? data,
    ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
  }
}

export const indent = (text: string, spaces: number): string =>
  text.replace(/^(?=.)/gm, ' '.repeat(spaces))
