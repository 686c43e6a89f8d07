/* One run of a flow, from `setup` to `dispose()`. */
import { startDeadline, type Deadline } from '../../clock/real'
import { within } from '../../context/async-context'
import type { Session } from '../../harness/session'
import { sessionOf } from '../../harness/session-of'
import { paragraphs } from '../../messages/format'
import { describeRequest } from '../../network/recorded-request'
import { GAPS, SETUP_CAUSES } from '../gaps'
import { DEFAULT_LATENCY, type Explorable, type ExploredFlow } from '../options'
import { countDeviations, type Choose } from '../search/decisions'
import { runEventLoop } from './event-loop'
import type { Host } from './host'
import { watchInvariant, type InvariantWatch } from './invariant'
import { fireLateTimers } from './late-timers'
import { Recorder } from './recorder'
import type { Run } from './run'
import { Sandbox, type Circumstances } from './sandbox'
import { Scheduler } from './scheduler'
import { SimulatedNetwork } from './simulated-network'
import { Steps } from './steps'
import { labelled, renewErrorLogWatch } from './stray-errors'
import { createUser, type User } from './user'

export interface RunSettings extends Circumstances {
  /** Milliseconds of real time after which the run fails as stuck. */
  timeout: number
  /** Stops the run as its timeout does, but earlier. */
  signal?: AbortSignal
}

export const execute = (flow: ExploredFlow, choose: Choose, settings: RunSettings): Promise<Run> =>
  new Execution(flow, choose, settings).start()

class Execution {
  readonly #flow: ExploredFlow
  readonly #settings: RunSettings
  readonly #recorder: Recorder
  readonly #run: Run
  readonly #sandbox: Sandbox
  readonly #user: User
  readonly #steps: Steps
  readonly #network: SimulatedNetwork
  readonly #scheduler: Scheduler
  readonly #invariant: InvariantWatch
  readonly #deadline: Deadline
  /** Set once `setup` has returned. */
  #session: Session | undefined
  #phase: 'running' | 'checking' | 'closing' = 'running'

  constructor(flow: ExploredFlow, choose: Choose, settings: RunSettings) {
    const recorder = new Recorder(choose)
    const callbacks: Omit<Host, 'timers'> = {
      adopt: (session) => this.#adopt(session),
      waitUntil: (isDone) => (this.#phase === 'running' ? user.waitUntil(isDone) : undefined),
      fail: this.#failUnlessClosing,
    }
    const sandbox = new Sandbox(callbacks, settings, flow.latency ?? DEFAULT_LATENCY)
    const { timers } = sandbox
    const user = createUser(sandbox.context, timers, this.#failUnlessClosing)
    const steps = new Steps(flow, recorder.run, sandbox, user)
    const network = new SimulatedNetwork(flow, sandbox, recorder)

    this.#flow = flow
    this.#settings = settings
    this.#recorder = recorder
    this.#run = recorder.run
    this.#sandbox = sandbox
    this.#user = user
    this.#steps = steps
    this.#network = network
    this.#scheduler = new Scheduler(flow, { recorder, timers, user, steps, network })
    this.#invariant = watchInvariant(
      (state) => sandbox.asTest(() => flow.invariant?.(state)),
      this.#fail,
    )
    this.#deadline = startDeadline(settings.timeout)
  }

  async start(): Promise<Run> {
    this.#user.act('The function given as setup', () => this.#setUp())
    await this.#settle().catch(this.#fail)
    this.#phase = 'checking'
    this.#recorder.endEvent()
    await this.#check().catch(this.#fail)
    await this.#findGaps().catch(this.#fail)
    await this.#invariant.finish()
    this.#phase = 'closing'
    await this.#close()
    return this.#run
  }

  readonly #fail = (error: unknown): void => {
    this.#run.failure ??= { error }
  }

  /** Aborting what is left of the app makes it throw, which says nothing about the flow. */
  readonly #failUnlessClosing = (error: unknown): void => {
    if (this.#phase !== 'closing') this.#fail(error)
  }

  readonly #isOutOfTime = (): boolean =>
    this.#deadline.hasPassed || Boolean(this.#settings.signal?.aborted)

