import { useRequest, useSend } from '@redux-courier/middleware/react'
import type { ReactNode } from 'react'
import { toProblem } from '../../app/problem'
import { expireToken, getTotal } from '../../live/requests'
import { formatAmount } from '../format'
import { OutboxCard } from './outbox-card'
import { useLiveSelector } from './store'

export function StatusCards(): ReactNode {
  return (
    <div className="figures">
      <Total />
      <OutboxCard />
      <Token />
    </div>
  )
}

function Total(): ReactNode {
  const { data, error } = useRequest(getTotal(), { every: 5000, onFocus: true, onReconnect: true })
  return (
    <section className="card" aria-labelledby="live-total">
      <h2 id="live-total">Total on the server</h2>
      <p className="figure">{data === undefined ? '…' : formatAmount(data)}</p>
      <p className={error ? 'problem' : 'muted'}>
        {error ? toProblem(error).message : 'Polled every 5 s, and fetched anew after each write.'}
      </p>
    </section>
  )
}

function Token(): ReactNode {
  const { renewals, expiresIn } = useLiveSelector((state) => state.session)
  const [expire] = useSend(expireToken)
  return (
    <section className="card" aria-labelledby="live-token">
      <h2 id="live-token">Token refreshes</h2>
      <div className="toolbar">
        <p className="figure">{renewals}</p>
        <button onClick={() => void expire()}>Expire it now</button>
      </div>
      <p className="muted">
        A token lasts {expiresIn} s. The next 401 renews it, and is sent again.
      </p>
    </section>
  )
}
