/*
 * The middleware's requests pass through `fetch` and `XMLHttpRequest` too, and have their records
 * already. A call belongs to one of their attempts if it
 *
 * - is made synchronously by the attempt's `fetch` or `run`,
 * - carries the attempt's signal, or subscribes to it right after `open`, as axios does, or
 * - is the first with the attempt's method and URL and a signal of its own, as ky makes one.
 */
import type { HttpRequest } from '../../http/http-request'
import type { RequestCapture } from '../capture/request-capture'
import { toAbsolute } from '../url-parts'
import { override } from '../watch-reader'

export interface OwnAttempt {
  signal: AbortSignal
  /** A `run` request has none. */
  http?: HttpRequest
  /** The capture of the request, if that is sensitive. */
  sensitive: RequestCapture | undefined
}

export interface OwnCalls {
  /** Attempts are tracked only while the network is recorded. */
  isEnabled: boolean
  send<Result>(attempt: OwnAttempt, send: () => Promise<Result>): Promise<Result>
  /** Runs `send` so that its calls count as recorded, as when `fetch` is built on `XMLHttpRequest`. */
  ignoring<Result>(send: () => Result): Result
  /** Whether a call has a record already. */
  claim(method: string, url: string, signal?: AbortSignal | null): boolean
  /** Is called as an `XMLHttpRequest` is opened. By the time that it is sent, `isOwn` is decided. */
  watchOpening(): { readonly isOwn: boolean }
  /** The capture of a sensitive request that may be behind a call which could not be attributed. */
  findSensitive(): RequestCapture | undefined
}

export function createOwnCalls(): OwnCalls {
  const open = new Map<AbortSignal, OwnAttempt & { isSent?: boolean }>()
  const signals = new WeakSet<AbortSignal>()
  let running: { isSent?: boolean } | undefined
  /** The `XMLHttpRequest` that the code which is running has just opened. */
  let opening: { isOwn: boolean } | undefined

  function within<Result>(attempt: typeof running, send: () => Result): Result {
    const outer = running
    running = attempt
    try {
      return send()
    } finally {
      running = outer
    }
  }

  function track(attempt: OwnAttempt & { isSent?: boolean }): () => void {
    const { signal } = attempt
    const subscribe = signal.addEventListener.bind(signal)
    const close = (): void => void open.delete(signal)
    open.set(signal, attempt)
    signals.add(signal)
    subscribe('abort', () => {
      // A `fetch` that waits may yet make its call, which must not be taken for the next attempt's.
      if (attempt.isSent || !attempt.http) close()
    })
    override(signal, 'addEventListener', (...args: Parameters<typeof subscribe>) => {
      if (opening) opening.isOwn = true
      subscribe(...args)
    })
    return close
  }

  const ownCalls: OwnCalls = {
    isEnabled: false,

    send(attempt, send) {
      if (!ownCalls.isEnabled) return send()
      opening = undefined
      const close = track(attempt)
      const result = within(open.get(attempt.signal), send)
      result.then(close, close)
      return result
    },

    ignoring: (send) => within({}, send),

    claim(method, url, signal) {
      const isSame = ({ init, url: own }: HttpRequest): boolean =>
        init.signal.aborted === signal?.aborted && init.method === method && toAbsolute(own) === url
      const findAlike = (): typeof running =>
        [...open.values()].find(({ http, isSent }) => http && !isSent && isSame(http))
      const owner =
        running ?? (signal && (signals.has(signal) ? (open.get(signal) ?? {}) : findAlike()))
      if (owner) owner.isSent = true
      return Boolean(owner)
    },

    watchOpening() {
      if (running) running.isSent = true
      const opened = (opening = { isOwn: Boolean(running) })
      void Promise.resolve().then(() => {
        if (opening === opened) opening = undefined
      })
      return opened
    },

    findSensitive: () =>
      [...open.values()].find(
        ({ sensitive, signal, http, isSent }) => sensitive && !signal.aborted && !(http && isSent),
      )?.sensitive,
  }
  return ownCalls
}
