import type { VNode } from 'preact'
import type { RequestRecord } from '../devtools'

export const ageOf = ({ duration, startedAt }: RequestRecord, now: number): number =>
  duration ?? Math.max(0, now - startedAt)

/** A request's waits and attempts, from its own start. `scale` is the milliseconds of the full width. */
export function Waterfall({
  record,
  now,
  scale,
}: {
  record: RequestRecord
  now: number
  scale: number
}): VNode {
  const age = ageOf(record, now)
  const segments = [
    ...record.waits.map(({ kind, start, end }) => ({ name: kind, tone: kind, start, end })),
    ...record.attempts.map(({ start, end, failure }, index) => ({
      name: `attempt ${index + 1}`,
      tone:
        end === undefined
          ? 'pending'
          : failure === 'aborted'
            ? 'neutral'
            : failure
              ? 'bad'
              : 'good',
      start,
      end,
    })),
  ]
  return (
    <span class="waterfall">
      {segments.map(({ name, tone, start, end = age }) => (
        <span
          class={tone}
          title={`${name}: ${Math.round(end - start)} ms`}
          style={{
            left: `${(start / scale) * 100}%`,
            width: `${(Math.max(0, end - start) / scale) * 100}%`,
          }}
        />
      ))}
    </span>
  )
}
