/*
 * The test holds every reply and lands it where the recording has it, so a race replays as it
 * happened. Functions cannot be recorded: where one decided the outcome, a stand-in does the same.
 * Recorded text only ever enters the source through `literal`.
 */
import type { RecordedAttempt, RecordedReply, RequestRecord } from '../record'
import { Code, literal } from './literal'

/** Fake milliseconds from one timeout to the next. */
const TICK = 10
const HEADERS_OF_INTEREST = /^(x-(?!powered-by)|link$|etag$|location$)/

export function toTestFile(all: readonly RequestRecord[]): string {
  const records = all.filter(
    ({ outcome, actions, reply }) =>
      outcome !== 'pending' && actions.length > 1 && reply?.status !== 0,
  )
  if (!records.length)
    throw new Error('toTest: no request has ended yet, so there is nothing to replay.')
  const events = records
    .flatMap((record, index) =>
      [record.actions[0]!, record.actions.at(-1)!].map((entry, isEnd) => ({
        record,
        number: index + 1,
        isEnd,
        ...entry,
      })),
    )
    .sort((a, b) => a.order - b.order)

  const steps = events.map(({ record, number, isEnd }, index) => {
    if (isEnd) return ending(record, number)
    const until = events.findIndex((other) => other.isEnd && other.record === record)
    const timeouts = events
      .slice(index, until + 1)
      .filter((other) => other.isEnd && other.record.outcome === 'timeout')
    return beginning(record, number, timeouts.length * TICK)
  })
  const types = literal(events.map(({ action }) => action.type))

  return `import { createHarness } from '@redux-courier/test-utils/vitest'
import { expect, onTestFinished, test, vi } from 'vitest'

test('replays the recording', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())

  // YOUR STORE GOES HERE: pass { reducer }, or { store: (probe) => makeStore(probe.enhancer) }.
  // Then add what you expect of h.getState() at the end.
  const h = createHarness({})

${[...steps.map((lines) => lines.join('\n')), `expect(h).toHaveDispatchedInOrder(${types})`].join('\n\n').replace(/^(?=.)/gm, '  ')}
})
`
}

function beginning(record: RequestRecord, number: number, timeout: number): string[] {
  const { type, method, outcome, reply, attempts, actions } = record
  const { pathname, search } = new URL(record.url, 'http://localhost')
  const path = pathname + search
  const retried = attempts
    .slice(0, -1)
    .filter(({ failure }) => ['http', 'network', 'timeout'].includes(failure!))
  const isOk = reply && reply.status >= 200 && reply.status < 300
  const { requestId, key, arg, ...meta } = actions[0]!.action.meta as Record<string, unknown>
  const [started, final] = [actions[0]!.action.type, actions.at(-1)!.action.type]
  const stage = outcome === 'success' ? 'success' : 'failure'
  const isRenamed = started !== `${type}_STARTED` || final !== `${type}_${stage.toUpperCase()}`
  const throwing = new Code("() => { throw new Error('as recorded') }")

  const request = {
    method: method === 'GET' ? undefined : method,
    url: new Code(`h.baseUrl + ${literal(path)}`),
    body: bodyOf(attempts.at(-1)),
    key: record.key === type ? undefined : record.key,
    types: isRenamed ? { started, [stage]: final } : undefined,
    timeout: outcome === 'timeout' ? timeout : undefined,
    retry: retried.length > 0 && {
      limit: retried.length,
      delay: new Code('() => 0'),
      methods: [method],
      statuses: [...new Set(retried.map(statusToRetry).filter(Boolean))],
    },
    ok:
      outcome === 'http'
        ? isOk
          ? new Code('() => false')
          : undefined
        : reply && !isOk
          ? new Code(`({ status }) => status === ${reply.status}`)
          : undefined,
    headers: outcome === 'setup' ? throwing : undefined,
    transform: outcome === 'invalid' ? throwing : undefined,
    maxBytes: outcome === 'too-large' ? 0 : undefined,
  }
  const hold = `h.hold(${literal(method)}, ${literal(path)})`
  const dispatch = [
    ...(record.refined
      ? [
          "// The app's schema or transform is not recorded. Dispatch your own action here to run it.",
        ]
      : []),
    `const request${number} = h.dispatch(${literal({ type, payload: arg, meta: { ...meta, request } })})`,
  ]
  if (outcome === 'setup') return dispatch

  const names = retried.map((_, index) => `reply${number}_${index + 1}`)
  const isAnswered = outcome !== 'aborted' && outcome !== 'timeout'
  return [
    ...names.map((name) => `const ${name} = ${hold}`),
    isAnswered ? `const reply${number} = ${hold}` : hold,
    ...dispatch,
    ...retried.flatMap((attempt, index) => {
      const status = statusToRetry(attempt)
      return [
        `await ${names[index]}.${status ? `reply(${status})` : 'fail()'}`,
        'await vi.advanceTimersByTimeAsync(0)',
      ]
    }),
  ]
}

/** An attempt that timed out, or that a custom `ok` refused, is replayed as a broken connection. */
const statusToRetry = ({ failure, reply }: RecordedAttempt): number | undefined =>
  failure === 'http' && reply!.status >= 300 ? reply!.status : undefined

function ending({ outcome, reply }: RequestRecord, number: number): string[] {
  const payload = `expect((await request${number}).payload)`
  const failure = (fields?: object): string =>
    `${payload}.toMatchObject(${literal({ kind: outcome, ...fields })})`
  const answer = (given: RecordedReply): string =>
    `await reply${number}.reply(${replyArguments(given)})`

  if (outcome === 'success')
    return [answer(reply!), `${payload}.toEqual(${literal(dataOf(reply!))})`]
  if (outcome === 'http')
    return [answer(reply!), failure({ status: reply!.status, body: dataOf(reply!) })]
  if (outcome === 'aborted') return [`request${number}.abort()`, failure()]
  if (outcome === 'timeout') return [`await vi.advanceTimersByTimeAsync(${TICK})`, failure()]
  if (outcome === 'network') return [`await reply${number}.fail()`, failure()]
  if (outcome === 'setup') return [failure()]
  const status = reply?.status ?? 200
  if (outcome === 'invalid' && reply) return [answer(reply), failure({ status })]
  const body = outcome === 'parse' ? '{ not JSON' : '{}'
  return [
    `await reply${number}.reply(${status}, ${literal(body)}, { 'content-type': 'application/json' })`,
    failure({ status }),
  ]
}

const dataOf = ({ status, body }: RecordedReply): unknown =>
  [204, 205, 304].includes(status) ? null : (body ?? null)

function replyArguments(reply: RecordedReply): string {
  const data = dataOf(reply)
  const headers = Object.entries(reply.headers).filter(([name]) => HEADERS_OF_INTEREST.test(name))
  // Text goes as JSON, which no decoder or sniffing can change.
  const isText = typeof data === 'string'
  if (isText) headers.push(['content-type', 'application/json'])
  const given = [
    reply.status,
    isText ? JSON.stringify(data) : data,
    ...(headers.length ? [Object.fromEntries(headers)] : []),
  ]
  return given.map(literal).join(', ')
}

function bodyOf(attempt?: RecordedAttempt): unknown {
  const { body, headers } = attempt?.request ?? {}
  try {
    return headers?.['content-type']?.includes('json') ? JSON.parse(body!) : body
  } catch {
    return body
  }
}
