import type { Api } from '../../app/implementation'
import { fetchUnder } from '../../app/network-conditions'
import { drawConditions, getNetwork, subscribeToNetwork } from './settings'

/** It is aborted while the offline switch is on, which also breaks open requests and streams. */
let connection = new AbortController()

function followOfflineSwitch(): void {
  if (getNetwork().isOffline) connection.abort(new TypeError('Failed to fetch'))
  else if (connection.signal.aborted) connection = new AbortController()
}
followOfflineSwitch()
subscribeToNetwork(followOfflineSwitch)

const slowFetch = fetchUnder(() => {
  const { delay, fault } = drawConditions()
  return { down: delay, fault }
})

/** A `fetch` over this tab's simulated network. */
export const tabFetch: Api['fetch'] = (url, init) => {
  const signals = init.signal ? [init.signal, connection.signal] : [connection.signal]
  return slowFetch(url, { ...init, signal: AbortSignal.any(signals) })
}
