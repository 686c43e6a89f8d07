import { useRef, type ReactNode } from 'react'
import type { TrackedWrite, Write } from '../app/write'
import { formatAmount, formatDay } from './format'

interface Props {
  writes: readonly TrackedWrite[]
  /** What a pending write says. The default is "Saving…". */
  pendingText?: string
  onRetry(write: Write): void
  onDismiss(write: Write): void
}

/** Shows each write with its own status. A failed one keeps its values until the user acts. */
export function WriteList({
  writes,
  pendingText = 'Saving…',
  onRetry,
  onDismiss,
}: Props): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null)

  function act(handler: (write: Write) => void, write: Write): void {
    // The button is about to be removed, and the keyboard's focus must not be lost with it.
    heading.current?.focus()
    handler(write)
  }

  return (
    <section className="card writes" aria-labelledby="writes">
      <h2 id="writes" tabIndex={-1} ref={heading}>
        Your changes
      </h2>
      {!writes.length && <p className="muted">Each add, edit and delete shows its status here.</p>}
      <ul aria-live="polite">
        {writes.map((tracked) => {
          const { write, status } = tracked
          const dismiss = tracked.isStored ? 'Discard' : 'Dismiss'
          return (
            <li key={write.key} className={status}>
              <div className="toolbar">
                <span className="title">{describeWrite(write)}</span>
                {status === 'pending' && <span className="badge neutral">{pendingText}</span>}
                {status === 'saved' && <span className="badge good">Saved</span>}
                {status === 'failed' && (
                  <span className="badge bad">
                    {tracked.mayBeSaved ? 'Not confirmed' : 'Not saved'}
                  </span>
                )}
              </div>
              <p className="muted">{describeValues(write)}</p>
              {status === 'failed' && (
                <>
                  <p className="problem" role="alert">
                    {explainFailure(tracked)}
                  </p>
                  <div className="buttons">
                    <button
                      aria-label={`Retry: ${describeWrite(write)}`}
                      onClick={() => act(onRetry, write)}
                    >
                      Retry
                    </button>
                    <button
                      className="quiet"
                      aria-label={`${dismiss}: ${describeWrite(write)}`}
                      onClick={() => act(onDismiss, write)}
                    >
                      {dismiss}
                    </button>
                  </div>
                </>
              )}
            </li>
          )
        })}
      </ul>
    </section>
  )
}

export function describeWrite(write: Write): string {
  if (write.kind === 'add') return `Add “${write.fields.name}”`
  return `${write.kind === 'edit' ? 'Edit' : 'Delete'} “${write.name}”`
}

function describeValues(write: Write): string {
  if (write.kind === 'delete') return ''
  const { name, amount, category, spentOn } = write.fields
  const values = [
    amount !== undefined && formatAmount(amount),
    category,
    spentOn && formatDay(spentOn),
  ]
  if (write.kind === 'add') return values.join(' · ')
  return `To ${[name && `“${name}”`, ...values].filter(Boolean).join(' · ')}`
}

function explainFailure({ problem, mayBeSaved }: TrackedWrite): string {
  const reason = problem?.fields ? Object.values(problem.fields).join(' ') : problem?.message
  return mayBeSaved
    ? `${reason} It may have been saved, and Retry will not apply it twice.`
    : `${reason}`
}
