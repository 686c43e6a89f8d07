/*
 * One scheduler over four kinds of event: the server handles a request, a reply lands, a timer
 * fires, the user takes a step. Whenever the app is at rest, one of those that are possible is chosen.
 *
 * The ordinary order is the one on a fast network, with a patient user: requests are handled and
 * answered in the order of sending, timers come after that, and the next step comes last.
 */
import { describeTimer, isTimeLimit, type Timer, type Timers } from '../clock/timers'
import { createAlarms } from './alarms'
import { GAPS } from './gaps'
import { DEFAULT_LATENCY, type Script } from './options'
import type { Choose, Happening, Moment, Option, Run } from './run'
import { isAwaited, toLanding, type Trip } from './trip'
import type { User } from './user'
import type { Wire } from './wire'

export interface Event extends Option {
  happening: Happening
  happen(): void | Promise<void>
}

export interface Scheduler {
  /** Takes in what the app has done since the last event, and lists what can happen next. */
  listEvents(app: { hasWork: boolean; isSetUp: boolean }): Promise<Event[]>
  /** Lets one of them happen. */
  proceed(events: Event[]): Promise<void>
  hasStepsLeft(): boolean
  /** Timers count anew from here, for clearing up after an earlier run may have set some. */
  onHarness(): void
}

interface Parts {
  run: Run
  timers: Timers
  user: User
  wire: Wire
  harness(): unknown
}

export function createScheduler(
  flow: Script,
  choose: Choose,
  { run, timers, user, wire, harness }: Parts,
): Scheduler {
  const { latency = DEFAULT_LATENCY } = flow
  const alarms = createAlarms(timers, user, latency)
  const steps = Object.entries(flow.steps ?? {})
  let stepsTaken = 0
  let earlyTimers = 0

  function decide<Given extends Option>(options: readonly Given[]): Given {
    if (options.length === 1) return options[0]!
    // The record outlives the run, so it keeps nothing that leads to the store.
    const plain = options.map(({ id, isFault }) => ({ id, isFault }))
    const chosen = choose(plain)
    run.decisions.push({ options: plain, chosen })
    if (chosen.isFault) run.replay.push(chosen.id)
    return options.find(({ id }) => id === chosen.id)!
  }

  const sentOf = ({ name, number }: Trip): Moment['sends'][number] => ({ name, number })

  const handling = (trip: Trip): Event => ({
    id: `h${trip.id}`,
    happening: { kind: 'handle', request: sentOf(trip) },
    happen: () => wire.handle(trip),
  })

  const landing = (trip: Trip): Event => ({
    id: trip.id,
    happening: {
      kind: 'land',
      request: sentOf(trip),
      status: toLanding(trip).status,
      fault: trip.fault,
    },
    happen() {
      alarms.advanceTo(trip)
      wire.land(trip)
    },
  })

  const firing = (timer: Timer): Event => ({
    id: timer.number > earlyTimers ? `t${timer.number - earlyTimers}` : `bt${timer.number}`,
    happening: describeFiring(timer),
    happen() {
      alarms.advanceTo(timer)
      wire.onTimer(timer)
      timer.run()
    },
  })

  function describeFiring(timer: Timer): Happening {
    const trip = wire.inFlight().find(({ timeLimit }) => timeLimit === timer)
    const { delay } = timer
    if (!trip) return { kind: 'timer', name: describeTimer(timer), delay }
    return { kind: 'timer', name: `the ${delay} ms timeout`, delay, limitOf: sentOf(trip) }
  }

  const stepping = ([name, step]: (typeof steps)[number], pause = 0): Event => ({
    id: `s${stepsTaken + 1}${pause ? ':late' : ''}`,
    happening: { kind: 'step', name, pause },
    happen() {
      stepsTaken++
      timers.skip(pause)
      alarms.advanceTo(undefined)
      user.act(`The step "${name}"`, () => step(harness()))
    },
  })

  /** Whether a timer that a step led to may be its request's time limit, and not the step asleep. */
  const mayBeTimeLimit = (timer: Timer, trips: Trip[]): boolean =>
    isTimeLimit(timer) ||
    (timer.delay > latency && trips.some(({ actor }) => actor === timer.context.actor))

  return {
    async listEvents({ hasWork, isSetUp }) {
      const admitted = await wire.admit(decide, alarms.news())
      run.moments
        .at(-1)!
        .sends.push(...admitted.map((trip) => ({ ...sentOf(trip), fault: trip.fault })))
      const trips = wire.inFlight()
      alarms.update(trips)

      const nextSteps =
        isSetUp && user.isFree((timer) => mayBeTimeLimit(timer, trips))
          ? steps.slice(stepsTaken, stepsTaken + 1)
          : []
      const offer = alarms.offer({ hasWork, canStep: nextSteps.length > 0 })
      if (offer.isCutShort) run.gaps.add(GAPS.polling)
      const pauses = new Set([0, flow.pauses ? alarms.longestPause() : 0])
      const timerEvents = offer.timers.map(firing)
      const stepEvents = nextSteps.flatMap((step) =>
        [...pauses].map((each) => stepping(step, each)),
      )
      return [
        ...trips.filter(({ answer }) => !answer).map(handling),
        ...trips.filter((trip) => trip.answer && isAwaited(trip) && !trip.outwaits).map(landing),
        ...(offer.areUrgent ? [...timerEvents, ...stepEvents] : [...stepEvents, ...timerEvents]),
      ]
    },

    async proceed(events) {
      const event = decide(events)
      const { happening } = event
      if (events.length > 1 || happening.kind === 'land') run.replay.push(event.id)
      const insteadOf = event === events[0] ? undefined : events[0]!.happening
      run.moments.push({ happening, insteadOf, sends: [], changesState: false })
      await event.happen()
    },

    onHarness: () => void (earlyTimers = timers.count()),
    hasStepsLeft: () => stepsTaken < steps.length,
  }
}
