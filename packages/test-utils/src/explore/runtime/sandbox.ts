/* What one run executes in: a clock, a source of random numbers, and a watch on all that the app does. */
import { withGlobal } from '@sinonjs/fake-timers'
import { unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand'
import { clockOf, type FakeClock } from '../../adapters/fake-timers'
import { allowRendering } from '../../adapters/react'
import { testClock, timeOn } from '../../clock/fake'
import { renewTimerWatch, watchTimers } from '../../clock/globals'
import { sleep } from '../../clock/real'
import { watchRealWork, type RealWork } from '../../clock/real-work'
import { byDueTime, createTimers, type Timer, type Timers } from '../../clock/timers'
import type { VirtualTime } from '../../clock/virtual-time'
import { isStillForATurn } from '../../clock/waiting'
import { currentContext, within, type AsyncContext } from '../../context/async-context'
import { nodeGlobals } from '../../context/platform'
import { createWork, isMoving, type Work } from '../../context/work'
import { GAPS } from '../gaps'
import type { Host } from './host'
import { catchStrayErrors, renewErrorLogWatch } from './stray-errors'

/** What makes two runs of one order differ: their random numbers, and their date. */
export interface Circumstances {
  seed: number
  /** Milliseconds by which the date is put forward. */
  dateOffset: number
}

/** While real work goes on, every so many turns of the event loop are followed by a short sleep. */
const TURNS_PER_SLEEP = 20

const { createClock } = withGlobal(nodeGlobals)

/** Each run starts after all earlier ones have ended, because the app's modules outlive a run. */
let latest = { date: 0, time: 0 }

export class Sandbox {
  readonly host: Host
  readonly timers: Timers
  readonly virtualTime: VirtualTime
  /** The context of the app's code and of the user's steps. */
  readonly context: AsyncContext
  /** The work of the run's harness, once that is made. */
  work: Work = createWork()

  readonly #dateOffset: number
  readonly #latency: number
  readonly #testClock = testClock()
  readonly #foreignTimers = this.#testClock?.countTimers() ?? 0
  readonly #realWork: RealWork
  readonly #stops: (() => void)[]
  #busyTurns = 0

  constructor(
    callbacks: Omit<Host, 'timers'>,
    { seed, dateOffset }: Circumstances,
    latency: number,
  ) {
    const ownClock = createClock() as unknown as FakeClock
    const generator = xoroshiro128plus(seed)
    this.timers = createTimers(ownClock)
    this.host = { ...callbacks, timers: this.timers }
    this.virtualTime = {
      elapsed: () => timeOn(ownClock),
      startDate: Math.max(Date.now(), latest.date) + dateOffset,
      startTime: Math.max(performance.now(), latest.time),
      random: () => unsafeUniformIntDistribution(0, 2 ** 32 - 1, generator) / 2 ** 32,
      isTimeRead: false,
    }
    this.context = { host: this.host, timers: this.timers, virtualTime: this.virtualTime }
    this.#dateOffset = dateOffset
    this.#latency = latency

    shiftFakeDate(dateOffset)
    this.#realWork = watchRealWork(() => currentContext().host === this.host)
    this.#stops = [
      watchTimers(this.timers),
      catchStrayErrors(this.host),
      allowRendering(),
      this.#realWork.stop,
    ]
    within(this.context, renewTimerWatch)
  }

  /** Runs the test's other code, such as `check`. It sees the run's date, but its timers are real. */
  asTest<Result>(code: () => Result): Result {
    return within({ virtualTime: this.virtualTime }, code)
  }

  /** The pending timers that pass the test, the earliest first. */
  findTimers(test: (timer: Timer) => boolean): Timer[] {
    return [...this.timers.pending].filter(test).sort(byDueTime)
  }

  /** Moves the clock on to this timer, and fires it alone. */
  fire(timer: Timer): void {
    this.timers.skip(Math.max(0, timer.left()))
    timer.run()
  }

  /** No two steps of a user share a millisecond, and apps make ids from that. Timers are unaffected. */
  advanceDate(): void {
    this.virtualTime.startDate++
    shiftFakeDate(1)
  }

  /** Waits until nothing goes on by itself, and resolves with false if it has to give up first. */
  async waitUntilIdle(shouldGiveUp: () => boolean): Promise<boolean> {
    const { context, timers } = this
    while (!shouldGiveUp()) {
      within(context, renewTimerWatch)
      renewErrorLogWatch()
      // A faked `setImmediate` is not a timer to choose, and runs as soon as it can.
      if (testClock()) within(context, () => timers.skip(0))
      const wasBusy = this.#realWork.isBusy(this.#latency)
      if (!(await within(context, () => isStillForATurn(this.work)))) continue
      const isBusy = this.#realWork.isBusy(this.#latency) || isMoving(this.work)
      if (!wasBusy && !isBusy) return true
      if (isBusy && ++this.#busyTurns % TURNS_PER_SLEEP === 0) await sleep(1)
    }
    return false
  }

  /** The gap for whatever went on outside the run's control, if anything did. */
  describeEscape(): string | undefined {
    if (this.#realWork.hasConnected()) return GAPS.realConnection
    const delay = this.#realWork.escapedDelay()
    if (delay) return GAPS.realTimer(delay)
    const clock = this.#testClock
    const known = this.findTimers((timer) => timer.clock === clock).length
    const hasUnknown = clock && clock.countTimers() > this.#foreignTimers + known
    return hasUnknown ? GAPS.foreignTimer : undefined
  }

  close(): void {
    const { startDate, startTime, elapsed } = this.virtualTime
    this.host.isOver = true
    for (const timer of [...this.timers.pending]) timer.cancel()
    shiftFakeDate(-this.#dateOffset)
    latest = { date: startDate - this.#dateOffset + elapsed(), time: startTime + elapsed() }
    for (const stop of this.#stops) stop()
  }
}

function shiftFakeDate(milliseconds: number): void {
  const clock = clockOf(Date)
  clock?.setSystemTime(clock.now + milliseconds)
}
