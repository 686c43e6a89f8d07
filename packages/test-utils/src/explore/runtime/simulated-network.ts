/* The requests of a run that are in flight, and the faults that strike them. */
import { isTimeLimit, type Timer } from '../../clock/timers'
import { currentContext } from '../../context/async-context'
import { toAnswer, type Answer } from '../../network/answer'
import type { Exchange } from '../../network/exchange'
import type { Network } from '../../network/network'
import { DEFAULT_LATENCY, faultsOf, type Flow, type Landing } from '../options'
import { isGarbageCollection } from './library-timers'
import { injectFault, isAwaited, toLanding, toSentRequest } from './pending-request'
import type { PendingRequest } from './pending-request'
import type { Recorder } from './recorder'
import type { Sandbox } from './sandbox'
import { Server } from './server'
import { labelled } from './stray-errors'

export class SimulatedNetwork {
  readonly landings: Landing[] = []
  inFlight: PendingRequest[] = []

  readonly #flow: Flow<unknown>
  readonly #sandbox: Sandbox
  readonly #recorder: Recorder
  #server: Server | undefined
  /** The requests that were sent since the last `admit`. */
  readonly #fresh: PendingRequest[] = []
  #sent = 0
  #sentInSetup = 0
  #isInSetup = true
  #faults = 0
  #atServer: Exchange | undefined

  constructor(flow: Flow<unknown>, sandbox: Sandbox, recorder: Recorder) {
    this.#flow = flow
    this.#sandbox = sandbox
    this.#recorder = recorder
  }

  get hasNewRequests(): boolean {
    return this.#fresh.length > 0
  }

  /** Holds each request of this network from now on. */
  connect(network: Network): void {
    this.#server = new Server(this.#flow, network, this.#sandbox.virtualTime)
    network.onUncaught = (exchange) => {
      const { answering } = currentContext()
      if (!answering) return this.#hold(exchange)
      // It is part of a call through `asRequest`, which is ordered as a whole.
      answering.hasSentRequest = true
      const release = exchange.hold()
      exchange.arrived
        .then(async () => release((await this.#ask(exchange, false)).answer))
        .catch(this.#sandbox.host.fail)
    }
  }

  /** Requests from now on are not those of `setup`. */
  endSetup(): void {
    this.#isInSetup = false
  }

  /** Says so if the run is waiting for the server. */
  explainWait(): string {
    if (!this.#atServer) return ''
    const { name, invoke } = this.#atServer
    if (invoke) return `The function behind ${name} has not settled.`
    return `${this.#flow.respond ? 'respond' : 'A mock'} has not finished its response to ${name}.`
  }

  /** Puts the new requests in flight, each with a fault or without. `newTimers` were set with them. */
  async admit(newTimers: Timer[]): Promise<void> {
    this.#dropAborted()
    const { run, entry } = this.#recorder
    // A request that was aborted during the event that sent it has never left.
    for (const request of this.#fresh.splice(0).filter(isAwaited)) {
      this.inFlight.push(request)
      request.isExcluded = !this.#isIncluded(request.exchange)
      run.requests.sent++
      if (!request.isExcluded) {
        run.requests.explored++
        this.#chooseFault(request, newTimers)
      }
      entry.sends.push({ ...toSentRequest(request), fault: request.fault })
      const waitsForServer = this.#flow.overtake && !request.isExcluded
      if (!request.answer && !waitsForServer) await this.handle(request)
    }
  }

  async handle(request: PendingRequest): Promise<void> {
    this.#atServer = request.exchange
    const { answer, isRejected } = await this.#ask(request.exchange, request.isFromSetup)
    this.#atServer = undefined
    request.answer = request.fault === 'lost' ? 'broken' : answer
    request.isRejected = isRejected
  }

  deliver(request: PendingRequest): void {
    this.inFlight = this.inFlight.filter((each) => each !== request)
    this.landings.push(toLanding(request))
    request.release(request.answer!)
  }

  /** Frees the responses that had to wait for this timer. */
  onTimer(timer: Timer): void {
    for (const request of this.inFlight) {
      if (request.waitsFor?.includes(timer)) request.waitsFor = undefined
    }
  }

  async #ask(
    exchange: Exchange,
    isFromSetup: boolean,
  ): Promise<{ answer: Answer; isRejected?: boolean }> {
    const server = this.#server!
    return exchange.invoke
      ? { answer: toAnswer({}), isRejected: await server.call(exchange.invoke) }
      : { answer: await server.answer(exchange, isFromSetup) }
  }

  #hold(exchange: Exchange): void {
    const { actor, timeLimit } = currentContext()
    const number = ++this.#sent
    if (this.#isInSetup) this.#sentInSetup++
    // Code that runs on after a request of our middleware still has that one's limit in its context.
    const isLimitOfOther = [...this.inFlight, ...this.#fresh].some(
      (other) => other.exchange.stage !== 'done' && other.timeLimit === timeLimit,
    )
    this.#fresh.push({
      id: this.#isInSetup ? `b${number}` : `${number - this.#sentInSetup}`,
      number,
      exchange,
      release: exchange.hold(),
      isFromSetup: this.#isInSetup,
      cause: this.#recorder.eventId,
      actor,
      timeLimit: isLimitOfOther ? undefined : timeLimit,
    })
  }

  #isIncluded({ request, name }: Exchange): boolean {
    const { only } = this.#flow
    try {
      return !only || Boolean(this.#sandbox.asTest(() => only(request)))
    } catch (error) {
      throw labelled(`only threw for ${name}`, error)
    }
  }

  #chooseFault(request: PendingRequest, newTimers: Timer[]): void {
    const faults = faultsOf(this.#flow)
    const limits = faults.includes('timeout') ? this.#timeLimitsOf(request, newTimers) : []
    const possible = faults.filter((fault) => fault !== 'timeout' || limits.length)
    if (!possible.length || this.#faults >= (this.#flow.maxFaults ?? Infinity)) return
    const { fault } = this.#recorder.decide(
      [undefined, ...possible].map((each) => ({
        id: `${request.id}:${each ?? ''}`,
        variantOf: request.id,
        isFault: Boolean(each),
        fault: each,
      })),
    )
    if (!fault) return
    this.#faults++
    injectFault(request, fault)
    if (fault === 'timeout') request.waitsFor = limits
  }

  /** The timers that may be the app's timeout for this request, and would not race with it. */
  #timeLimitsOf({ timeLimit }: PendingRequest, newTimers: Timer[]): Timer[] {
    const { pending } = this.#sandbox.timers
    const { latency = DEFAULT_LATENCY } = this.#flow
    if (timeLimit && pending.has(timeLimit)) return [timeLimit]
    const isLate = (timer: Timer): boolean =>
      !isTimeLimit(timer) && !isGarbageCollection(timer) && timer.left() > latency
    return (newTimers.some(isLate) ? newTimers : [...pending]).filter(isLate)
  }

  /** A request that the app has aborted still reaches the server, but its response is dropped. */
  #dropAborted(): void {
    const isOver = (request: PendingRequest): boolean =>
      !isAwaited(request) && Boolean(request.answer)
    for (const request of this.inFlight.filter(isOver)) {
      if (request.fault === 'timeout' && !request.waitsFor) this.landings.push(toLanding(request))
    }
    this.inFlight = this.inFlight.filter((request) => !isOver(request))
    for (const request of this.inFlight) {
      const isWaiting = request.waitsFor?.some((timer) => this.#sandbox.timers.pending.has(timer))
      if (!isWaiting) request.waitsFor = undefined
    }
  }
}
