/*
 * The layers that a request passes once it may be sent, from the outside in:
 * `send` hooks, retries, `attempt` hooks, the timeout, `exchange` or `run` hooks, the network.
 */
import { refine } from '../actions/refine'
import { createUnsafeIntegerWarning } from '../checks/unsafe-integers'
import { failed, type Outcome } from '../http/outcome'
import { attempt } from './attempt'
import type { Flight } from './flight'
import { nest } from './hooks'
import type { PluginHooks } from './plugin'
import { retryDelay } from './retry'
import { sleep } from './timers'
import { createDryTransport, createTransport, type TransportSettings } from './transport'

export interface Pipeline {
  /** Takes the request to its end. */
  send(flight: Flight): Promise<void>
  askCache(flight: Flight): Promise<Outcome | undefined>
}

export function createPipeline(
  settings: TransportSettings,
  plugins: readonly PluginHooks[],
): Pipeline {
  const warnOfRounding =
    process.env.NODE_ENV === 'production' ? undefined : createUnsafeIntegerWarning()
  const transport = createTransport(settings, plugins)
  const attemptOnce = nest<void>(
    plugins.map((hooks) => hooks.attempt),
    (flight) => attempt(flight, transport),
  )

  async function attemptUntilDone(flight: Flight): Promise<Outcome> {
    const { spec } = flight
    for (let count = 1; ; count++) {
      const outcome = await attemptOnce(flight)
      flight.response = undefined
      if (outcome.ok) {
        if (!spec.run) warnOfRounding?.(flight.action.type, outcome.data)
        return spec.schema || spec.transform ? refine(spec, outcome) : outcome
      }
      const delay = flight.ended ? undefined : retryDelay(flight, outcome, count)
      if (delay === undefined) return outcome
      flight.report({ type: 'backoff', delay })
      await sleep(delay, flight.onEnd)
    }
  }

  const sendThroughHooks = nest<void>(
    plugins.map((hooks) => hooks.send),
    attemptUntilDone,
  )

  return {
    async send(flight) {
      try {
        if (!flight.ended) flight.end(await sendThroughHooks(flight))
      } catch (error) {
        // Only a plugin or a retry policy throws here: `end` keeps the app's errors to the handle.
        flight.end(failed('setup', { reason: error }))
      }
    },

    async askCache(flight) {
      const last = plugins.map((hooks) => hooks.mayAnswer?.(flight)).lastIndexOf(true)
      if (last < 0) return undefined
      // The plugins further out run too, since what they add to a request is part of its key.
      const outcome = await attempt(
        flight,
        createDryTransport(settings, plugins.slice(0, last + 1)),
      )
      return outcome.ok ? outcome : undefined
    },
  }
}
