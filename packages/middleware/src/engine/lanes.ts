/*
 * A lane holds the unfinished requests of one key, oldest first, and exists only while it has some.
 * A request leaves its lane before its final action, so whatever that action sets off finds the
 * lane already moved on.
 */
import type { Flight } from './flight'

export interface Lane extends Set<Flight> {
  first?: Flight
  /** Stays one step behind `first`: a new iterator would walk past every deleted entry again. */
  rest?: Iterator<Flight, undefined>
}

export type Lanes = Map<string, Lane>

/** Adds the request to its lane until it ends. */
export function enterLane(lanes: Lanes, flight: Flight): Lane {
  const { key } = flight.meta
  const lane: Lane = lanes.get(key) ?? new Set()
  lanes.set(key, lane.add(flight))
  lane.rest ??= lane.values()
  lane.first ??= lane.rest.next().value

  flight.onEnd(() => {
    lane.delete(flight)
    if (lane.first !== flight) return
    lane.first = lane.rest!.next().value
    // The turn is deferred, so that the next request reads the state after this final action.
    if (lane.first) void Promise.resolve().then(lane.first.onTurn)
    else lanes.delete(key)
  })
  return lane
}
