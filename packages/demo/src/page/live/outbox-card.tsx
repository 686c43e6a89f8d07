import { watchOutbox } from '@redux-courier/middleware/outbox'
import { useEffect, useState, type ReactNode } from 'react'
import { dismissRefusal } from '../../live/refusals'
import { dispatch, useLiveSelector } from './store'

export function OutboxCard(): ReactNode {
  const [waiting, setWaiting] = useState(0)
  const refusals = useLiveSelector((state) => state.refusals)
  useEffect(() => dispatch(watchOutbox(setWaiting)), [])

  return (
    <section className="card" aria-labelledby="live-outbox">
      <h2 id="live-outbox">Writes in the outbox</h2>
      <p className="figure">{waiting}</p>
      <p className="muted">
        Adds and edits are kept until the server has them, through a reload too.
      </p>
      {Object.entries(refusals).map(([requestId, text]) => (
        <p key={requestId} className="problem" role="alert">
          {text} <button onClick={() => dispatch(dismissRefusal(requestId))}>Dismiss</button>
        </p>
      ))}
    </section>
  )
}
