/* A failing run in words: what it takes to fail, then all that happened, then the failure itself. */
import { paragraphs, section } from '../../messages/format'
import { redactText } from '../../messages/redact'
import type { ExploredFlow } from '../options'
import { rootOf } from '../oracle'
import type { Run } from '../runtime/run'
import { messageOf } from '../runtime/stray-errors'
import { describePath } from '../state/differences'
import { findLastWrite } from '../state/writes'
import { describeDeviations, describeTimeline, hasOnlyResponses, requestsOf } from './timeline'
import { describeEvent, describeLookalikes, namesAmong } from './wording'

/** What `exploreOrders` rejects with when an order fails. Its `cause` is the failure itself. */
export interface OrderFailure extends Error {
  /** The value for the option `replay`. */
  replay: string
  /** How many orders were run, up to the first that failed. */
  runs: number
  /** How this order deviates from the ordinary one, in words. */
  departures: string[]
  /** What happened, in words. */
  timeline: string[]
}

const MAX_WRITES_NAMED = 5

const ADD_THE_ENHANCER =
  "(With probe.enhancer in the store's enhancers, the actions are named too.)"

/** `setupCause` is given if the test's set-up is to blame. No order is blamed then. */
export function toError(
  run: Run,
  flow: ExploredFlow,
  runs: number,
  setupCause?: string,
): OrderFailure {
  const { error: cause } = run.failure!
  const replay = run.replay.join(' ')
  const departures = describeDeviations(run)
  const timeline = describeTimeline(run)
  const failure = redactText(messageOf(cause))
  const message = setupCause
    ? paragraphs(
        `The test's set-up keeps the flow from being explored. ${setupCause}`,
        section(`It showed in run ${runs} as:`, [failure]),
        section('What happened in that run:', numbered(timeline)),
      )
    : paragraphs(
        describeOrder(run, departures, timeline),
        section('The bodies of the requests that look alike:', describeLookalikes(requestsOf(run))),
        describeOrdinaryOrder(run),
        failure,
        describeWrites(run, flow),
        describeUnfinished(run),
        ...run.gaps,
        `To run this order alone, pass replay: '${replay}'`,
      )
  return Object.assign(new Error(message, { cause }), { replay, runs, departures, timeline })
}

const numbered = (lines: string[]): string[] => lines.map((line, index) => `${index + 1}. ${line}`)

function describeOrder(run: Run, deviations: string[], timeline: string[]): string {
  if (!timeline.length) return 'The flow fails before any response arrives.'
  const lines = numbered(timeline)
  // With so little in it, the order itself is the deviation.
  if (hasOnlyResponses(run) && (timeline.length <= 2 || !deviations.length)) {
    return section('The flow fails when its responses arrive in this order:', lines)
  }
  if (!deviations.length) return section('The flow fails in the ordinary order:', lines)
  const heading =
    deviations.length === 1
      ? `The flow fails when ${deviations[0]}.`
      : section(
          'The flow fails when:',
          deviations.map((line, index) => (index ? `and ${line}` : line)),
        )
  return paragraphs(heading, section('The whole order:', lines))
}

function describeOrdinaryOrder({ failure }: Run): string {
  const ordinary = failure?.comparison?.ordinary
  return ordinary ? section('The ordinary order:', numbered(describeTimeline(ordinary))) : ''
}

/** Names the action that gave each differing value, in this order or else in the ordinary one. */
function describeWrites(run: Run, flow: ExploredFlow): string {
  const { ordinary, paths = [] } = run.failure?.comparison ?? {}
  let lacksActions = false

  function describeWrite(writer: Run, path: string[]): string | undefined {
    const write = findLastWrite(writer.history, path, flow.select)
    if (!write) return undefined
    lacksActions ||= !write.actionType
    const event = describeEvent(write.during.event, namesAmong(requestsOf(writer)))
    return `${write.actionType ? `by ${write.actionType}, ` : ''}when ${event}`
  }

  const lines = paths.slice(0, MAX_WRITES_NAMED).flatMap((path) => {
    const name = describePath(path, rootOf(flow))
    const own = describeWrite(run, path)
    if (own) return `${name}: ${own}`
    const other = describeWrite(ordinary!, path)
    return other ? `${name}: never; in the ordinary order ${other}` : []
  })
  return section('In this order, each value was last written:', [
    ...lines,
    ...(lacksActions ? [ADD_THE_ENHANCER] : []),
  ])
}

function describeUnfinished({ requests, blockedStep, settled }: Run): string {
  return paragraphs(
    requests.sent ? '' : 'The flow had sent no request by then.',
    blockedStep && settled
      ? `The step "${blockedStep.name}" was not taken, because its "when" did not hold.`
      : '',
  )
}
