import { runFakeTicks, testClock } from './fake'
import { sleep, startDeadline, turn } from './real'
import { watchRealWork } from './real-work'
import { allowRendering, mayRender, flushActQueue } from '../adapters/react'
import { currentContext } from '../context/async-context'
import { isMoving, type Work } from '../context/work'

/** Less than the 5 s that runners give a test, so that our explanation shows instead of theirs. */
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
  /** `isIdle` says that nothing happened during the last turn of the event loop. */
  isDone(isIdle: boolean): boolean
  /** Is called when only a timer can bring progress. Returns whether it fired one. */
  advanceClock?(): boolean
}

/** Turns the event loop once, and resolves with whether nothing happened meanwhile. */
export async function isStillForATurn(work: Pick<Work, 'activity'>): Promise<boolean> {
  const before = work.activity
  runFakeTicks()
  await turn()
  runFakeTicks()
  return !flushActQueue() && work.activity === before
}

/** Turns the event loop until the wait is over, and resolves with whether that was in time. */
export async function waitUntil(
  work: Work,
  { timeout, isDone, advanceClock }: Wait,
): Promise<boolean> {
  if (!(typeof timeout === 'number' && timeout > 0)) {
    throw new TypeError('timeout must be milliseconds above 0.')
  }
  // In a run of `exploreOrders`, only its scheduler may fire timers and deliver responses.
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
      if (rendering && advanceClock) testClock()?.tick(0)
      const wasWaitingForNode = work.isWaitingForNode()
      const isIdle =
        (await isStillForATurn(work)) &&
        !wasWaitingForNode &&
        !work.isWaitingForNode() &&
        !rendering?.isBusy(0)
      if (isDone(isIdle)) return true
      if (deadline.hasPassed) return false
      if (isIdle && (isMoving(work) || !advanceClock?.())) await sleep(1)
    }
  } finally {
    rendering?.stop()
    stopRendering()
    deadline.clear()
  }
}

/** Waits until nothing more can happen without the test or the clock, and does not advance it. */
export const waitUntilIdle = (work: Work, timeout = DEFAULT_TIMEOUT): Promise<boolean> =>
  waitUntil(work, { timeout, isDone: (isIdle) => isIdle && !isMoving(work) })
