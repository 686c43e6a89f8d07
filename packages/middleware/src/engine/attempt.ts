import { failed, type Outcome } from '../http/outcome'
import { withRole } from '../values/roles'
import type { Flight } from './flight'
import { startTimer } from './timers'

const DEFAULT_TIMEOUT = 30_000

/**
 * Does `work` within the timeout. It resolves as soon as the time is up or the request ends, even
 * if a header function, a custom `fetch` or `run` ignores the signal.
 */
export function attempt(
  flight: Flight,
  work: (flight: Flight, signal: AbortSignal) => Promise<Outcome>,
): Promise<Outcome> {
  if (flight.ended) return Promise.resolve(failed('aborted'))
  const timeout = flight.spec.timeout ?? DEFAULT_TIMEOUT
  const controller = new AbortController()

  return new Promise((resolve) => {
    const onTimeout = withRole('timeout', () => interrupt('timeout'))
    let timer = startTimer(onTimeout, timeout)
    const stopWatching = flight.onEnd(() => interrupt('aborted'))
    const own = { restart }
    flight.timeout = own

    function restart(): void {
      clearTimeout(timer)
      timer = startTimer(onTimeout, timeout)
    }
    function interrupt(kind: 'aborted' | 'timeout'): void {
      finish(failed(kind, { reply: flight.response }))
      controller.abort()
    }
    function finish(outcome: Outcome): void {
      if (flight.timeout === own) flight.timeout = undefined
      clearTimeout(timer)
      stopWatching()
      resolve(outcome)
    }
    const failSetup = (error: unknown): void => finish(failed('setup', { reason: error }))

    try {
      work(flight, controller.signal).then(finish, failSetup)
    } catch (error) {
      failSetup(error)
    }
  })
}
