/*
 * Timers of libraries that are no events of the flow. Each is known by its callback. One that a later
 * version renames races as any other timer does, which costs runs and hides nothing.
 */
import { isTimeLimit, type Timer } from '../clock/timers'
import { roleOf } from './courier'
import { mayRender } from './react'

/** Testing Library's `waitFor` and `findBy` wait for the flow, and must not race with it. */
export const isPollOfTest = ({ callback }: Timer): boolean =>
  callback.name === 'checkRealTimersCallback'

export const isTimeLimitOfTest = ({ callback }: Timer): boolean =>
  callback.name === 'handleTimeout' && String(callback).includes('Timed out in waitFor')

/** Redux Toolkit tells subscribers of some actions late. Without a page, that is seldom an event. */
export const isBatchedNotice = ({ callback, delay }: Timer): boolean =>
  callback.name === 'notifyListeners' && delay === 10 && !mayRender()

/** RTK Query copies its subscriptions into the state, for Redux DevTools alone. */
const isSubscriptionCopy = ({ callback, delay }: Timer): boolean =>
  delay === 500 && String(callback).includes('internalActions.subscriptionsUpdated')

/** These fire as soon as the app is at rest. In the race, they would multiply the runs by dozens. */
export const isBookkeeping = (timer: Timer): boolean =>
  isBatchedNotice(timer) || isSubscriptionCopy(timer)

/** Our hooks and RTK Query drop the results that nothing has used for a minute. */
export const isGarbageCollection = ({ callback, delay }: Timer): boolean =>
  roleOf(callback) === 'garbage collection' ||
  (delay >= 60_000 && String(callback).includes('removeQueryResult('))

export const canRace = (timer: Timer): boolean =>
  !isTimeLimit(timer) && !isPollOfTest(timer) && !isTimeLimitOfTest(timer) && !isBookkeeping(timer)
