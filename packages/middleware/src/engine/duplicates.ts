/* Under `dedupe`, a request joins a duplicate in flight, which will give it the same result. */
import { identify } from '../actions/identify'
import { isFunction } from '../values/kinds'
import type { Flight } from './flight'
import type { PluginHooks } from './plugin'
import { readDefaultParams, type TransportSettings } from './transport'

/** These options say whether, when or how often it is sent, and do not change the result. */
const NOT_COMPARED = ['condition', 'signal', 'retry', 'run', 'key', 'concurrency']

/** Returns the function that finds a request's duplicate, or else lets later ones find the request. */
export function createDuplicateFinder(
  { options, getState }: TransportSettings,
  plugins: readonly PluginHooks[],
): (flight: Flight) => Flight | undefined {
  const joinable = new Map<string, Flight>()
  const ignored = new Set([
    ...NOT_COMPARED,
    ...plugins.flatMap((hooks) => hooks.joinsDespite ?? []),
  ])

  function identityOf({ action, spec, meta }: Flight): string | undefined {
    const compared: Record<string, unknown> = { lane: meta.key }
    for (const name in spec) {
      const value: unknown = Reflect.get(spec, name)
      // A header function may give a new value at each call, such as a trace id.
      const isIgnored = ignored.has(name) || (name === 'headers' && isFunction(value))
      if (!isIgnored && value !== undefined) compared[name] = value
    }
    try {
      if (options.params && !spec.run) compared.defaultParams = readDefaultParams(options, getState)
    } catch {
      // Its attempt will fail with the same error.
      return undefined
    }
    return identify(action, compared)
  }

  return (flight) => {
    const identity = identityOf(flight)
    if (identity === undefined) return undefined
    const duplicate = joinable.get(identity)
    if (duplicate && (duplicate.marks.skipsLane || !flight.marks.skipsLane)) return duplicate

    joinable.set(identity, flight)
    flight.onEnd(() => {
      if (joinable.get(identity) === flight) joinable.delete(identity)
    })
    return undefined
  }
}
