import type { FinalAction } from '../actions/lifecycle'
import { SAGA_CANCELLED, type RequestHandle } from '../actions/request-action'
import { RequestError } from '../actions/request-error'
import { failed } from '../http/outcome'
import { toFinalAction } from './final-action'
import type { Flight } from './flight'
import type { WatchSignal } from './signals'

interface Subscription {
  result: Promise<FinalAction>
  abort(cause?: unknown): void
}

const whoAborted = (cause: unknown): 'saga' | 'caller' =>
  cause === SAGA_CANCELLED ? 'saga' : 'caller'

/** Makes the handle that `dispatch` returns to one caller. */
export function createHandle(
  flight: Flight,
  signal: AbortSignal | undefined,
  watchSignal: WatchSignal,
): RequestHandle {
  const { result, abort } =
    flight.spec.concurrency === 'dedupe' ? subscribeShared(flight) : subscribeAlone(flight)
  if (signal?.aborted) abort()
  else if (signal) flight.onEnd(watchSignal(signal, abort))

  const unwrap = (): Promise<unknown> => result.then(dataOf)
  return Object.assign(result, { requestId: flight.meta.requestId, abort, unwrap })
}

function dataOf({ error, payload }: FinalAction): unknown {
  if (error) throw new RequestError(payload)
  return payload
}

const subscribeAlone = (flight: Flight): Subscription => ({
  result: flight.result,
  abort: (cause) => flight.abortFor(whoAborted(cause)),
})

/** Aborting it ends the request only if no other caller is left. */
function subscribeShared(flight: Flight): Subscription {
  let isAborted = false
  let resolveEarly: (action: FinalAction) => void
  const result = new Promise<FinalAction>((resolve, reject) => {
    resolveEarly = resolve
    flight.result.then(resolve, reject)
  })

  function abort(cause?: unknown): void {
    if (isAborted || flight.ended) return
    isAborted = true
    flight.callers--
    if (flight.callers > 0) resolveEarly(toFinalAction(flight, failed('aborted')))
    else flight.abortFor(whoAborted(cause))
  }
  return { result, abort }
}
