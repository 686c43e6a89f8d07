/* A failing run in words: what it takes to fail, then all that happened, then the failure itself. */
import { redactText } from '../messages/redact'
import { paragraphs, section } from '../messages/format'
import type { Happening, Run, Sent } from './run'
import { storyOf } from './story'
import { messageOf } from './stray-errors'

/** What `exploreOrders` rejects with when an order fails. Its `cause` is the failure itself. */
export interface OrderFailure extends Error {
  /** The value for the option `replay`. */
  replay: string
  /** How many orders were run, up to the first that failed. */
  runs: number
  /** How this order differs from the ordinary one, in words. */
  departures: string[]
  /** What happened, in words. */
  timeline: string[]
}

type NameOf = (request: Sent) => string

const FAULTS: Record<string, (request: string) => string> = {
  500: (request) => `${request} is answered with a 500`,
  broken: (request) => `${request} never reaches the server`,
  lost: (request) => `${request} is handled by the server, but its reply is lost`,
  timeout: (request) => `${request} is handled by the server, but outwaits the app's timeout`,
}

export const NOTHING_SENT =
  'The flow sent no request, so it has no orders to explore. Check that run or a step sets ' +
  'one off, and that the app sends it by the global fetch, XMLHttpRequest or http.'

export function toError(run: Run, runs: number): OrderFailure {
  const { error: cause, comparedWith } = run.failure!
  const replay = run.replay.join(' ')
  const departures = departuresOf(run)
  const timeline = timelineOf(run)
  const message = paragraphs(
    describeOrder(run, departures, timeline),
    section('The ordinary order:', numbered(comparedWith ? timelineOf(comparedWith) : [])),
    redactText(messageOf(cause)),
    run.requests ? '' : 'The flow had sent no request by then.',
    ...run.gaps,
    `To run this order alone, pass replay: '${replay}'`,
  )
  return Object.assign(new Error(message, { cause }), { replay, runs, departures, timeline })
}

function describeOrder(run: Run, departures: string[], timeline: string[]): string {
  if (!timeline.length) return 'The flow fails before any reply lands.'
  const lines = numbered(timeline)
  // With so little in it, the order is the departure.
  if (hasOnlyReplies(run) && (timeline.length <= 2 || !departures.length)) {
    return section('The flow fails when its replies land in this order:', lines)
  }
  if (!departures.length) return section('The flow fails in the ordinary order:', lines)
  const heading =
    departures.length === 1
      ? `The flow fails when ${departures[0]}.`
      : section(
          'The flow fails when:',
          departures.map((line, index) => (index ? `and ${line}` : line)),
        )
  return paragraphs(heading, section('The whole order:', lines))
}

const numbered = (lines: string[]): string[] => lines.map((line, index) => `${index + 1}. ${line}`)

const hasOnlyReplies = (run: Run): boolean =>
  storyOf(run).every(({ happening: { kind } }) => kind === 'start' || kind === 'land')

function departuresOf(run: Run): string[] {
  const nameOf = namesIn(run)
  return storyOf(run).flatMap(({ happening, insteadOf, sends }) => [
    ...(insteadOf ? [describeDeparture(happening, insteadOf, nameOf)] : []),
    ...sends.flatMap((sent) => (sent.fault ? [FAULTS[sent.fault]!(nameOf(sent))] : [])),
  ])
}

function describeDeparture(happening: Happening, insteadOf: Happening, nameOf: NameOf): string {
  // One step is on offer at a time, so one that takes the place of a step is itself, after a pause.
  const isOnlyLate = happening.kind === 'step' && insteadOf.kind === 'step'
  return clause(happening, nameOf) + (isOnlyLate ? '' : ` before ${clause(insteadOf, nameOf)}`)
}

function timelineOf(run: Run): string[] {
  const nameOf = namesIn(run)
  const showsSends = !hasOnlyReplies(run)
  return storyOf(run).flatMap(({ happening, sends }) => {
    const sent = showsSends ? sends.map(nameOf).join(', ') : ''
    if (happening.kind === 'start') return sent ? [`the app sends ${sent}`] : []
    const text =
      happening.kind === 'land'
        ? `${showsSends ? nameOf(happening.request) : withPlace(happening.request)} ${outcomeOf(happening)}`
        : clause(happening, nameOf)
    return sent ? `${text}, and the app sends ${sent}` : text
  })
}

function clause(happening: Happening, nameOf: NameOf): string {
  switch (happening.kind) {
    case 'start':
      return 'the flow starts'
    case 'step':
      return `the user ${happening.pause ? `waits ${happening.pause} ms and ` : ''}does "${happening.name}"`
    case 'timer':
      return `${happening.name}${happening.limitOf ? ` of ${nameOf(happening.limitOf)}` : ''} fires`
    case 'handle':
      return `the server handles ${nameOf(happening.request)}`
    case 'land':
      return `the reply to ${nameOf(happening.request)} lands`
  }
}

function outcomeOf({ status, fault }: { status?: number; fault?: string }): string {
  if (status === undefined) return fault === 'lost' ? 'loses its reply' : 'loses its connection'
  return `gets ${fault === '500' ? 'an injected ' : ''}${status}${fault === 'timeout' ? ', late' : ''}`
}

/** Requests that read the same are told apart by their place in the order of sending. */
function namesIn({ moments }: Run): NameOf {
  const names = moments.flatMap(({ sends }) => sends.map(({ name }) => name))
  return (request) =>
    names.indexOf(request.name) === names.lastIndexOf(request.name)
      ? request.name
      : withPlace(request)
}

function withPlace({ name, number }: Sent): string {
  const suffixes: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' }
  const suffix = suffixes[new Intl.PluralRules('en', { type: 'ordinal' }).select(number)] ?? 'th'
  return `${name} (sent ${number}${suffix})`
}
