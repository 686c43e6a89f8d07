import type { Problem } from '../expense'
import type { Api } from './implementation'

/** What the network does to one request. */
export interface Conditions {
  /** Milliseconds until the request reaches the server. */
  up?: number
  /** Milliseconds until the response arrives. */
  down?: number
  /** The delay in this direction also lasts until later requests have ended, even on a slow machine. */
  overtakenOn?: 'up' | 'down'
  /** The server never sees the request, unless only its response is `lost`. A `stall` never ends. */
  fault?: 'error' | 'drop' | 'stall' | 'lost'
}

/** The body of a simulated 500. */
export const SERVER_FAILURE: Problem = { message: 'The server failed.' }

/** It looks `fetch` up at each call, so that devtools and mocks can replace it. */
export const globalFetch: Api['fetch'] = (url, init) => fetch(url, init)

/** Returns a `fetch` over a simulated network. Other callers of the global `fetch` are not affected. */
export function fetchUnder(
  nextConditions: () => Conditions,
  { send = globalFetch, isOvertaken = (): boolean => true } = {},
): Api['fetch'] {
  return async (url, init) => {
    const { up = 0, down = 0, overtakenOn, fault } = nextConditions()
    async function travel(leg: 'up' | 'down', delay: number): Promise<void> {
      await wait(delay, init.signal)
      while (leg === overtakenOn && !isOvertaken()) await wait(10, init.signal)
    }
    await travel('up', fault === 'stall' ? Infinity : up)
    const response = fault && fault !== 'lost' ? undefined : await send(url, init)
    await travel('down', down)
    if (fault === 'drop' || fault === 'lost') throw new TypeError('Failed to fetch')
    return response ?? Response.json(SERVER_FAILURE, { status: 500 })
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
