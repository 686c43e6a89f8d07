/*
 * Under `dedupe`, a request joins a duplicate in flight, which will give it the same result.
 *
 * Most requests are alone in their lane, and never need their identity. So the first one is
 * identified only when a second arrives, provided that its values cannot have changed by then.
 */
import { identify } from '../actions/identify'
import { isFunction, isObject, isPlainObject } from '../values/kinds'
import type { Flight } from './flight'
import type { PluginHooks } from './plugin'
import { createRequestsByKey } from './requests-by-key'
import { readDefaultParams, type TransportSettings } from './transport'

/** These options say whether, when or how often it is sent, and do not change the result. */
const NOT_COMPARED = ['condition', 'signal', 'retry', 'run', 'key', 'concurrency']

type Options = Record<string, unknown>

interface Lane {
  byIdentity?: Map<string, Flight>
  unidentified?: { flight: Flight; options: Options }
}

/** Returns the function that finds a request's duplicate, or else lets later ones find the request. */
export function createDuplicateFinder(
  settings: TransportSettings,
  plugins: readonly PluginHooks[],
): (flight: Flight) => Flight | undefined {
  const lanes = createRequestsByKey<Lane>(() => ({}))
  const ignored = new Set([
    ...NOT_COMPARED,
    ...plugins.flatMap((hooks) => hooks.joinsDespite ?? []),
  ])

  function optionsToCompare({ spec }: Flight): Options | undefined {
    const options: Options = {}
    for (const name in spec) {
      const value: unknown = Reflect.get(spec, name)
      // A header function may give a new value at each call, such as a trace id.
      const isIgnored = ignored.has(name) || (name === 'headers' && isFunction(value))
      if (!isIgnored && value !== undefined) options[name] = value
    }
    try {
      if (!spec.run) options.defaultParams = readDefaultParams(settings.options, settings.getState)
    } catch {
      // Its attempt will fail with the same error.
      return undefined
    }
    return options
  }

  function register(lane: Lane, flight: Flight, identity: string | undefined): void {
    if (identity === undefined) return
    const byIdentity = (lane.byIdentity ??= new Map())
    byIdentity.set(identity, flight)
    flight.onEnd(() => byIdentity.get(identity) === flight && byIdentity.delete(identity))
  }

  return (flight) => {
    const options = optionsToCompare(flight)
    if (!options) return undefined
    const lane = lanes.get(flight.meta.key)
    if (
      !lane &&
      !isObject(flight.action.payload) &&
      isFlat(flight.meta) &&
      copyFlatFields(options)
    ) {
      lanes.add(flight).unidentified = { flight, options }
      return undefined
    }

    if (lane?.unidentified) {
      const first = lane.unidentified
      lane.unidentified = undefined
      register(lane, first.flight, identify(first.flight.action, first.options))
    }
    const identity = identify(flight.action, options)
    const duplicate = identity === undefined ? undefined : lane?.byIdentity?.get(identity)
    if (duplicate && (duplicate.marks.skipsLane || !flight.marks.skipsLane)) return duplicate
    register(lanes.add(flight), flight, identity)
    return undefined
  }
}

const isFlat = (fields: object): boolean => !Object.values(fields).some(isObject)

/** Replaces each object among the options by a copy. Returns false if one is too deep for that. */
function copyFlatFields(options: Options): boolean {
  for (const name in options) {
    const value = options[name]
    if (!isObject(value)) continue
    if (!isPlainObject(value) || !isFlat(value)) return false
    options[name] = { ...value }
  }
  return true
}
