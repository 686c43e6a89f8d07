import { useRequest, useSend } from '@redux-courier/middleware/react'
import type { ReactNode } from 'react'
import { toProblem } from '../../app/problem'
import { expireToken, getTotal } from '../../live/requests'
import { formatAmount } from '../format'
import { Notice } from './notice'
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
  const { data, error, refetch } = useRequest(getTotal(), { every: 5000, onFocus: true })
  return (
    <section className="card" aria-labelledby="live-total">
      <h2 id="live-total" tabIndex={-1}>
        Total on the server
      </h2>
      <p className="figure">{data === undefined ? '…' : formatAmount(data)}</p>
      {error ? (
        <Notice subject="the total" actions={{ Retry: refetch }}>
          The total could not be updated. {toProblem(error).message}
        </Notice>
      ) : (
        <p className="muted">It is polled every 5 s, and refetched after each write.</p>
      )}
    </section>
  )
}

function Token(): ReactNode {
  const { refreshes, expiresIn } = useLiveSelector((state) => state.session)
  const [expire, { error }] = useSend(expireToken)
  return (
    <section className="card" aria-labelledby="live-token">
      <h2 id="live-token">Token refreshes</h2>
      <div className="toolbar">
        <p className="figure">{refreshes}</p>
        <button onClick={() => void expire()}>Expire it now</button>
      </div>
      <p className="muted">A token lasts {expiresIn} s. The next 401 refreshes it.</p>
      {error && (
        <p className="problem" role="alert">
          The token was not expired. {toProblem(error).message}
        </p>
      )}
    </section>
  )
}
