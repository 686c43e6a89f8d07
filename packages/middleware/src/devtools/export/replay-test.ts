/*
 * The test holds every request and ends it where the recording has it, so a race replays as it
 * happened. Lanes are left out for that reason: the recorded order already holds what they did.
 */
import type { RecordedAttempt, RequestRecord } from '../record'
import { describeLeftOut, eventsOf, type RecordedEvent } from './events'
import { Code, indent, literal } from './literal'
import {
  actionSource,
  caveatsOf,
  importSource,
  isTransformed,
  outcomeOptions,
  pathOf,
  sendingOptions,
  transformOption,
  usesEmit,
} from './request-source'
import { bodyOf, dataOf, responseFor } from './response-source'
import { stateChecksOf } from './state-checks'

/** Fake milliseconds from one timeout to the next. */
const TICK = 10

const LATER = `
/** A promise that the test settles when the recording says so. */
function later<Value>() {
  let resolve!: (value: Value) => void
  let reject!: (error: Error) => void
  const promise = new Promise<Value>((...settle) => ([resolve, reject] = settle))
  return { promise, resolve, reject }
}
`

const CHECK_STATE = `
  /** There is nothing to check until your store is in the marked place. */
  function checkState(check: (state: any) => void) {
    if (h.getState() !== null) check(h.getState())
  }
`
const NO_CHECKS = `
  // No reducer was seen to store a response, so this test does not check the state yet.
  // Add what you expect of h.getState() at the end.
`

export function toReplayTest(records: readonly RequestRecord[]): string {
  const events = eventsOf(records)
  const replayed = events.filter(({ isEnd }) => isEnd).map(({ record }) => record)
  const steps = events.map((event, index) =>
    event.isEnd
      ? ending(event, replayed)
      : beginning(event, timeoutOf(event.record, events.slice(index))),
  )
  const types = literal(events.map(({ action }) => action.type))
  const body = [
    ...steps.map((lines) => lines.join('\n')),
    `expect(h).toHaveDispatchedInOrder(${types})`,
  ]

  const hasChecks = steps.flat().some((line) => line.startsWith('checkState('))

  return `${importSource({ defineRequest: replayed.some(usesEmit) })}import { createHarness } from '@redux-courier/test-utils/vitest'
import { expect, onTestFinished, test, vi } from 'vitest'

${describeLeftOut(records)}test('replays the recording', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())

  // YOUR STORE GOES HERE: pass { reducer }, or { store: (probe) => makeStore(probe.enhancer) }.
  const h = createHarness({})
${hasChecks ? CHECK_STATE : NO_CHECKS}
${indent(body.join('\n\n'), 2)}
})
${events.some(({ record }) => skipsNetwork(record)) ? LATER : ''}`
}

/** Such a request is held by a promise, as the network never sees it. */
const skipsNetwork = ({ run, outcome }: RequestRecord): boolean => run || outcome === 'setup'

/** The clock moves one tick for each timeout, up to and including the request's own. */
function timeoutOf(record: RequestRecord, ahead: RecordedEvent[]): number | undefined {
  const timeouts = ahead.filter((event) => event.isEnd && event.record.outcome === 'timeout')
  return (timeouts.findIndex((event) => event.record === record) + 1) * TICK || undefined
}

