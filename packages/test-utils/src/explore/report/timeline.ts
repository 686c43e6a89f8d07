/* A run as lines of text: how it differs from the ordinary order, and all that happened in it. */
import type { FlowEvent, Run, SentRequest, TraceEntry } from '../runtime/run'
import { readableTrace } from './trace'
import { describeEvent, describeFault, describeResponse, namesAmong, withPlace } from './wording'
import type { NameOf } from './wording'

/** In a timeline of more lines than this, a page's start-up is summed up. */
const LONG_TIMELINE = 15
const MAX_SENDS_LISTED = 5
const FEWEST_TO_SUM_UP = 3

export const requestsOf = ({ trace }: Run): SentRequest[] => trace.flatMap(({ sends }) => sends)

export const hasOnlyResponses = (run: Run): boolean =>
  readableTrace(run).every(({ event: { kind } }) => kind === 'start' || kind === 'response')

export function describeDeviations(run: Run): string[] {
  const nameOf = namesAmong(requestsOf(run))
  return readableTrace(run).flatMap(({ event, insteadOf, sends }) => [
    ...(insteadOf ? [describeSwap(event, insteadOf.event, nameOf)] : []),
    ...sends.flatMap((sent) => (sent.fault ? [describeFault(sent.fault, nameOf(sent))] : [])),
  ])
}

function describeSwap(event: FlowEvent, insteadOf: FlowEvent, nameOf: NameOf): string {
  // One step is on offer at a time, so one that takes the place of a step is itself, after a pause.
  const isOnlyLate = event.kind === 'step' && insteadOf.kind === 'step'
  const clause = describeEvent(event, nameOf)
  return isOnlyLate ? clause : `${clause} before ${describeEvent(insteadOf, nameOf)}`
}

export function describeTimeline(run: Run): string[] {
  const entries = readableTrace(run)
  const nameOf = namesAmong(requestsOf(run))
  const showsSends = !hasOnlyResponses(run)
  const isLong = entries.length > LONG_TIMELINE

  function describeEntry({ event, sends }: TraceEntry): string[] {
    const sent = showsSends ? listRequests(sends.map(nameOf), isLong) : ''
    if (event.kind === 'start') return sent ? [`the app sends ${sent}`] : []
    const text =
      event.kind === 'response'
        ? `${(showsSends ? nameOf : withPlace)(event.request)} ${describeResponse(event)}`
        : describeEvent(event, nameOf)
    const origin = event.kind === 'timer' ? event.origin?.() : ''
    return [
      text + (sent && `, and the app sends ${sent}`) + (origin ? ` (timer set ${origin})` : ''),
    ]
  }

  const lines = groupUneventful(entries, isLong).flatMap((group) =>
    group.length < FEWEST_TO_SUM_UP
      ? group.flatMap(describeEntry)
      : `${group.length} requests from the start of the flow get their responses, in order`,
  )
  return foldRepeats(lines)
}

/** A timer that keeps coming back takes one line. */
function foldRepeats(lines: string[]): string[] {
  const rows: { line: string; count: number }[] = []
  for (const line of lines) {
    const last = rows.at(-1)
    if (last?.line === line) last.count++
    else rows.push({ line, count: 1 })
  }
  return rows.map(({ line, count }) => (count > 1 ? `${line}, ${count} times` : line))
}

function listRequests(names: string[], isLong: boolean): string {
  if (!isLong || names.length <= MAX_SENDS_LISTED + 1) return names.join(', ')
  return `${names.slice(0, MAX_SENDS_LISTED).join(', ')} and ${names.length - MAX_SENDS_LISTED} more`
}

/** Puts neighbouring responses of the start-up that play no part in a deviation into one group. */
function groupUneventful(entries: TraceEntry[], isLong: boolean): TraceEntry[][] {
  const uneventful = new Set(isLong ? entries[0]!.sends.map(({ number }) => number) : [])
  for (const { insteadOf } of entries) {
    if (insteadOf?.event.kind === 'response') uneventful.delete(insteadOf.event.request.number)
  }
  const isUneventful = ({ event, insteadOf, sends }: TraceEntry): boolean =>
    event.kind === 'response' &&
    uneventful.has(event.request.number) &&
    (event.status ?? Infinity) < 400 &&
    !(event.fault ?? insteadOf ?? sends.length)

  const groups: TraceEntry[][] = []
  for (const entry of entries) {
    const last = groups.at(-1)
    if (last && isUneventful(entry) && isUneventful(last[0]!)) last.push(entry)
    else groups.push([entry])
  }
  return groups
}
