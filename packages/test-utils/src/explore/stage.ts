/* Where one run plays: a clock, a source of chance, and a watch on all that the app does. */
import { withGlobal } from '@sinonjs/fake-timers'
import { unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand'
import { testClock, timeOn, type FakeClock } from '../clock/fake'
import { renewTimerWatch, watchTimers } from '../clock/globals'
import { sleep } from '../clock/real'
import { watchRealWork } from '../clock/real-work'
import { createTimers, type Timers } from '../clock/timers'
import type { VirtualTime } from '../clock/virtual-time'
import { nodeGlobals } from '../context/platform'
import { allowRendering } from '../adapters/react'
import { isStillForATurn } from '../clock/waiting'
import { createWork, isMoving, type Work } from '../context/work'
import { currentContext, within, type AsyncContext } from '../context/async-context'
import type { Host } from './host'
import { GAPS } from './gaps'
import { catchStrayErrors } from './stray-errors'

/** What makes two plays of one order differ: their random numbers, and their date. */
export interface Circumstances {
  seed: number
  /** Milliseconds by which the date is put forward. */
  lateness: number
}

export interface Stage {
  readonly timers: Timers
  readonly virtualTime: VirtualTime
  /** For the app's code and the user's. */
  readonly context: AsyncContext
  /** Runs the test's other code, which sees the run's date but keeps its own timers. */
  backstage<Result>(code: () => Result): Result
  /** The work of its harness, once that is made. */
  work: Work
  /** Waits until nothing moves by itself, and resolves with false if it is told to give up first. */
  waitUntilIdle(shouldGiveUp: () => boolean): Promise<boolean>
  /** What went on that the run had no hold on, if anything did. */
  describeEscape(): string | undefined
  close(): void
}

const { createClock } = withGlobal(nodeGlobals)

/** Each run starts after all earlier ones have ended, for the app's modules outlive it. */
let latest = { date: 0, time: 0 }

export function openStage(
  callbacks: Omit<Host, 'timers'>,
  { seed, lateness }: Circumstances,
  latency: number,
): Stage {
  const ownClock = createClock() as unknown as FakeClock
  const timers = createTimers(ownClock)
  const generator = xoroshiro128plus(seed)
  const virtualTime: VirtualTime = {
    elapsed: () => timeOn(ownClock),
    startDate: Math.max(Date.now(), latest.date) + lateness,
    startTime: Math.max(performance.now(), latest.time),
    random: () => unsafeUniformIntDistribution(0, 2 ** 32 - 1, generator) / 2 ** 32,
    isTimeRead: false,
  }
  const host: Host = Object.assign(callbacks, { timers })
  const context = { host, timers, virtualTime }

  const clock = testClock()
  const foreignTimers = clock?.countTimers() ?? 0
  clock?.setSystemTime(clock.now + lateness)
  const realWork = watchRealWork(() => currentContext().host === host)
  const stops = [watchTimers(timers), catchStrayErrors(host), allowRendering(), realWork.stop]
  within(context, renewTimerWatch)

  let idleTurns = 0

  const stage: Stage = {
    timers,
    virtualTime,
    context,
    backstage: (code) => within({ virtualTime }, code),
    work: createWork(),

    async waitUntilIdle(shouldGiveUp) {
      while (!shouldGiveUp()) {
        within(context, renewTimerWatch)
        // A faked `setImmediate` is no timer to choose, and runs as soon as it can.
        if (testClock()) within(context, () => timers.skip(0))
        const wasBusy = realWork.isBusy(latency)
        const isStill = await within(context, () => isStillForATurn(stage.work))
        if (!isStill) continue
        const isBusy = realWork.isBusy(latency) || isMoving(stage.work)
        if (!wasBusy && !isBusy) return true
        if (isBusy && ++idleTurns % 20 === 0) await sleep(1)
      }
      return false
    },

    describeEscape() {
      if (realWork.hasConnected()) return GAPS.realConnection
      const delay = realWork.escapedDelay()
      if (delay) return GAPS.realTimer(delay)
      const known = [...timers.pending].filter((timer) => timer.clock === clock).length
      return clock && clock.countTimers() > foreignTimers + known ? GAPS.foreignTimer : undefined
    },

    close() {
      host.isOver = true
      for (const timer of [...timers.pending]) timer.cancel()
      clock?.setSystemTime(clock.now - lateness)
      const elapsed = virtualTime.elapsed()
      latest = {
        date: virtualTime.startDate - lateness + elapsed,
        time: virtualTime.startTime + elapsed,
      }
      for (const stop of stops) stop()
    },
  }
  return stage
}
