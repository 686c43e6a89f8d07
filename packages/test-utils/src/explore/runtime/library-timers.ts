/* Timers that libraries set for their own purposes, and that are not events of the flow. */
import { roleOf } from '../../adapters/courier'
import { mayRender } from '../../adapters/react'
import {
  isBatchedNotification,
  isQueryRemoval,
  isSubscriptionCopy,
  isWaitForPoll,
  isWaitForTimeout,
} from '../../adapters/third-party-timers'
import { isTimeLimit, type Timer } from '../../clock/timers'

const hasPage = (): boolean =>
  typeof document === 'undefined' ? mayRender() : Boolean(document.body?.firstElementChild)

/** Without a page, it seldom matters when subscribers are notified. */
export const isUnseenNotification = (timer: Timer): boolean =>
  isBatchedNotification(timer, timer.context.timers!.pending) && !hasPage()

/** These fire as soon as the app is idle. In the race, they would multiply the runs by dozens. */
export const isBookkeeping = (timer: Timer): boolean =>
  isUnseenNotification(timer) || isSubscriptionCopy(timer)

/** Our hooks and RTK Query drop the results that nothing has used for a while. */
export const isGarbageCollection = (timer: Timer): boolean =>
  roleOf(timer.callback) === 'garbage collection' || isQueryRemoval(timer)

/** Testing Library's `waitFor` waits for the flow, so it must not race with it. */
export const canRace = (timer: Timer): boolean =>
  !isTimeLimit(timer) && !isWaitForPoll(timer) && !isWaitForTimeout(timer) && !isBookkeeping(timer)
