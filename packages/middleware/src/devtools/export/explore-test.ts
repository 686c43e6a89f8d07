/*
 * The recorded dispatches become the steps of `exploreOrders`, and the recorded replies its
 * server. Lanes are kept, since what they rule out is the point. Nothing is expected of the state
 * but that every order ends in the same one.
 */
import type { RequestRecord } from '../record'
import { Code, literal } from './literal'
import {
  actionSource,
  caveatsOf,
  eventsOf,
  indent,
  judgingOptions,
  pathOf,
  replyFor,
  sendingOptions,
  type RecordedEvent,
} from './recorded-source'

/** Tells apart requests to one address that got different replies. */
const HEADER = 'x-recorded'
const RESPOND = `respond: ({ method, path, url }) => replies[method + ' ' + path + new URL(url).search]`
const RESPOND_BY_HEADER = `respond({ method, path, url, headers }) {
  const route = method + ' ' + path + new URL(url).search
  return replies[route + ' ' + headers['${HEADER}']] ?? replies[route]
}`
const BREAKING_FETCH = new Code(
  "(url, init) => fetch(url, init).then(() => Promise.reject(new TypeError('Failed to fetch')))",
)

interface Step {
  record: RequestRecord
  number: number
  path: string
  /** Such as `GET /search?q=a`. */
  route: string
  /** The source of its reply. */
  reply: string
  /** The step that aborts it, if the app did so by hand. */
  abortedIn?: number
}

export function toExploreTest(records: readonly RequestRecord[]): string {
  const events = eventsOf(records)
  const steps = events.filter(({ isEnd }) => !isEnd).map((event) => toStep(event, events))
  const lastReplies = new Map(steps.map(({ route, reply }) => [route, reply]))
  // A header of its own would keep a request from joining another.
  const isTold = ({ record, route, reply }: Step): boolean =>
    reply !== lastReplies.get(route) && record.concurrency !== 'dedupe'
  const told = steps.filter(isTold)
  const replies = [
    ...told.map(({ route, number, reply }) => [`${route} #${number}`, reply] as const),
    ...lastReplies,
  ]
  const handles = steps.some(({ abortedIn, number }) => abortedIn && abortedIn !== number)

  return `import type { Reply } from '@redux-courier/test-utils'
import { createHarness, exploreOrders } from '@redux-courier/test-utils/vitest'
import { test } from 'vitest'

// YOUR STORE GOES HERE: pass { reducer }, or { store: (probe) => makeStore(probe.enhancer) }.
const setup = () => createHarness({})

const replies: Record<string, Reply> = ${literal(Object.fromEntries(replies.map(([route, reply]) => [route, new Code(reply)])))}

test('every order of the replies ends in the same state', async ({ skip }) => {
  const trial = setup()
  const hasState = trial.getState() !== null
  await trial.dispose()
  if (!hasState) skip('There is no state to compare until your store is in the marked place.')
${handles ? '\n  const requests: Record<number, { abort(): void }> = {}' : ''}
  await exploreOrders({
    setup,
${indent(told.length ? RESPOND_BY_HEADER : RESPOND, 4)},
    // The steps repeat what was recorded. To check a fix, dispatch your own actions in them.
    steps: {
${indent(steps.map((step) => stepSource(step, steps, isTold(step))).join('\n'), 6)}
    },
  })
}, 120_000)
`
}

function toStep({ record, number }: RecordedEvent, events: RecordedEvent[]): Step {
  // A function's result comes by way of the network too, where its order can be chosen.
  const path = record.run ? `/run/${number}` : pathOf(record)
  const route = `${record.run ? 'GET' : record.method} ${path}`
  const step = { record, number, path, route, reply: literal(replyFor(record)) }
  if (record.outcome !== 'aborted') return step

  // In another order its reply comes in time. None was recorded, so it gets its successor's.
  const ahead = events.slice(
    events.findIndex((event) => event.isEnd && event.number === number) + 1,
  )
  const followers = ahead.filter((event) => !event.isEnd && event.record.key === record.key)
  const successor = followers.find((event) => event.record.outcome === 'success')?.record
  const isReplaced = record.superseded || ahead[0] === followers[0]
  // One that was simply cancelled never lands, or the order of the two would count as a race.
  if (!successor || !isReplaced) return { ...step, abortedIn: number }
  const reply = literal(replyFor(successor))
  return record.superseded
    ? { ...step, reply }
    : { ...step, reply, abortedIn: followers[0]?.number }
}

function stepSource(step: Step, steps: Step[], isTold: boolean): string {
  const { record, number, path, route, abortedIn } = step
  const { type, run, outcome, concurrency } = record
  const isBroken = outcome === 'network' || outcome === 'timeout'
  const action = actionSource(record, {
    ...sendingOptions(run ? { ...record, method: 'GET' } : record, path),
    concurrency,
    ...(isTold && { headers: { [HEADER]: `#${number}` } }),
    ...(outcome === 'setup' && { headers: new Code("() => { throw new Error('as recorded') }") }),
    ...(isBroken && { fetch: BREAKING_FETCH }),
    ...judgingOptions(record),
  })
  const dispatch = `h.dispatch(${action})`
  const lines = [
    ...caveatsOf(record),
    ...(run ? ['// A request to the server above stands in for its run function.'] : []),
    ...(outcome === 'timeout' ? ['// A broken connection stands in for its timeout.'] : []),
    ...steps
      .filter((other) => other !== step && other.abortedIn === number)
      .map((other) => `requests[${other.number}]?.abort()`),
    abortedIn === number
      ? `${dispatch}.abort()`
      : abortedIn
        ? `requests[${number}] = ${dispatch}`
        : dispatch,
  ]
  const name = run ? `${number}. ${type}` : `${number}. ${type}, ${route}`
  return `${literal(name)}: (h) => {\n${indent(lines.join('\n'), 2)}\n},`
}
