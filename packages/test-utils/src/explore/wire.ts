/* The requests of a run that are in flight, and what can become of each next. */
import { isTimeLimit, type Timer, type Timers } from '../clock/timers'
import type { Exchange } from '../network/exchange'
import { askNock } from '../network/existing-mocks'
import type { Network } from '../network/network'
import { currentContext } from '../context/async-context'
import { isGarbageCollection } from '../adapters/library-timers'
import { DEFAULT_LATENCY, faultsOf, type Fault, type Flow, type Landing } from './options'
import type { Choose } from './run'
import { handle, inject, isAwaited, toLanding, type Trip } from './trip'

export interface Wire {
  readonly landings: Landing[]
  /** Holds each request of this network from now on. */
  listen(network: Network): void
  /** Requests from now on are not those of `setup`. */
  endSetup(): void
  hasNews(): boolean
  /** Says so if the run is waiting for `respond`. */
  explainWait(): string
  /** Takes in the new requests, each with a fault or without. `newTimers` were set with them. */
  admit(choose: Choose, newTimers: Timer[]): Promise<Trip[]>
  /** How many requests it has taken in. */
  count(): number
  inFlight(): Trip[]
  handle(trip: Trip): Promise<void>
  land(trip: Trip): void
  /** Lets go the replies that waited for this timer. */
  onTimer(timer: Timer): void
}

export function createWire(flow: Flow<unknown>, timers: Timers): Wire {
  const { respond, overtake, maxFaults = Infinity, latency = DEFAULT_LATENCY } = flow
  const faults = faultsOf(flow)
  const landings: Landing[] = []
  const fresh: Trip[] = []
  let trips: Trip[] = []
  let sent = 0
  let sentInSetup = 0
  let admittedCount = 0
  let isInSetup = true
  let injected = 0
  let atServer: Trip | undefined

  function hold(exchange: Exchange, network: Network): void {
    const { actor, timeLimit } = currentContext()
    const number = ++sent
    if (isInSetup) sentInSetup++
    const askMocks = (): ReturnType<NonNullable<Trip['askMocks']>> =>
      network.hasMockFor(exchange)
        ? askNock(network, exchange).then((answer) => answer ?? 'broken')
        : undefined
    fresh.push({
      id: isInSetup ? `b${number}` : `${number - sentInSetup}`,
      number,
      name: exchange.name,
      exchange,
      release: exchange.hold(),
      actor,
      // Code that runs on after a request of our middleware still has that one's limit in its context.
      timeLimit: [...trips, ...fresh].some(
        (other) => other.exchange.stage !== 'done' && other.timeLimit === timeLimit,
      )
        ? undefined
        : timeLimit,
      askMocks: isInSetup ? askMocks : undefined,
    })
  }

  /** The timers that may be the app's time limit for this request, and would not race with it. */
  function timeLimitsOf({ timeLimit }: Trip, newTimers: Timer[]): Timer[] {
    if (timeLimit && timers.pending.has(timeLimit)) return [timeLimit]
    const isLate = (timer: Timer): boolean =>
      !isTimeLimit(timer) && !isGarbageCollection(timer) && timer.left() > latency
    return (newTimers.some(isLate) ? newTimers : [...timers.pending]).filter(isLate)
  }

  function chooseFault(trip: Trip, choose: Choose, newTimers: Timer[]): void {
    const limits = faults.includes('timeout') ? timeLimitsOf(trip, newTimers) : []
    const possible = faults.filter((fault) => fault !== 'timeout' || limits.length)
    if (!possible.length || injected >= maxFaults) return
    const { id } = choose([
      { id: `${trip.id}:` },
      ...possible.map((fault) => ({ id: `${trip.id}:${fault}`, isFault: true })),
    ])
    inject(trip, (id.split(':')[1] || undefined) as Fault | undefined)
    if (trip.fault) injected++
    if (trip.fault === 'timeout') trip.outwaits = limits
  }

  async function serve(trip: Trip): Promise<void> {
    atServer = trip
    await handle(trip, respond)
    atServer = undefined
  }

  /** A request that the app has given up still reaches the server, but its reply is not awaited. */
  function dropAborted(): void {
    const isOver = (trip: Trip): boolean => !isAwaited(trip) && Boolean(trip.answer)
    for (const trip of trips.filter(isOver)) {
      if (trip.fault === 'timeout' && !trip.outwaits) landings.push(toLanding(trip))
    }
    trips = trips.filter((trip) => !isOver(trip))
    for (const trip of trips) {
      if (!trip.outwaits?.some((timer) => timers.pending.has(timer))) trip.outwaits = undefined
    }
  }

  return {
    landings,
    listen: (network) => void (network.onUncaught = (exchange) => hold(exchange, network)),
    endSetup: () => void (isInSetup = false),
    hasNews: () => fresh.length > 0,
    explainWait: () => (atServer ? `respond has not finished its reply to ${atServer.name}.` : ''),

    async admit(choose, newTimers) {
      dropAborted()
      // One that was aborted in the moment that sent it has never left.
      const admitted = fresh.splice(0).filter(isAwaited)
      admittedCount += admitted.length
      for (const trip of admitted) {
        trips.push(trip)
        chooseFault(trip, choose, newTimers)
        if (!trip.answer && !overtake) await serve(trip)
      }
      return admitted
    },

    count: () => admittedCount,
    inFlight: () => trips,
    handle: serve,
    land(trip) {
      trips = trips.filter((each) => each !== trip)
      landings.push(toLanding(trip))
      trip.release(trip.answer!)
    },
    onTimer(timer) {
      for (const trip of trips) if (trip.outwaits?.includes(timer)) trip.outwaits = undefined
    },
  }
}
