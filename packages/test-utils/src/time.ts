import timers from 'node:timers'

// Taken at load, because fake timers replace the members of this module too.
const { setImmediate, setTimeout, clearTimeout } = timers

/** Lets promise steps and stream reads run, also under fake timers. */
export async function turn(): Promise<void> {
  await new Promise((resolve) => setImmediate(resolve))
  await new Promise((resolve) => setImmediate(resolve))
}

export const sleep = (delay: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, delay))

/** A span of real time. */
export function startDeadline(timeout: number): { hasPassed: boolean; clear(): void } {
  const timer = setTimeout(() => (deadline.hasPassed = true), Math.min(timeout, 2 ** 31 - 1))
  const deadline = { hasPassed: false, clear: () => clearTimeout(timer) }
  return deadline
}

interface FakeClock {
  countTimers(): number
  next(): number
}

/** Fires the next fake timer, if there is one. Vitest, Jest and Sinon all use this clock. */
export function fireNextFakeTimer(): boolean {
  const { clock } = globalThis.setTimeout as { clock?: FakeClock }
  if (!clock?.countTimers()) return false
  clock.next()
  return true
}
