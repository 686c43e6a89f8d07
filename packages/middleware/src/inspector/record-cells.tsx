import type { VNode } from 'preact'
import type { RequestRecord } from '../devtools'
import { formatDuration } from './duration'
import { FLAGS } from './filter'
import { ageOf, type TimeAxis } from './time-axis'
import { Waterfall } from './waterfall'

/** An action that came earlier than this, in milliseconds, is unlikely to have caused a call. */
const MAX_CAUSE_AGE = 100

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
      <span class="type" title={describeType(record)}>
        {describeType(record)}
      </span>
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

const describeType = ({ type, actionBefore }: RequestRecord): string =>
  actionBefore && -actionBefore.at < MAX_CAUSE_AGE
    ? `${type} after ${actionBefore.action.type}`
    : type

/** The page's own origin is left out. */
export const describeTarget = ({ method, url }: { method: string; url: string }): string =>
  `${method} ${url.startsWith(`${location.origin}/`) ? url.slice(location.origin.length) : url}`

const labelOf = ({ outcome, reply }: RequestRecord): string | number =>
  reply && (outcome === 'success' || outcome === 'http') ? reply.status : outcome

function toneOf({ outcome }: RequestRecord): string {
  if (outcome === 'success') return 'good'
  return outcome === 'pending' || outcome === 'aborted' ? 'neutral' : 'bad'
}
