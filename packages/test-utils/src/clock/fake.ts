/* The fake clock that the test has installed, if it has. */
import { clockOf, type FakeClock } from '../adapters/fake-timers'
import { sleep } from './real'

export type { FakeClock }

export const testClock = (): FakeClock | undefined => clockOf(globalThis.setTimeout)

/** Unlike `clock.now`, this does not jump when the test sets the date. */
export const timeOn = (clock: FakeClock): number => clock.performance?.now() ?? clock.now

/** Fires the next fake timer, and returns whether there was one. */
export function fireNextFakeTimer(): boolean {
  const clock = testClock()
  if (!clock?.countTimers()) return false
  clock.next()
  return true
}

/** Jest also fakes `process.nextTick` and `queueMicrotask`, on which nock and React wait. */
export const runFakeTicks = (): void => testClock()?.runMicrotasks()

/** Keeps faked ticks running, for a request that the test awaits without calling `settle()`. */
export async function runFakeTicksWhile(isNeeded: () => boolean): Promise<void> {
  while (clockOf(process.nextTick) && isNeeded()) {
    await sleep(1)
    runFakeTicks()
  }
}
