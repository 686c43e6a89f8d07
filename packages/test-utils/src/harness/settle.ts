import { testClock } from '../clock/fake'
import type { Timer } from '../clock/timers'
import { paragraphs } from '../messages/format'
import type { Session } from './session'
import { DEFAULT_TIMEOUT, waitUntil, type WaitOptions } from '../clock/waiting'

/** What `settle` waits for, and how long. */
export interface SettleOptions extends WaitOptions {
  /**
   * Also runs the timers that the flow set and that are due within this many milliseconds, such as
   * a hand-written debounce or a listener's `delay`. It waits for real timers to fire.
   */
  timers?: number
}

export async function settle(session: Session, options: SettleOptions = {}): Promise<void> {
  const { work, advanceClock } = session
  const { timers: span } = options
  if (span !== undefined && !(typeof span === 'number' && span >= 0)) {
    throw new TypeError('settle: option "timers" must be milliseconds, such as { timers: 500 }.')
  }
  const { timeout = DEFAULT_TIMEOUT + (testClock() ? 0 : (span ?? 0)) } = options
  const start = session.now()
  // A timer that the test took off its fake clock will never fire.
  const isWanted = ({ left, clock }: Timer): boolean =>
    span !== undefined && session.now() - start + left() <= span && clock?.countTimers() !== 0
  const isDone = (isIdle: boolean): boolean =>
    isIdle && !work.jobs.size && !work.isPageStale() && !session.pendingTimers().some(isWanted)

  if (await waitUntil(work, { timeout, isDone, advanceClock })) return
  const lastType = session.lastAction()?.type
  const why =
    session.explainWait() || `Actions keep coming${lastType ? `, lately ${lastType}` : ''}.`
  throw new Error(paragraphs(`The store did not settle within ${timeout} ms.`, why))
}