function beginning({ record, number }: RecordedEvent, timeout?: number): string[] {
  const { method, outcome, run, attempts } = record
  const dispatch = (options: object): string[] => [
    ...caveatsOf(record),
    ...(record.query
      ? ['// A hook sent this request. Its stored result is not replayed, only its actions.']
      : []),
    `const request${number} = h.dispatch(${actionSource(record, { ...options, timeout })})`,
  ]
  const waitForTest = new Code(`() => call${number}.promise`)
  if (run)
    return [
      `const call${number} = later()`,
      ...dispatch({ run: waitForTest, retry: false, ...transformOption(record) }),
    ]

  const path = pathOf(record)
  const sending = sendingOptions(record, path)
  if (outcome === 'setup')
    return [
      `const call${number} = later<never>()`,
      ...dispatch({ ...sending, headers: waitForTest }),
    ]

  const retried = attempts
    .slice(0, -1)
    .filter(({ failure }) => failure === 'http' || failure === 'network' || failure === 'timeout')
    // The refresh that followed has a record of its own, and a 401 would trigger a second one.
    .filter(({ reply }) => reply?.status !== 401)
    .map((attempt, index) => ({
      name: `response${number}_${index + 1}`,
      status: statusToRetry(attempt, record),
    }))
  const retry = retried.length > 0 && {
    limit: retried.length,
    delay: new Code('() => 0'),
    methods: [method],
    statuses: [...new Set(retried.map(({ status }) => status).filter(Boolean))],
  }
  const hold = `h.hold(${literal(method)}, ${literal(path)})`
  const isAnswered = outcome !== 'aborted' && outcome !== 'timeout'
  return [
    ...retried.map(({ name }) => `const ${name} = ${hold}`),
    isAnswered ? `const response${number} = ${hold}` : hold,
    ...dispatch({ ...sending, retry, ...outcomeOptions(record) }),
    ...retried.flatMap(({ name, status }) => [
      `await ${name}.${status ? `reply(${status})` : 'fail()'}`,
      'await vi.advanceTimersByTimeAsync(0)',
    ]),
  ]
}

/** An attempt that timed out, or that a custom `ok` refused, is replayed as a broken connection. */
function statusToRetry(
  { failure, reply }: RecordedAttempt,
  record: RequestRecord,
): number | undefined {
  const wasAcceptedLater = record.outcome !== 'http' && record.reply?.status === reply?.status
  return failure === 'http' && reply && reply.status >= 300 && !wasAcceptedLater
    ? reply.status
    : undefined
}

function ending({ record, number }: RecordedEvent, replayed: RequestRecord[]): string[] {
  const payload = `payload${number}`
  const checks = stateChecksOf(record, payload, replayed)
  const lines = [cause(record, number), expectation(record, number)]
  if (!checks.length) return lines
  return [
    ...lines,
    ...(checks.some((check) => check.includes(payload))
      ? [`const ${payload}: any = (await request${number}).payload`]
      : []),
    `checkState((state) => {\n${indent(checks.join('\n'), 2)}\n})`,
  ]
}

/** The line that ends the request. */
function cause(record: RequestRecord, number: number): string {
  const { outcome } = record
  if (outcome === 'aborted') return `request${number}.abort()`
  if (outcome === 'timeout') return `await vi.advanceTimersByTimeAsync(${TICK})`
  if (skipsNetwork(record)) return `call${number}.${settling(record)}`
  if (outcome === 'network') return `await response${number}.fail()`
  const { status, body, headers } = responseFor(record)
  const given = headers ? [status, body, headers] : [status, body]
  return `await response${number}.reply(${given.map(literal).join(', ')})`
}

function settling({ outcome, reply }: RequestRecord): string {
  if (outcome === 'success') return `resolve(${literal(reply && bodyOf(reply))})`
  if (outcome === 'network') return "reject(new TypeError('Failed to fetch'))"
  if (outcome !== 'http' || !reply) return "reject(new Error('as recorded'))"
  const response = { status: reply.status, data: bodyOf(reply) }
  return `reject(Object.assign(new Error('as recorded'), ${literal({ response })}))`
}

function expectation(record: RequestRecord, number: number): string {
  const { outcome, reply, run } = record
  const final = `(await request${number})`
  const data = reply && (run ? bodyOf(reply) : dataOf(reply))
  // What becomes of a bigint's digits is up to the store's parseJson.
  const isExact = run || reply?.json === undefined
  if (outcome === 'success')
    return isExact && !isTransformed(record)
      ? `expect(${final}.payload).toEqual(${literal(data)})`
      : `expect(${final}.error).toBeUndefined()`

  const hasStatus = ['http', ...(run ? [] : ['parse', 'invalid', 'too-large'])].includes(outcome)
  const failure = {
    kind: outcome,
    status: hasStatus ? reply?.status : undefined,
    body: outcome === 'http' && isExact ? data : undefined,
  }
  return `expect(${final}.payload).toMatchObject(${literal(failure)})`
}
