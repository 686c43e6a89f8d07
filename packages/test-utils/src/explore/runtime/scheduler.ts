/*
 * One scheduler over four kinds of event: the server handles a request, a response arrives, a timer
 * fires, the user takes a step. Whenever the app is idle, one of the possible events is chosen.
 *
 * The ordinary order is the one on a fast network, with a patient user: requests are handled and
 * answered in the order of sending, timers come after that, and the next step comes last.
 */
import { describeTimer, isTimeLimit, type Timer, type Timers } from '../../clock/timers'
import { GAPS } from '../gaps'
import { DEFAULT_LATENCY, type ExploredFlow } from '../options'
import { eventOf, type Effect, type Option } from '../search/decisions'
import { isAwaited, toLanding, toSentRequest, type PendingRequest } from './pending-request'
import { PendingTimers, type Situation } from './pending-timers'
import type { Recorder } from './recorder'
import type { FlowEvent } from './run'
import type { SimulatedNetwork } from './simulated-network'
import type { Steps } from './steps'
import type { User } from './user'

/** An event that is possible now. */
export interface Candidate extends Option, Partial<Omit<Effect, 'id'>> {
  event: FlowEvent
  /** Whether a `replay` value names it even when there was no other choice. */
  isAlwaysNamed?: boolean
  happen(): void | Promise<void>
}

interface Parts {
  recorder: Recorder
  timers: Timers
  user: User
  steps: Steps
  network: SimulatedNetwork
}

export class Scheduler {
  readonly #flow: ExploredFlow
  readonly #latency: number
  readonly #parts: Parts
  readonly #pendingTimers: PendingTimers
  /** For each timer, the id of the event that set it. */
  readonly #causes = new WeakMap<Timer, string | undefined>()
  #timersBeforeHarness = 0

  constructor(flow: ExploredFlow, parts: Parts) {
    this.#flow = flow
    this.#latency = flow.latency ?? DEFAULT_LATENCY
    this.#parts = parts
    this.#pendingTimers = new PendingTimers(parts.timers, parts.user, this.#latency)
    parts.timers.listeners.add((timer) => void this.#causes.set(timer, parts.recorder.eventId))
  }

  /** Timers are numbered anew from here, because cleaning up after an earlier run may set some. */
  onHarness(): void {
    this.#timersBeforeHarness = this.#parts.timers.count()
  }

  /** Takes note of what the app has done since the last event, and lists what can happen next. */
  async listCandidates(hasWork: boolean): Promise<Candidate[]> {
    const { network, recorder } = this.#parts
    await network.admit(this.#pendingTimers.newTimers())
    const requests = network.inFlight
    this.#pendingTimers.update(requests)

    const answered = requests.filter((each) => each.answer && isAwaited(each) && !each.waitsFor)
    const excluded = answered.find(({ isExcluded }) => isExcluded)
    if (excluded) return [this.#response(excluded)]

    const nextStep = this.#stateOfNextStep()
    const offer = this.#pendingTimers.offer({ hasWork, nextStep })
    if (offer.tooDeep) recorder.run.gaps.add(GAPS.polling(offer.tooDeep.origin()))
    const timers = offer.timers.map((timer) => this.#firing(timer))
    const pauses = new Set([0, this.#flow.pauses ? this.#pendingTimers.longestPause() : 0])
    const steps = nextStep === 'possible' ? [...pauses].map((pause) => this.#step(pause)) : []
    return [
      ...requests.filter(({ answer }) => !answer).map((request) => this.#handling(request)),
      ...answered.map((request) => this.#response(request)),
      ...(offer.areUrgent ? [...timers, ...steps] : [...steps, ...timers]),
    ]
  }

  /** Lets one of the candidates happen. */
  async proceed(candidates: Candidate[]): Promise<void> {
    const { recorder } = this.#parts
    const chosen = recorder.decide(candidates)
    const [ordinary] = candidates as [Candidate]
    const { event, cause, isInput, touches = [] } = chosen
    if (candidates.length > 1 || chosen.isAlwaysNamed) recorder.run.replay.push(chosen.id)
    const insteadOf = chosen === ordinary ? undefined : { id: ordinary.id, event: ordinary.event }
    recorder.beginEvent({ event, insteadOf }, { id: eventOf(chosen), cause, isInput, touches })
    await chosen.happen()
  }

  #stateOfNextStep(): Situation['nextStep'] {
    const { steps, user, network } = this.#parts
    // A timer that a step has set is either the step's sleep, or the timeout of its request.
    const mayBeTimeout = (timer: Timer): boolean =>
      isTimeLimit(timer) ||
      (timer.delay > this.#latency &&
        network.inFlight.some(({ actor }) => actor === timer.context.actor))
    if (!steps.harness || !steps.next || !user.isFree(mayBeTimeout)) return 'none'
    return steps.isNextReady() ? 'possible' : 'blocked'
  }

  #handling(request: PendingRequest): Candidate {
    const id = `h${request.id}`
    return {
      id,
      event: { kind: 'handle', request: toSentRequest(request) },
      cause: request.cause,
      touches: [resourceOf(request)],
      happen: () => {
        request.cause = id
        return this.#parts.network.handle(request)
      },
    }
  }

  #response(request: PendingRequest): Candidate {
    const { id, cause, fault, isRejected, isExcluded } = request
    const { status } = toLanding(request)
    return {
      id,
      event: { kind: 'response', request: toSentRequest(request), status, fault, isRejected },
      cause,
      touches: [resourceOf(request)],
      isAlwaysNamed: !isExcluded,
      happen: () => {
        this.#pendingTimers.advanceToResponse(request)
        this.#parts.network.deliver(request)
      },
    }
  }

  #firing(timer: Timer): Candidate {
    const { number, delay, origin } = timer
    const { network } = this.#parts
    const request = network.inFlight.find(({ timeLimit }) => timeLimit === timer)
    const ownNumber = number - this.#timersBeforeHarness
    return {
      id: ownNumber > 0 ? `t${ownNumber}` : `bt${number}`,
      event: request
        ? {
            kind: 'timer',
            name: `the ${delay} ms timeout`,
            delay,
            timeoutOf: toSentRequest(request),
          }
        : { kind: 'timer', name: describeTimer(timer), delay, origin },
      cause: this.#causes.get(timer),
      happen: () => {
        this.#pendingTimers.advanceToTimer(timer)
        network.onTimer(timer)
        timer.run()
      },
    }
  }

  #step(pause: number): Candidate {
    const { steps, recorder } = this.#parts
    const taken = recorder.run.stepsTaken
    const id = `s${taken + 1}`
    return {
      ...(pause ? { id: `${id}:late`, variantOf: id } : { id }),
      event: { kind: 'step', name: steps.next!.name, pause },
      cause: taken ? `s${taken}` : undefined,
      isInput: true,
      happen: () => {
        this.#pendingTimers.advanceToStep(pause)
        steps.takeNext()
      },
    }
  }
}

/** Requests to one path are likely to meet in the server's data. */
const resourceOf = ({ exchange }: PendingRequest): string => `server ${exchange.request.path}`
