import type { VNode } from 'preact'
import type { RequestRecord } from '../devtools'
import { formatDuration } from './duration'
import { ageOf, type TimeAxis } from './time-axis'
import { Waterfall } from './waterfall'

const FLAGS = ['stale', 'held', 'queued', 'joined', 'cached', 'superseded'] as const

/** The cells of one request's row. */
export function RecordCells({
  record,
  now,
  axis,
}: {
  record: RequestRecord
  now: number
  axis: TimeAxis
}): VNode {
  return (
    <>
      <span class={`outcome ${toneOf(record)}`}>{labelOf(record)}</span>
      <span class="type">{record.type}</span>
      <span class="url" title={record.url}>
        {FLAGS.filter((flag) => record[flag]).map((flag) => (
          <span class={`flag ${flag}`}>{flag}</span>
        ))}
        {describeTarget(record)}
      </span>
      <span class="time muted">{formatDuration(ageOf(record, now))}</span>
      <Waterfall record={record} now={now} axis={axis} />
    </>
  )
}

/** The page's own origin goes without saying. */
export const describeTarget = ({ method, url }: { method: string; url: string }): string =>
  `${method} ${url.startsWith(`${location.origin}/`) ? url.slice(location.origin.length) : url}`

const labelOf = ({ outcome, reply }: RequestRecord): string | number =>
  reply && (outcome === 'success' || outcome === 'http') ? reply.status : outcome

function toneOf({ outcome }: RequestRecord): string {
  if (outcome === 'success') return 'good'
  return outcome === 'pending' || outcome === 'aborted' ? 'neutral' : 'bad'
}
