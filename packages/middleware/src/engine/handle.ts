import type { FinalAction } from '../actions/lifecycle'
import type { RequestHandle } from '../actions/request-action'
import { RequestError } from '../actions/request-error'
import { failed } from '../http/outcome'
import { toFinalAction } from './final-action'
import type { Flight } from './flight'
import type { WatchSignal } from './signals'

interface Hold {
  result: Promise<FinalAction>
  abort(): void
}

/** One caller's hold on a request. */
export function createHandle(
  flight: Flight,
  signal: AbortSignal | undefined,
  watchSignal: WatchSignal,
): RequestHandle {
  const { result, abort } = flight.spec.concurrency === 'dedupe' ? share(flight) : own(flight)
  if (signal?.aborted) abort()
  else if (signal) flight.onEnd(watchSignal(signal, abort))

  const unwrap = (): Promise<unknown> => result.then(dataOf)
  return Object.assign(result, { requestId: flight.meta.requestId, abort, unwrap })
}

function dataOf({ error, payload }: FinalAction): unknown {
  if (error) throw new RequestError(payload)
  return payload
}

const own = (flight: Flight): Hold => ({
  result: flight.result,
  abort: () => flight.abortFor('caller'),
})

/** Aborting it ends the request only if no other caller is left. */
function share(flight: Flight): Hold {
  let hasLeft = false
  let leaveWith: (action: FinalAction) => void
  const result = new Promise<FinalAction>((resolve, reject) => {
    leaveWith = resolve
    flight.result.then(resolve, reject)
  })

  function abort(): void {
    if (hasLeft || flight.ended) return
    hasLeft = true
    flight.callers--
    if (flight.callers > 0) leaveWith(toFinalAction(flight, failed('aborted')))
    else flight.abortFor('caller')
  }
  return { result, abort }
}
