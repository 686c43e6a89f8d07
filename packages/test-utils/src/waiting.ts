import { fireNextFakeTimer, sleep, startDeadline, turn } from './time'
import { isMoving, type Work } from './work'

/** Below the 5 s that runners give a test, so that our explanation is the one that shows. */
export const DEFAULT_TIMEOUT = 3000

/** How long to wait. */
export interface WaitOptions {
  /**
   * Milliseconds of real time, also under fake timers.
   * @default 3000
   */
  timeout?: number
}

interface Wait {
  timeout: number
  /** `isStill`: nothing happened during the last turn of the event loop. */
  isDone(isStill: boolean): boolean
  /** Called when nothing can move by itself. Returns whether it set something going. */
  nudge?(): boolean | Promise<boolean>
}

/** Turns the event loop until the wait is over, and resolves with whether that was in time. */
export async function waitUntil(
  work: Work,
  { timeout, isDone, nudge = fireNextFakeTimer }: Wait,
): Promise<boolean> {
  if (!(typeof timeout === 'number' && timeout > 0)) {
    throw new TypeError('timeout must be milliseconds above 0.')
  }
  const deadline = startDeadline(timeout)
  try {
    for (;;) {
      const before = work.activity
      await turn()
      const isStill = work.activity === before
      if (isDone(isStill)) return true
      if (deadline.hasPassed) return false
      if (isStill && (isMoving(work) || !(await nudge()))) await sleep(1)
    }
  } finally {
    deadline.clear()
  }
}

/** Waits until all that can move by itself has. It leaves the clock alone. */
export const comeToRest = (work: Work, timeout = DEFAULT_TIMEOUT): Promise<boolean> =>
  waitUntil(work, {
    timeout,
    isDone: (isStill) => isStill && !isMoving(work),
    nudge: () => false,
  })
