import type { FinalAction } from '../actions/lifecycle'
import type { RequestHandle } from '../actions/request-action'
import { RequestError } from '../actions/request-error'
import { failed } from '../http/outcome'
import { toFinalAction } from './final-action'
import type { Flight } from './flight'
import type { WatchSignal } from './signals'

/** One caller's hold on a request. Aborting it ends the request only if no other caller is left. */
export function createHandle(
  flight: Flight,
  signal: AbortSignal | undefined,
  watchSignal: WatchSignal,
): RequestHandle {
  let detach: ((action: FinalAction) => void) | undefined
  const result = new Promise<FinalAction>((resolve, reject) => {
    flight.result.then((detach = resolve), reject)
  })

  function abort(): void {
    if (!detach || flight.ended) return
    if (--flight.callers) detach(toFinalAction(flight, failed('aborted')))
    else flight.abort()
    detach = undefined
  }

  async function unwrap(): Promise<unknown> {
    const { error, payload } = await result
    if (error) throw new RequestError(payload)
    return payload
  }

  if (signal?.aborted) abort()
  else if (signal) flight.onEnd(watchSignal(signal, abort))
  return Object.assign(result, { requestId: flight.meta.requestId, abort, unwrap })
}
