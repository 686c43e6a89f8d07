/* Timeouts, retries and order, built on promises. Both kinds of thunk get it as their extra argument. */
import type { Api } from '../../app/implementation'
import { ApiError, fetchJson, mayPass, toFailure, type Call } from './fetch-json'

export interface Client {
  send(call: Call, signal?: AbortSignal): Promise<unknown>
  /** Retries twice. It aborts the read before it. */
  readLatest(call: Call): Promise<unknown>
  cancelRead(): void
  /** Waits for the earlier writes to the same path. */
  writeInTurn(call: Call): Promise<unknown>
}

export function createClient(api: Api): Client {
  const lastWrites = new Map<string, Promise<unknown>>()
  let reading: AbortController | undefined

  async function send(call: Call, signal?: AbortSignal): Promise<unknown> {
    const timeout = AbortSignal.timeout(api.timeout)
    try {
      return await fetchJson(api, call, signal ? AbortSignal.any([signal, timeout]) : timeout)
    } catch (error) {
      throw timeout.aborted ? new ApiError({ kind: 'timeout' }) : error
    }
  }

  async function readLatest(call: Call): Promise<unknown> {
    reading?.abort()
    const { signal } = (reading = new AbortController())
    for (let attempt = 1; !signal.aborted; attempt++) {
      try {
        return await send(call, signal)
      } catch (error) {
        if (signal.aborted) break
        if (attempt > 2 || !mayPass(toFailure(error))) throw error
        await sleep(api.backoff(attempt), signal)
      }
    }
    throw new ApiError({ kind: 'aborted' })
  }

  function writeInTurn(call: Call): Promise<unknown> {
    const go = (): Promise<unknown> => send(call)
    const write = lastWrites.get(call.path)?.then(go, go) ?? go()
    lastWrites.set(call.path, write)
    return write.finally(() => lastWrites.get(call.path) === write && lastWrites.delete(call.path))
  }

  return { send, readLatest, cancelRead: () => reading?.abort(), writeInTurn }
}

const sleep = (delay: number, signal: AbortSignal): Promise<unknown> =>
  new Promise((resolve) => {
    const timer = setTimeout(resolve, delay)
    signal.addEventListener('abort', () => resolve(clearTimeout(timer)))
  })
