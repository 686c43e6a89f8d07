/* Timeouts, retries and order, built on promises. Both kinds of thunk get it as their extra argument. */
import type { Api } from '../../app/implementation'
import { ApiError, fetchJson, gotNoReply, mayPass, toFailure, type Call } from './fetch-json'

export interface Client {
  /** Retries twice. It aborts the read before it. */
  readLatest(call: Call): Promise<unknown>
  cancelRead(): void
  /** Retries twice under one key, if there was no reply. */
  writeOnce(call: Call): Promise<unknown>
  /** Waits for the earlier writes to the same path. */
  writeInTurn(call: Call): Promise<unknown>
  abortAll(): void
}

export function createClient(api: Api): Client {
  const lastWrites = new Map<string, Promise<unknown>>()
  let reading: AbortController | undefined
  let writing = new AbortController()

  async function send(call: Call, signal: AbortSignal): Promise<unknown> {
    const timeout = AbortSignal.timeout(api.timeout)
    try {
      signal.throwIfAborted()
      return await fetchJson(api, call, AbortSignal.any([signal, timeout]))
    } catch (error) {
      if (signal.aborted) throw new ApiError({ kind: 'aborted' })
      throw timeout.aborted ? new ApiError({ kind: 'timeout' }) : error
    }
  }

  async function retry(call: Call, signal: AbortSignal, when = mayPass): Promise<unknown> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await send(call, signal)
      } catch (error) {
        if (attempt > 2 || !when(toFailure(error))) throw error
        await sleep(api.backoff(attempt), signal)
      }
    }
  }

  return {
    readLatest(call) {
      reading?.abort()
      reading = new AbortController()
      return retry(call, reading.signal)
    },
    cancelRead: () => reading?.abort(),
    writeOnce: (call) => retry({ ...call, key: crypto.randomUUID() }, writing.signal, gotNoReply),
    writeInTurn(call) {
      const { signal } = writing
      const go = (): Promise<unknown> => send(call, signal)
      const write = lastWrites.get(call.path)?.then(go, go) ?? go()
      lastWrites.set(call.path, write)
      return write.finally(
        () => lastWrites.get(call.path) === write && lastWrites.delete(call.path),
      )
    },
    abortAll() {
      reading?.abort()
      writing.abort()
      writing = new AbortController()
    },
  }
}

const sleep = (delay: number, signal: AbortSignal): Promise<unknown> =>
  new Promise((resolve) => {
    const timer = setTimeout(resolve, delay)
    signal.addEventListener('abort', () => resolve(clearTimeout(timer)))
  })
