/* The test's fake clock. Vitest, Jest and Sinon all use the one of `@sinonjs/fake-timers`. */
import { sleep } from './real'

export interface FakeClock {
  now: number
  performance?: { now(): number }
  setTimeout(callback: () => void, delay: number): unknown
  clearTimeout(handle: unknown): void
  countTimers(): number
  next(): number
  tick(milliseconds: number): number
  runMicrotasks(): void
  setSystemTime(now: number): void
}

export const testClock = (): FakeClock | undefined =>
  (globalThis.setTimeout as { clock?: FakeClock }).clock

/** Unlike `clock.now`, this does not jump when the test sets the date. */
export const timeOn = (clock: FakeClock): number => clock.performance?.now() ?? clock.now

/** Fires the next fake timer, if there is one. */
export function fireNextFakeTimer(): boolean {
  const clock = testClock()
  if (!clock?.countTimers()) return false
  clock.next()
  return true
}

/** Jest also fakes `process.nextTick` and `queueMicrotask`, on which nock and React wait. */
export const runFakeTicks = (): void => testClock()?.runMicrotasks()

/** Keeps faked ticks running for an exchange that the test awaits without the harness. */
export async function runFakeTicksWhile(isNeeded: () => boolean): Promise<void> {
  while ('clock' in process.nextTick && isNeeded()) {
    await sleep(1)
    runFakeTicks()
  }
}
