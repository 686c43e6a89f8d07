import type { HttpRequest } from '../http/http-request'
import { failed, type Outcome } from '../http/outcome'
import { attempt } from './attempt'
import { deadline } from './deadline'
import type { Context } from './engine'
import { exchange } from './exchange'
import type { Flight } from './flight'
import { refine } from './refine'
import { retryDelay } from './retry'

type Step = (flight: Flight, http?: HttpRequest) => Promise<Outcome>

/**
 * Builds the way of a request from its turn in the lane to its end:
 * `send` hooks, retries, `attempt` hooks, the timeout, `exchange` hooks, `fetch`.
 */
export function createPipeline(context: Context): (flight: Flight) => Promise<void> {
  const wrap = (name: 'send' | 'attempt' | 'exchange', innermost: Step): Step =>
    context.plugins.reduceRight<Step>(
      (inner, { [name]: hook }) =>
        hook ? (flight, http) => hook(flight, (next = http) => inner(flight, next), http!) : inner,
      innermost,
    )

  const exchangeOnce = wrap('exchange', exchange as Step)
  const attemptOnce = wrap('attempt', (flight) => attempt(context, flight, exchangeOnce))
  const send = wrap('send', async (flight) => {
    const { spec } = flight
    for (let count = 1; ; count++) {
      const outcome = await attemptOnce(flight)
      flight.reply = undefined
      if (outcome.ok) return spec.schema || spec.transform ? refine(spec, outcome) : outcome

      const delay = retryDelay(flight, outcome, count)
      if (delay === undefined) return outcome
      flight.report({ type: 'backoff', delay })
      await new Promise<void>((resolve) => deadline(flight, delay, resolve))
    }
  })

  return async (flight) => {
    try {
      if (!flight.ended) flight.end(await send(flight))
    } catch (error) {
      // Only a plugin or a retry policy throws here: `end` keeps the app's errors to the handle.
      flight.end(failed('setup', undefined, error))
    }
  }
}
