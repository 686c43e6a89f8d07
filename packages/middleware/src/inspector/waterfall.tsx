import type { VNode } from 'preact'
import type { RequestRecord } from '../devtools'
import { formatDuration } from './duration'
import { ageOf, type TimeAxis } from './time-axis'

type Attempt = RequestRecord['attempts'][number]

/** A request's waits and attempts, on the axis that the rows in view share. */
export function Waterfall({
  record,
  now,
  axis,
}: {
  record: RequestRecord
  now: number
  axis: TimeAxis
}): VNode {
  const { startedAt, waits, attempts, droppedAttempts = 0 } = record
  const age = ageOf(record, now)
  const segments = [
    ...waits.map(({ kind, start, end }) => ({ name: kind, tone: kind, start, end })),
    ...attempts.map((attempt, index) => ({
      name: `attempt ${droppedAttempts + index + 1}`,
      tone: toneOf(attempt),
      start: attempt.start,
      end: attempt.end,
    })),
  ]
  // A cache hit, or a request that a plugin keeps waiting, has a place in time too.
  if (!segments.length) segments.push({ name: 'not sent', tone: 'unsent', start: 0, end: age })

  return (
    <span class="waterfall">
      {segments.map(({ name, tone, start, end = age }) => {
        const left = axis.place(startedAt + start)
        const width = Math.max(0, axis.place(startedAt + end) - left)
        return (
          <span
            class={tone}
            title={`${name}: ${Math.round(end - start)} ms`}
            style={{ left: `${left}%`, width: `${width}%` }}
          />
        )
      })}
    </span>
  )
}

function toneOf({ end, failure }: Attempt): string {
  if (end === undefined) return 'pending'
  if (failure === 'aborted') return 'neutral'
  return failure ? 'bad' : 'good'
}

/** The heading of the waterfalls: the time that they span, and where a pause was cut from it. */
export function Ruler({ axis }: { axis: TimeAxis }): VNode {
  return (
    <span class="ruler">
      {formatDuration(axis.span)} in view
      {axis.cuts.map(({ place, length }) => (
        <span
          class="cut"
          title={`A pause of ${formatDuration(length)}, cut short`}
          style={{ left: `${place}%` }}
        />
      ))}
    </span>
  )
}
