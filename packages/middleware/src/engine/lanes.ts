/*
 * A lane is a chain of the unfinished requests of one key, and exists only while it has some.
 * A request leaves its lane before its final action, so whatever that action sets off finds the
 * lane already moved on.
 */
import type { Flight } from './flight'

/** The newest request of each lane. */
export type Lanes = Map<string, Flight>

/** Adds the request to its lane until it ends. */
export function enterLane(lanes: Lanes, flight: Flight): void {
  const { key } = flight.meta
  flight.older = lanes.get(key)
  if (flight.older) flight.older.newer = flight
  lanes.set(key, flight)

  flight.onEnd(() => {
    const { older, newer } = flight
    flight.older = undefined
    flight.newer = undefined
    if (newer) newer.older = older
    else if (older) lanes.set(key, older)
    else lanes.delete(key)

    if (older) older.newer = newer
    // The turn is deferred, so that the next request reads the state after this final action.
    else if (newer) void Promise.resolve().then(newer.onTurn)
  })
}

/** A lane's requests, oldest first. It is a copy, so they may come and go while it is walked. */
export function flightsOf(newest?: Flight): Flight[] {
  const flights = []
  for (let flight = newest; flight; flight = flight.older) flights.push(flight)
  return flights.reverse()
}

/** The requests of every lane. */
export const allFlights = (lanes: Lanes): Flight[] =>
  [...lanes.values()].flatMap((newest) => flightsOf(newest))

/** Aborts the older requests of its lane, newest first. */
export function supersedeOlder(flight: Flight): void {
  // Each FAILURE runs app code, which may supersede this request in turn.
  while (flight.older) {
    flight.older.report({ type: 'superseded' })
    flight.older.abortFor('latest', 'superseded')
  }
}
