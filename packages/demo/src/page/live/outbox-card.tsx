import type { FinalAction } from '@redux-courier/middleware'
import { resumeOutbox, watchOutbox } from '@redux-courier/middleware/outbox'
import { useEffect, useState, type ReactNode } from 'react'
import { toProblem } from '../../app/problem'
import type { ExpenseDraft } from '../../expense'
import { dispatch } from './store'

/** Starts the stored writes, and counts them. No form waits for these, so a refusal shows here. */
export function OutboxCard(): ReactNode {
  const [waiting, setWaiting] = useState(0)
  const [refusals, setRefusals] = useState<Record<string, string>>({})
  useEffect(() => dispatch(watchOutbox(setWaiting)), [])

  useEffect(() => {
    function report({ error, payload, meta }: FinalAction): void {
      if (!error || payload.kind === 'aborted') return
      const { message, fields } = toProblem(payload)
      const why = fields ? Object.values(fields).join(' ') : message
      // Both of the outbox's requests take a draft.
      const text = `“${(meta.arg as ExpenseDraft).name}” was not saved. ${why}`
      setRefusals((others) => ({ ...others, [meta.requestId]: text }))
    }
    void dispatch(resumeOutbox()).then((handles) => {
      for (const handle of handles) void handle.then(report)
    })
  }, [])

  return (
    <section className="card" aria-labelledby="live-outbox">
      <h2 id="live-outbox">Writes in the outbox</h2>
      <p className="figure">{waiting}</p>
      <p className="muted">
        Adds and edits are kept until the server has them, through a reload too.
      </p>
      {Object.entries(refusals).map(([requestId, text]) => (
        <p key={requestId} className="problem" role="alert">
          {text}
        </p>
      ))}
    </section>
  )
}
