/*
 * A lane is a chain of the unfinished requests of one key, and exists only while it has some.
 * A request leaves its lane before its final action, so any request which that action triggers
 * no longer finds it there.
 */
import type { Flight } from './flight'
import { createRequestsByKey, type RequestsByKey } from './requests-by-key'

interface Lane {
  newest?: Flight
}

export type Lanes = RequestsByKey<Lane>

export const createLanes = (): Lanes => createRequestsByKey<Lane>(() => ({}))

/** Adds the request to its lane until it ends. */
export function enterLane(lanes: Lanes, flight: Flight): void {
  const lane = lanes.add(flight)
  flight.older = lane.newest
  if (flight.older) flight.older.newer = flight
  lane.newest = flight

  flight.onEnd(() => {
    const { older, newer } = flight
    flight.older = undefined
    flight.newer = undefined
    if (newer) newer.older = older
    else lane.newest = older

    if (older) older.newer = newer
    // This is deferred, so that the next request reads the state after this final action.
    else if (newer) void Promise.resolve().then(newer.onTurn)
  })
}

/** A lane's requests, oldest first. It is a copy, so requests may start and end during a loop over it. */
export function flightsOf(lane: Lane | undefined): Flight[] {
  const flights = []
  for (let flight = lane?.newest; flight; flight = flight.older) flights.push(flight)
  return flights.reverse()
}

/** The requests of every lane. */
export const allFlights = (lanes: Lanes): Flight[] => lanes.values().flatMap(flightsOf)

/** Aborts the older requests of its lane, newest first. */
export function supersedeOlder(flight: Flight): void {
  // Each FAILURE runs app code, which may supersede this request in turn.
  while (flight.older) {
    flight.older.report({ type: 'superseded' })
    flight.older.abortFor('latest', 'superseded')
  }
}
