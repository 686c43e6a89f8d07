/*
 * Timers of Testing Library and Redux Toolkit. Each is recognised by its delay and by something in
 * its callback that a minifier keeps. One that a later version changes races as any other timer
 * does, which costs runs and hides nothing.
 */
import type { Timer } from '../clock/timers'

const FRAME = 16
const BATCH_DELAY = 10
const BATCH_FALLBACK_DELAY = 100
const CALLS_EACH_LISTENER = /\.forEach\(\s*(?:function\s*)?\(?(\w+)\)?\s*(?:=>|{\s*return)\s*\1\(\)/

const codeByCallback = new WeakMap<object, string>()

/** The source of a timer's callback, without its comments. */
function codeOf({ callback }: Timer): string {
  const code =
    codeByCallback.get(callback) ?? String(callback).replace(/\/\*[^]*?\*\/|(?<!:)\/\/.*/g, '')
  codeByCallback.set(callback, code)
  return code
}

/** The interval on which Testing Library's `waitFor` and `findBy` check again. */
export const isWaitForPoll = (timer: Timer): boolean =>
  timer.repeats && codeOf(timer).includes('Changed from using real timers to fake timers')

export const isWaitForTimeout = (timer: Timer): boolean =>
  codeOf(timer).includes('Timed out in waitFor')

/** The timer by which `autoBatchEnhancer` notifies subscribers late. */
export function isBatchedNotification(timer: Timer, pending: ReadonlySet<Timer>): boolean {
  const { delay, callback } = timer
  if (delay === BATCH_DELAY || delay === FRAME) {
    if (CALLS_EACH_LISTENER.test(codeOf(timer))) return true
  }
  // In a page, it gives one callback to both an animation frame and a timer.
  if (delay !== FRAME && delay !== BATCH_FALLBACK_DELAY) return false
  const partnerDelay = delay === FRAME ? BATCH_FALLBACK_DELAY : FRAME
  return [...pending].some((other) => other.callback === callback && other.delay === partnerDelay)
}

/** RTK Query copies its subscriptions into the state, for Redux DevTools alone. */
export const isSubscriptionCopy = (timer: Timer): boolean =>
  timer.delay === 500 && codeOf(timer).includes('.internalActions.subscriptionsUpdated(')

/** RTK Query drops a result that nothing has used for a minute or more. */
export const isQueryRemoval = (timer: Timer): boolean =>
  timer.delay >= 60_000 && /\({\s*queryCacheKey\b/.test(codeOf(timer))
