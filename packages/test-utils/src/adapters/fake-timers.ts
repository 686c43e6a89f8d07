/* Vitest, Jest and Sinon all fake time with `@sinonjs/fake-timers`, but none hands out its clock. */

/** The part of that library's clock that this package uses. */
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

/** The clock behind a global such as `setTimeout`, or `undefined` if that global is not faked. */
export const clockOf = (global: object): FakeClock | undefined =>
  (global as { clock?: FakeClock }).clock
