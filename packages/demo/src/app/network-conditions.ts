import type { Api } from './implementation'

/** What the network does to one request. */
export interface Conditions {
  /** Milliseconds until the request reaches the server. */
  up?: number
  /** Milliseconds until the reply gets back. */
  down?: number
  /** With a fault, the server never sees the request. A `stall` never ends. */
  fault?: 'error' | 'drop' | 'stall'
}

/** A `fetch` over a bad network. It lives in the caller, so nobody else is affected. */
export function fetchUnder(nextConditions: () => Conditions): Api['fetch'] {
  return async (url, init) => {
    const { up = 0, down = 0, fault } = nextConditions()
    await wait(fault === 'stall' ? Infinity : up, init.signal)
    const response = fault ? undefined : await fetch(url, init)
    await wait(down, init.signal)
    if (fault === 'drop') throw new TypeError('Failed to fetch')
    return response ?? Response.json({ message: 'The server failed.' }, { status: 500 })
  }
}

function wait(delay: number, signal?: AbortSignal | null): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted()
    if (!delay) return resolve()
    const timer = delay < Infinity ? setTimeout(resolve, delay) : undefined
    signal?.addEventListener('abort', () => {
      clearTimeout(timer)
      reject(signal.reason as Error)
    })
  })
}
