import type { VNode } from 'preact'
import type { RequestRecord } from '../devtools'
import { formatDuration } from './duration'

const WAITS = { queued: 'Queued', backoff: 'Backoff' }

/** A request's attempts and the waits between them, in order. */
export function AttemptsTable({ record }: { record: RequestRecord }): VNode {
  const { attempts, waits, droppedAttempts = 0 } = record
  const steps = [
    ...attempts.map(({ start, end, reply, failure }, index) => ({
      name: `Attempt ${droppedAttempts + index + 1}`,
      start,
      end,
      result: [reply?.status, failure === 'http' ? undefined : failure].filter(Boolean).join(', '),
    })),
    ...waits.map(({ kind, start, end }) => ({ name: WAITS[kind], start, end, result: '' })),
  ].sort((a, b) => a.start - b.start)
  if (!steps.length) return <p class="muted">Nothing was sent.</p>

  return (
    <table>
      <thead>
        <tr>
          {['Step', 'Started at', 'Took', 'Result'].map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {steps.map(({ name, start, end, result }) => (
          <tr>
            <td>{name}</td>
            <td>{formatDuration(start)}</td>
            <td>{end === undefined ? 'pending' : formatDuration(end - start)}</td>
            <td>{result}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}