  #adopt({ network, work, observers }: Parameters<Host['adopt']>[0]): void {
    const { host } = this.#sandbox
    if (host.route) throw new Error('exploreOrders: a run has one harness, made in setup.')
    host.route = network.route
    this.#sandbox.work = work
    this.#network.connect(network)
    this.#scheduler.onHarness()
    renewErrorLogWatch()
    const { gaps } = this.#run
    network.onLate = () => gaps.add(GAPS.lateRequest)
    observers.add({
      onState: (state, action) => this.#onState(state, action?.type),
      onReducerError: (error) => this.#failUnlessClosing(labelled('A reducer threw', error)),
    })
  }

  #onState(state: unknown, actionType?: string): void {
    if (this.#run.failure || this.#phase === 'closing') return
    // Sagas and listeners run right after the reducer, and a step may have just silenced the console.
    renewErrorLogWatch()
    this.#recorder.addState(state, actionType)
    this.#invariant.see(state)
  }

  /** No action announces the first state, and a store may notify its subscribers late. */
  #catchUpWithState(): void {
    if (!this.#session) return
    const state: unknown = this.#session.store.getState()
    if (state !== this.#recorder.state) this.#onState(state)
  }

  async #setUp(): Promise<void> {
    const harness = await this.#flow.setup()
    const session = sessionOf(harness, 'exploreOrders: setup')
    this.#session = session
    this.#steps.harness = harness
    if (this.#sandbox.host.route !== session.network.route) {
      throw new TypeError('exploreOrders: setup must make a new harness each time it is called.')
    }
    this.#network.endSetup()
    this.#run.store = { ref: new WeakRef(session.originalStore), first: session.store.getState() }
    this.#catchUpWithState()
    // This is an actor of its own, so that the timers of what `setup` rendered do not hold steps back.
    this.#user.act('The function given as run', () => this.#flow.run?.(harness))
  }

  async #settle(): Promise<void> {
    const { timeout, signal } = this.#settings
    const eventLoop = runEventLoop({
      run: this.#run,
      sandbox: this.#sandbox,
      scheduler: this.#scheduler,
      steps: this.#steps,
      user: this.#user,
      shouldStop: () => this.#isOutOfTime() || Boolean(this.#run.failure),
      onIdle: () => this.#catchUpWithState(),
      hasHeldRequest: () =>
        !!this.#session?.network.exchanges.some(({ stage }) => stage === 'held'),
    })
    const hasSettled = await unlessAborted(Promise.race([eventLoop, this.#deadline.passed]), signal)
    if (hasSettled || this.#run.failure) return

    const unfinished = this.#user.unfinished().map((name) => `${name} has not finished.`)
    const why = this.#network.explainWait() || this.#session?.explainWait() || unfinished.join('\n')
    const error = new Error(paragraphs(`The store did not settle within ${timeout} ms.`, why))
    this.#run.failure = { error, isStuck: true }
  }

  async #check(): Promise<void> {
    if (this.#run.failure) return
    this.#run.settled = { state: this.#session!.store.getState() }
    const { harness } = this.#steps
    const { landings } = this.#network
    const verdict = await this.#sandbox.asTest(() => this.#flow.check?.(harness, landings))
    if (verdict === false) this.#run.gaps.add(GAPS.checkReturnedFalse)
  }

  async #findGaps(): Promise<void> {
    const { check, invariant, latency = DEFAULT_LATENCY } = this.#flow
    const run = this.#run
    if (this.#session && latency > 0 && !run.failure?.isStuck) {
      await fireLateTimers({
        recorder: this.#recorder,
        sandbox: this.#sandbox,
        network: this.#network,
        store: this.#session.store,
        latency,
        shouldStop: this.#isOutOfTime,
        isFinalStateChecked: Boolean(check ?? !invariant),
      })
    }
    const escape = this.#sandbox.describeEscape()
    if (escape) run.gaps.add(escape)
    if (this.#session?.network.hasUnseen) run.gaps.add(GAPS.keptFetch)
    run.readsTime = this.#sandbox.virtualTime.isTimeRead
  }

  async #close(): Promise<void> {
    const run = this.#run
    const session = this.#session
    const harness = this.#steps.harness as Explorable
    if (session) {
      // Mocks are written for the ordinary order. Another may skip a request, as a fault does.
      session.network.areMocksOptional = countDeviations(run) > 0 || Boolean(run.blockedStep)
      await within(this.#sandbox.context, async () => this.#flow.teardown?.(harness)).catch(
        this.#fail,
      )
      await this.#sandbox.asTest(() => harness.dispose()).catch(this.#fail)
      if (run.store) run.store.last = session.store.getState()
      blameKeptFetch(run, session)
    }
    this.#deadline.clear()
    this.#sandbox.close()
  }
}

/** A request through a kept `fetch` cannot be answered, and no mock would make it explorable. */
function blameKeptFetch(run: Run, { network }: Session): void {
  const known = new Set(network.exchanges.map(({ request }) => request))
  const unseen = network.misses.find((request) => !known.has(request))
  if (!unseen) return
  const name = describeRequest(unseen, network.baseUrl)
  const error = new Error(`${name} could not be answered.`)
  run.failure = { error, setupCause: SETUP_CAUSES.keptFetch(name) }
  run.gaps.delete(GAPS.keptFetch)
}

/** Resolves with nothing as soon as the signal is aborted. */
function unlessAborted<Result>(
  promise: Promise<Result>,
  signal: AbortSignal | undefined,
): Promise<Result | void> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => resolve()
    signal?.addEventListener('abort', onAbort)
    void promise.then(resolve, reject).then(() => signal?.removeEventListener('abort', onAbort))
  })
}
