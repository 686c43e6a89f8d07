/* Lets a run's events happen, one at a time, until none is left. */
import { isWaitForPoll, isWaitForTimeout } from '../../adapters/third-party-timers'
import { fireNextFakeTimer } from '../../clock/fake'
import { sleep } from '../../clock/real'
import { isTimeLimit } from '../../clock/timers'
import { within } from '../../context/async-context'
import { GAPS } from '../gaps'
import { isBookkeeping, isGarbageCollection, isUnseenNotification } from './library-timers'
import type { Run } from './run'
import type { Sandbox } from './sandbox'
import type { Scheduler } from './scheduler'
import type { Steps } from './steps'
import type { User } from './user'

export interface EventLoopParts {
  run: Run
  sandbox: Sandbox
  scheduler: Scheduler
  steps: Steps
  user: User
  shouldStop(): boolean
  /** Is called whenever the app has become idle. */
  onIdle(): void
  /** Whether a request waits for an answer from the test, through `h.hold`. */
  hasHeldRequest(): boolean
}

/** Resolves with whether the flow settled, as opposed to being stopped. */
export async function runEventLoop(parts: EventLoopParts): Promise<boolean> {
  const { run, sandbox, scheduler, steps, user } = parts
  while (await waitUntilIdle(parts)) {
    const hasWork = sandbox.work.jobs.size > 0 || user.unfinished().length > 0
    const candidates = await scheduler.listCandidates(hasWork)
    if (parts.shouldStop()) break
    if (candidates.length) await scheduler.proceed(candidates)
    else if (!hasWork && (!steps.next || run.blockedStep)) return true
    else if (!breakDeadlock(parts)) await sleep(1)
  }
  return false
}

/** Waits until the app is idle, and the test's own code has gone on as far as it can. */
async function waitUntilIdle(parts: EventLoopParts): Promise<boolean> {
  const { sandbox, user, shouldStop } = parts
  while (await sandbox.waitUntilIdle(shouldStop)) {
    parts.onIdle()
    if ((await doBookkeeping(parts)) || user.resume()) continue
    const polls = sandbox.findTimers(isWaitForPoll)
    for (const poll of polls) poll.run()
    const hasEndedWait = sandbox.findTimers(isWaitForPoll).length !== polls.length
    if (!hasEndedWait) return !shouldStop()
  }
  return false
}

/** Fires one timer that is kept out of the race, and resolves with whether there was one. */
async function doBookkeeping({ run, sandbox, shouldStop }: EventLoopParts): Promise<boolean> {
  const [timer] = sandbox.findTimers(isBookkeeping)
  if (!timer) return false
  const isNotification = isUnseenNotification(timer)
  const before = { activity: sandbox.work.activity, timers: sandbox.timers.count() }
  timer.run()
  if (!isNotification) return true

  // It was a guess that the moment of this timer does not matter, so the guess is checked. The
  // harness's own subscriber accounts for one step of activity.
  await sandbox.waitUntilIdle(shouldStop)
  const hadEffect =
    sandbox.work.activity > before.activity + 1 || sandbox.timers.count() > before.timers
  if (hadEffect) run.gaps.add(GAPS.batch)
  return true
}

/** With no event possible, only a timer that is kept out of the race can end the wait. */
function breakDeadlock({ sandbox, hasHeldRequest }: EventLoopParts): boolean {
  const [timer] = sandbox.findTimers(
    (each) =>
      isWaitForTimeout(each) ||
      isGarbageCollection(each) ||
      (isTimeLimit(each) && hasHeldRequest()),
  )
  if (!timer) return !sandbox.timers.pending.size && within(sandbox.context, fireNextFakeTimer)
  sandbox.fire(timer)
  return true
}
