/*
 * How both kinds of exported test write a request. Recorded text enters the source only through
 * `literal` and `comment`.
 */
import { isSuccessful } from '../../http/statuses'
import { isRecord, isString } from '../../values/kinds'
import { REDACTED } from '../capture/secret-patterns'
import type { RequestRecord } from '../record'
import { encodeLeniently, splitUrl } from '../url-parts'
import { finalOf, startedOf } from './events'
import { Code, comment, literal } from './literal'

/** The recorded actions of `emit`, by stage. */
export type Emitted = Partial<Record<'started' | 'success' | 'failure', unknown>>

/** The path and query, escaped as `fetch` would on a platform that has not done so. */
export function pathOf({ url }: RequestRecord): string {
  const { path, query } = splitUrl(url)
  return (
    path.replace(/[^!-~]+|["<>`{}]/g, encodeLeniently) +
    query.replace(/[^!-~]+|["<>]/g, encodeLeniently).replaceAll("'", '%27')
  )
}

export function emittedBy(record: RequestRecord): Emitted {
  const endedAt = finalOf(record)!.order
  const lastStage = record.outcome === 'success' ? 'success' : 'failure'
  return Object.fromEntries(
    record.actions
      .filter(({ role }) => role === 'emitted')
      .map(({ order, standIn }) => [order < endedAt ? 'started' : lastStage, standIn]),
  )
}

/** A function that returns the value. */
const returning = (value: unknown): Code => new Code(`() => (${literal(value)})`)

/** The request action, with `options` for its spec. */
export function actionSource(
  record: RequestRecord,
  options: object,
  emitted = emittedBy(record),
): string {
  const { type, key, types } = record
  const { action: started, standIn: arg } = startedOf(record)!
  const spec = { ...options, key: key === type ? undefined : key }
  const stages = Object.entries(emitted).filter(([, action]) => action)
  if (!stages.length) {
    const {
      requestId,
      key: lane,
      arg: shownArg,
      ...meta
    } = isRecord(started.meta) ? started.meta : {}
    return literal({ type, payload: arg, meta: { ...meta, request: { ...spec, types } } })
  }
  // Only a creator takes `emit`.
  const emit = Object.fromEntries(stages.map(([stage, action]) => [stage, returning(action)]))
  const definition = [type, returning(spec), { types, emit }].map(literal).join(', ')
  return `defineRequest<unknown, unknown>(${definition})(${literal(arg)})`
}

export const usesEmit = ({ actions }: RequestRecord): boolean =>
  actions.some(({ role }) => role === 'emitted')

/** The import of those names from the middleware that are needed, as a line of source. */
export function importSource(needed: Record<string, boolean>): string {
  const names = Object.keys(needed).filter((name) => needed[name])
  return names.length ? `import { ${names.join(', ')} } from '@redux-courier/middleware'\n` : ''
}

/** The options that send what the record sent, to `path` on the harness's own origin. */
export function sendingOptions(record: RequestRecord, path: string): object {
  const { method, attempts } = record
  const request = attempts.at(-1)?.request
  const body = request?.standIn ?? request?.body
  return {
    method: method === 'GET' ? undefined : method,
    url: new Code(`h.baseUrl + ${literal(path)}`),
    body: request?.headers['content-type']?.includes('json') ? parseOrKeep(body) : body,
  }
}

function parseOrKeep(text?: string): unknown {
  try {
    return JSON.parse(text ?? '')
  } catch {
    return text
  }
}

/** Functions cannot be recorded. Where one decided the outcome or the data, a stand-in does the same. */
export function outcomeOptions(record: RequestRecord): object {
  const { outcome, reply } = record
  const isOk = reply && isSuccessful(reply.status)
  const wasRefused = outcome === 'http' && isOk
  const wasAccepted = outcome !== 'http' && reply && !isOk
  return {
    ...(wasRefused && { ok: new Code('() => false') }),
    ...(wasAccepted && { ok: new Code(`({ status }) => status === ${reply.status}`) }),
    ...transformOption(record),
    ...(outcome === 'invalid' && {
      transform: new Code("() => { throw new Error('as recorded') }"),
    }),
    ...(outcome === 'too-large' && { maxBytes: 0 }),
  }
}

export const isTransformed = ({ refined, outcome }: RequestRecord): boolean =>
  refined && outcome === 'success'

export const transformOption = (record: RequestRecord): object =>
  isTransformed(record) ? { transform: returning(finalOf(record)!.standIn) } : {}

/** Comments on where the test differs from the app, each with the edit that closes the gap. */
export function caveatsOf(record: RequestRecord): string[] {
  const { refined, reply, outcome, actions, attempts, sensitive } = record
  const isStream = reply?.streamed || record.messages
  const isLacking =
    reply && reply.fidelity !== 'whole' && !(sensitive && reply.standIn !== undefined)
  const copied = JSON.stringify([record.url, reply?.body, actions.map(({ standIn }) => standIn)])
  const sent = attempts.at(-1)?.request
  const caveats = [
    refined &&
      "The app's schema or transform is not recorded, only its result. Dispatch your own action here to run it.",
    usesEmit(record) &&
      'These callbacks of emit repeat the recorded actions. Dispatch your own action here to run yours.',
    isStream && "A stream's messages are not replayed. Dispatch your own action here to get them.",
    !isStream &&
      isLacking &&
      `The body of its response was ${reply.fidelity}. Put in the real one if your reducers need it.`,
    sent &&
      (sent.fields || (sent.fidelity !== 'whole' && sent.standIn === undefined)) &&
      'Its form, file or long body is not sent as it was. Put it in if your test looks at it.',
    (sensitive || copied.includes(REDACTED)) &&
      `Secrets are replaced with "${REDACTED}", 0 or false. Put in other values if your reducers need them.`,
    outcome === 'http' &&
      reply?.status === 401 &&
      'If your store has authPlugin, add auth: false here, or it sends a refresh that was not recorded.',
  ]
  return caveats.filter(isString).map(comment)
}
