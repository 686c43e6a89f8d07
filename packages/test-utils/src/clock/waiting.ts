import { runFakeTicks, testClock } from './fake'
import { sleep, startDeadline, turn } from './real'
import { watchRealWork } from './real-work'
import { allowRendering, mayRender, renderHeldBack } from '../adapters/react'
import { currentContext } from '../context/async-context'
import { isMoving, type Work } from '../context/work'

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

export interface Wait {
  timeout: number
  /** `isStill`: nothing happened during the last turn of the event loop. */
  isDone(isStill: boolean): boolean
  /** Called when nothing can move by itself. Returns whether it set something going. */
  nudge?(): boolean
}

/** Turns the event loop once, and resolves with whether nothing happened meanwhile. */
export async function isStillForATurn(work: Pick<Work, 'activity'>): Promise<boolean> {
  const before = work.activity
  runFakeTicks()
  await turn()
  runFakeTicks()
  return !renderHeldBack() && work.activity === before
}

/** Turns the event loop until the wait is over, and resolves with whether that was in time. */
export async function waitUntil(work: Work, { timeout, isDone, nudge }: Wait): Promise<boolean> {
  if (!(typeof timeout === 'number' && timeout > 0)) {
    throw new TypeError('timeout must be milliseconds above 0.')
  }
  // In a run of `exploreOrders`, only its scheduler may move anything.
  const { host, virtualTime } = currentContext()
  const scheduled = host?.waitUntil(() => isDone(true))
  if (scheduled) return scheduled

  const deadline = startDeadline(timeout)
  const stopRendering = allowRendering()
  const rendering = mayRender() && !virtualTime ? watchRealWork(() => true) : undefined
  try {
    // React may have asked for its next task by a timer, before the watch began.
    if (rendering) await sleep(1)
    for (;;) {
      // If React was loaded under fake timers, its tasks are on that clock.
      if (rendering && nudge) testClock()?.tick(0)
      const isStill = (await isStillForATurn(work)) && !rendering?.isBusy(0)
      if (isDone(isStill)) return true
      if (deadline.hasPassed) return false
      if (isStill && (isMoving(work) || !nudge?.())) await sleep(1)
    }
  } finally {
    rendering?.stop()
    stopRendering()
    deadline.clear()
  }
}

/** Waits until all that can move by itself has. It leaves the clock alone. */
export const waitUntilIdle = (work: Work, timeout = DEFAULT_TIMEOUT): Promise<boolean> =>
  waitUntil(work, { timeout, isDone: (isStill) => isStill && !isMoving(work) })
