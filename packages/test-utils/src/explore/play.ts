/* One run of a flow, from `setup` to `dispose`. */
import { fireNextFakeTimer } from '../clock/fake'
import { sleep, startDeadline } from '../clock/real'
import { isTimeLimit, type Timer } from '../clock/timers'
import { paragraphs } from '../messages/format'
import type { Session } from '../harness/session'
import { sessionOf } from '../harness/session-of'
import { DEFAULT_TIMEOUT } from '../clock/waiting'
import { within } from '../context/async-context'
import type { Host } from './host'
import { byDueTime } from './alarms'
import { GAPS } from './gaps'
import { watchInvariant } from './invariant'
import {
  isBatchedNotice,
  isBookkeeping,
  isPollOfTest,
  isGarbageCollection,
  isTimeLimitOfTest,
} from '../adapters/library-timers'
import { lookBeyond } from './late-timers'
import { DEFAULT_LATENCY, type Explorable, type Script } from './options'
import type { Choose, Run } from './run'
import { createScheduler } from './scheduler'
import { openStage, type Circumstances } from './stage'
import { labelled } from './stray-errors'
import { createUser } from './user'
import { createWire } from './wire'

const USUAL: Circumstances = { seed: 1, lateness: 0 }

export async function play(flow: Script, choose: Choose, circumstances = USUAL): Promise<Run> {
  const { timeout = DEFAULT_TIMEOUT, latency = DEFAULT_LATENCY } = flow
  const run: Run = {
    decisions: [],
    replay: [],
    moments: [{ happening: { kind: 'start' }, sends: [], changesState: false }],
    requests: 0,
    gaps: new Set(),
  }
  let harness: unknown
  let session: Session | undefined
  let phase: 'playing' | 'judging' | 'closing' = 'playing'
  let lastState: unknown

  const fail = (error: unknown): void => void (run.failure ??= { error })
  /** Breaking off what is left of the app makes it throw, which says nothing of the flow. */
  const failUnlessClosing = (error: unknown): void => void (phase === 'closing' || fail(error))

  function onState(state: unknown): void {
    if (run.failure || phase === 'closing') return
    run.moments.at(-1)!.changesState ||= state !== lastState
    lastState = state
    invariant.see(state)
  }

  const host: Omit<Host, 'timers'> = {
    adopt({ network, work, observers }) {
      if (host.route) throw new Error('exploreOrders: a run has one harness, made in setup.')
      host.route = network.route
      stage.work = work
      wire.listen(network)
      scheduler.onHarness()
      network.onLate = () => run.gaps.add(GAPS.lateRequest)
      const onReducerError = (error: unknown): void =>
        failUnlessClosing(labelled('A reducer threw', error))
      observers.add({ onState, onReducerError })
    },
    waitUntil: (isDone) => (phase === 'playing' ? user.waitUntil(isDone) : undefined),
    fail: failUnlessClosing,
  }
  const stage = openStage(host, circumstances, latency)
  const { timers, backstage } = stage
  const invariant = watchInvariant((state) => backstage(() => flow.invariant?.(state)), fail)
  const user = createUser(stage.context, timers, failUnlessClosing)
  const respond: typeof flow.respond = (...args) => backstage(() => flow.respond(...args))
  const wire = createWire({ ...flow, respond }, timers)
  const scheduler = createScheduler(flow, choose, {
    run,
    timers,
    user,
    wire,
    harness: () => harness,
  })
  const deadline = startDeadline(timeout)
  const pending = (test: (timer: Timer) => boolean): Timer[] =>
    [...timers.pending].filter(test).sort(byDueTime)

  async function begin(): Promise<void> {
    const made = await flow.setup()
    session = sessionOf(made, 'exploreOrders: setup')
    harness = made
    if (host.route !== session.network.route) {
      throw new TypeError('exploreOrders: setup must make a new harness each time it is called.')
    }
    wire.endSetup()
    run.start = { store: new WeakRef(session.originalStore), state: session.store.getState() }
    // No action announces the first state.
    if (run.start.state !== lastState) onState(run.start.state)
    // Apart from `setup`, so that the timers of what that rendered do not pass for its sleep.
    user.act('The function given as run', () => flow.run?.(harness))
  }

  /** Waits until the app is at rest, and the test has gone on as far as it can. */
  async function waitUntilIdle(): Promise<boolean> {
    while (await stage.waitUntilIdle(() => deadline.hasPassed || Boolean(run.failure))) {
      // A store may tell its subscribers late.
      if (session && session.store.getState() !== lastState) onState(session.store.getState())
      if (doBookkeeping() || user.resume()) continue
      const polls = pending(isPollOfTest)
      if (!polls.length) return !run.failure
      for (const poll of polls) poll.run()
      if (pending(isPollOfTest).length === polls.length) return !run.failure
    }
    return false
  }

  function doBookkeeping(): boolean {
    const [timer] = pending(isBookkeeping)
    const before = stage.work.activity
    timer?.run()
    // The harness's own subscriber accounts for one sign of life.
    if (timer && isBatchedNotice(timer) && stage.work.activity > before + 1)
      run.gaps.add(GAPS.batch)
    return Boolean(timer)
  }

  /** Lets events happen until none is left, and resolves with whether the flow got that far. */
  async function playOut(): Promise<boolean> {
    while (await waitUntilIdle()) {
      const hasWork = stage.work.jobs.size > 0 || user.unfinished().length > 0
      const events = await scheduler.listEvents({ hasWork, isSetUp: Boolean(session) })
      if (events.length) await scheduler.proceed(events)
      else if (!hasWork && !scheduler.hasStepsLeft()) return true
      else if (!breakDeadlock()) await sleep(1)
    }
    return false
  }

  /** With no event possible, only a timer that is kept out of the race can end the wait. */
  function breakDeadlock(): boolean {
    const isHeldByTest = session?.network.exchanges.some(({ stage }) => stage === 'held')
    const [timer] = pending(
      (each) =>
        isTimeLimitOfTest(each) ||
        isGarbageCollection(each) ||
        (isTimeLimit(each) && !!isHeldByTest),
    )
    if (!timer) return !timers.pending.size && within(stage.context, fireNextFakeTimer)
    timers.skip(Math.max(0, timer.left()))
    timer.run()
    return true
  }

  async function judge(): Promise<void> {
    const hasSettled = await Promise.race([playOut(), deadline.passed])
    phase = 'judging'
    if (!hasSettled && !run.failure) {
      const unfinished = user.unfinished().map((name) => `${name} has not finished.`)
      const why = wire.explainWait() || session?.explainWait() || unfinished.join('\n')
      const error = new Error(paragraphs(`The store did not settle within ${timeout} ms.`, why))
      run.failure = { error, isStuck: true }
    }
    if (run.failure) return
    run.state = session!.store.getState()
    const verdict = await backstage(() => flow.check?.(harness, wire.landings))
    if (verdict === false) run.gaps.add(GAPS.checkReturnedFalse)
  }

  user.act('The function given as setup', begin)
  await judge().catch(fail)
  phase = 'judging'
  run.requests = wire.count()
  if (session && latency && !run.failure?.isStuck) {
    const rest = (): Promise<boolean> => stage.waitUntilIdle(() => deadline.hasPassed)
    const isStateJudged = Boolean(flow.check ?? !flow.invariant)
    await lookBeyond(run, { timers, wire, store: session.store, rest, isStateJudged }).catch(fail)
  }
  const escape = stage.describeEscape()
  if (escape) run.gaps.add(escape)
  if (session?.network.hasUnseen) run.gaps.add(GAPS.keptFetch)
  run.readsTime = stage.virtualTime.isTimeRead
  await invariant.finish()

  phase = 'closing'
  try {
    if (session) await within(stage.context, () => flow.teardown?.(harness))
  } catch (error) {
    fail(error)
  }
  await backstage(() => (harness as Explorable | undefined)?.dispose())?.catch(fail)
  deadline.clear()
  stage.close()
  return run
}
