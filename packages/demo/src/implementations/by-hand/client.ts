/* Timeouts, retries and ordering, built on promises. Both kinds of thunk get it as their extra argument. */
import type { Api } from '../../app/implementation'
import { ApiError, fetchJson, gotNoResponse, isTransient, toFailure, type Call } from './fetch-json'

export interface Client {
  /** Aborts the previous read, and retries twice. */
  readLatest(call: Call): Promise<unknown>
  cancelRead(): void
  /** Retries twice, if there was no response. */
  writeWithRetry(call: Call): Promise<unknown>
  /** Waits for the earlier writes to the same path. */
  writeInOrder(call: Call): Promise<unknown>
  abortAll(): void
}

export function createClient(api: Api): Client {
  const lastWrites = new Map<string, Promise<unknown>>()
  let reading: AbortController | undefined
  let writing = new AbortController()

  // @scenario timeout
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

  async function retry(call: Call, signal: AbortSignal, when = isTransient): Promise<unknown> {
    // @scenario flaky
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
    // @scenario out-of-order cancel
    readLatest(call) {
      reading?.abort()
      reading = new AbortController()
      return retry(call, reading.signal)
    },
    // @scenario cancel
    cancelRead: () => reading?.abort(),
    // @scenario lost-reply
    writeWithRetry: (call) => retry(call, writing.signal, gotNoResponse),
    // @scenario overlapping-edits
    writeInOrder(call) {
      const { signal } = writing
      const go = (): Promise<unknown> => send(call, signal)
      const write = lastWrites.get(call.path)?.then(go, go) ?? go()
      lastWrites.set(call.path, write)
      return write.finally(
        () => lastWrites.get(call.path) === write && lastWrites.delete(call.path),
      )
    },
    // @scenario sign-out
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
