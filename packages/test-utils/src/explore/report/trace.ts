/* Of all that happened in a run, what a reader needs. */
import type { Run, TraceEntry } from '../runtime/run'

export const readableTrace = ({ trace }: Run): TraceEntry[] =>
  foldYields(trace.map(keepLastDeviation)).filter(matters)

/**
 * When an event is delayed, each event that goes before it is a deviation. Only the last of them
 * is kept as one, since it says how long the delay was. A step or a response says so better than a timer.
 */
function keepLastDeviation(entry: TraceEntry, index: number, all: TraceEntry[]): TraceEntry {
  const delaysAnother = ({ insteadOf }: TraceEntry): boolean =>
    insteadOf?.id !== entry.insteadOf?.id
  const from = all.slice(0, index).findLastIndex(delaysAnother) + 1
  const to = all.findIndex((other, at) => at > index && delaysAnother(other))
  const row = all.slice(from, to < 0 ? undefined : to)
  const last = row.findLast(({ event }) => event.kind !== 'timer') ?? row.at(-1)
  return entry === last ? entry : { ...entry, insteadOf: undefined }
}

/** A timer of 0 ms right after a step, as user-event sets them, is shown as part of that step. */
function foldYields(entries: TraceEntry[]): TraceEntry[] {
  const folded: TraceEntry[] = []
  for (const entry of entries) {
    const { event, insteadOf, sends } = entry
    const last = folded.at(-1)
    const isYield = event.kind === 'timer' && event.delay === 0 && !insteadOf
    if (isYield && last?.event.kind === 'step') last.sends.push(...sends)
    else folded.push({ ...entry, sends: [...sends] })
  }
  return folded
}

/** A timer that had no effect is left out. */
const matters = ({ event, insteadOf, sends, changesState }: TraceEntry): boolean =>
  event.kind !== 'timer' ||
  Boolean(insteadOf ?? event.timeoutOf) ||
  sends.length > 0 ||
  changesState
