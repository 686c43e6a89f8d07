import { selectRequest, watchRequest } from '@redux-courier/middleware'
import { useEffect, type ReactNode } from 'react'
import { toProblem } from '../../app/problem'
import { expireToken, getTotal } from '../../live/requests'
import { formatAmount } from '../format'
import { dispatch, useLiveSelector } from './store'

export function StatusCards(): ReactNode {
  const total = useLiveSelector((state) => state.total)
  const { error } = useLiveSelector((state) => selectRequest(state, getTotal))
  const { renewals, expiresIn } = useLiveSelector((state) => state.session)
  useEffect(
    () => dispatch(watchRequest(getTotal(), { every: 5000, onFocus: true, onReconnect: true })),
    [],
  )

  return (
    <div className="figures">
      <section className="card" aria-labelledby="live-total">
        <h2 id="live-total">Total on the server</h2>
        <p className="figure">{total ? formatAmount(total.amount) : '…'}</p>
        <p className={error ? 'problem' : 'muted'}>
          {error
            ? toProblem(error).message
            : 'Polled every 5 s, and fetched anew after each write.'}
        </p>
      </section>
      <section className="card" aria-labelledby="live-token">
        <h2 id="live-token">Token refreshes</h2>
        <div className="toolbar">
          <p className="figure">{renewals}</p>
          <button onClick={() => void dispatch(expireToken())}>Expire it now</button>
        </div>
        <p className="muted">
          A token lasts {expiresIn} s. The next 401 renews it, and is sent again.
        </p>
      </section>
    </div>
  )
}
