/*
 * The recorded dispatches become the steps of `exploreOrders`, and the recorded responses its
 * server. Lanes are kept, because they are what rules a race out. The only expectation of the state
 * is that every order ends in the same one.
 */
import type { RequestRecord } from '../record'
import { describeLeftOut, eventsOf, type RecordedEvent } from './events'
import { Code, indent, literal } from './literal'
import {
  actionSource,
  caveatsOf,
  emittedBy,
  importSource,
  outcomeOptions,
  pathOf,
  sendingOptions,
  usesEmit,
  type Emitted,
} from './request-source'
import { responseFor } from './response-source'

/** Tells apart requests to one address that got different responses. */
const HEADER = 'x-recorded'
const RESPOND = `respond: ({ method, path, url }) => responses[method + ' ' + path + new URL(url).search]`
const RESPOND_BY_HEADER = `respond({ method, path, url, headers }) {
  const route = method + ' ' + path + new URL(url).search
  return responses[route + ' ' + headers['${HEADER}']] ?? responses[route]
}`
const FOR_HOOKS = `// Hooks sent some of these requests, so the store needs resultsReducer and watchPlugin(), as in
// { reducer: { results: resultsReducer }, request: { plugins: [watchPlugin()] } }.
`
const BREAKING_FETCH = new Code(
  "(url, init) => fetch(url, init).then(() => Promise.reject(new TypeError('Failed to fetch')))",
)

interface Step {
  record: RequestRecord
  number: number
  path: string
  /** Such as `GET /search?q=a`. */
  route: string
  /** The record whose response it is served: its own, unless it was replaced before one came. */
  answer: RequestRecord
  /** The step that aborts it, if the app did so by hand. */
  abortedIn?: number
}

export function toExploreTest(records: readonly RequestRecord[]): string {
  const events = eventsOf(records)
  const recorded = events.filter(({ isEnd }) => !isEnd).map((event) => toStep(event, events))
  const lastAnswers = new Map(recorded.map(({ route, answer }) => [route, answer]))
  // A header of its own would keep a request from joining another, so these share one response.
  const steps = recorded.map((step) =>
    step.record.concurrency === 'dedupe' ? { ...step, answer: lastAnswers.get(step.route)! } : step,
  )
  const sourceOf = (answer: RequestRecord): string => literal(responseFor(answer))
  const needsHeader = ({ route, answer }: Step): boolean =>
    sourceOf(answer) !== sourceOf(lastAnswers.get(route)!)
  const responses = [
    ...steps
      .filter(needsHeader)
      .map(({ route, number, answer }) => [`${route} #${number}`, answer] as const),
    ...lastAnswers,
  ].map(([route, answer]) => [route, new Code(sourceOf(answer))])
  const hasHandles = steps.some(({ abortedIn, number }) => abortedIn && abortedIn !== number)
  const hasQueries = steps.some((step) => storesResult(step, steps))
  const imports = importSource({
    defineRequest: steps.some(({ record }) => usesEmit(record)),
    preloadRequest: hasQueries,
  })

  return `${imports}import type { Reply } from '@redux-courier/test-utils'
import { createHarness, exploreOrders } from '@redux-courier/test-utils/vitest'
import { test } from 'vitest'

${describeLeftOut(records)}// YOUR STORE GOES HERE: pass { reducer }, or { store: (probe) => makeStore(probe.enhancer) }.
${hasQueries ? FOR_HOOKS : ''}const setup = () => createHarness({})

const responses: Record<string, Reply> = ${literal(Object.fromEntries(responses))}

test('every order of the responses ends in the same state', async ({ skip }) => {
  const trial = setup()
  const hasState = trial.getState() !== null
  await trial.dispose()
  if (!hasState) skip('There is no state to compare until your store is in the marked place.')

${hasHandles ? '  const requests: Record<number, { abort(): void }> = {}\n' : ''}  let hasStateChanged = false
  const { gaps } = await exploreOrders({
    setup,
${indent(steps.some(needsHeader) ? RESPOND_BY_HEADER : RESPOND, 4)},
    run(h) {
      const initialState = h.getState()
      h.store.subscribe(() => (hasStateChanged ||= h.getState() !== initialState))
    },
    // The steps repeat what was recorded. To check a fix, dispatch your own actions in them.
    steps: {
${indent(steps.map((step) => stepSource(step, steps, needsHeader(step))).join('\n'), 6)}
    },
  })

  if (!hasStateChanged) throw new Error('No step changed the state, so nothing was compared. Are these your reducers?')
  // Where there are too many orders, a sample of them will do. Any other gap could hide a race.
  const unaccepted = gaps.filter((gap) => !gap.includes('maxRuns'))
  if (unaccepted.length) throw new Error(unaccepted.join('\\n'))
}, 120_000)
`
}

function toStep({ record, number }: RecordedEvent, events: RecordedEvent[]): Step {
  // A function's result comes through the network too, where its order can be chosen.
  const path = record.run ? `/run/${number}` : pathOf(record)
  const route = `${record.run ? 'GET' : record.method} ${path}`
  const step = { record, number, path, route, answer: record }
  if (record.outcome !== 'aborted') return step

  // In another order its response comes in time. None was recorded, so it gets its successor's.
  const ahead = events.slice(
    events.findIndex((event) => event.isEnd && event.number === number) + 1,
  )
  const followers = ahead.filter((event) => !event.isEnd && event.record.key === record.key)
  const successor = followers.find((event) => event.record.outcome === 'success')?.record
  const isReplaced = record.superseded || ahead[0] === followers[0]
  // One that was simply cancelled is never answered, or the order of the two would count as a race.
  if (!successor || !isReplaced) return { ...step, abortedIn: number }
  return {
    ...step,
    answer: successor,
    ...(!record.superseded && { abortedIn: followers[0]?.number }),
  }
}

/**
 * `preloadRequest` stores a result as a hook does. But it cannot be aborted, and is sent again when
 * `latest` supersedes it, whereas a hook gives up a request when it moves on to the next.
 */
function storesResult({ record, number, abortedIn }: Step, steps: Step[]): boolean {
  const supersedes = ({ record: other, number: later }: Step): boolean =>
    later > number && other.key === record.key && other.concurrency === 'latest'
  return Boolean(record.query) && !abortedIn && !steps.some(supersedes)
}

/** In another order a request may end in another way, for which a request of its type has to stand. */
function emittedIn({ record, answer }: Step, steps: Step[]): Emitted {
  if (!usesEmit(record)) return {}
  const aborted = steps.find(
    (other) => other.record.type === record.type && other.record.outcome === 'aborted',
  )
  return { ...(aborted && emittedBy(aborted.record)), ...emittedBy(answer), ...emittedBy(record) }
}

function stepSource(step: Step, steps: Step[], hasHeader: boolean): string {
  const { record, answer, number, path, route, abortedIn } = step
  const { type, run, outcome, concurrency } = record
  const isBroken = outcome === 'network' || outcome === 'timeout'
  const spec = {
    ...sendingOptions(run ? { ...record, method: 'GET' } : record, path),
    concurrency,
    ...(hasHeader && { headers: { [HEADER]: `#${number}` } }),
    ...(outcome === 'setup' && { headers: new Code("() => { throw new Error('as recorded') }") }),
    ...(isBroken && { fetch: BREAKING_FETCH }),
    ...outcomeOptions(answer),
  }
  const action = actionSource(record, spec, emittedIn(step, steps))
  const dispatch = `h.dispatch(${storesResult(step, steps) ? `preloadRequest(${action})` : action})`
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
