/*
 * Sends one write until its disposition is final. A try is one call of the `send` hook's `next`,
 * and may hold several attempts: the spec's `retry`, and the resends of other plugins.
 */
import { failed, type Failed, type Outcome } from '../http/outcome'
import { readRetryAfter } from '../http/retry-after'
import { exponentialBackoff, withJitter } from '../values/backoff'
import { dispositionOf, needsSignIn, type Disposition, type DispositionRules } from './disposition'
import type { Queue } from './queue'
import { isTransient, rejectFalseSuccess } from './responses'
import { note, type Write } from './write'

/** A write is kept as failed after this many limited tries, or reported as blocked after this many of any kind. */
const MAX_TRIES = 10
/** The longest delay that a timer supports. */
const LONGEST_RETRY_AFTER = 2 ** 31 - 1

/** A write, and the queue of its owner. */
export interface Delivery {
  write: Write
  queue: Queue
}

type Next = () => Promise<Outcome>

/** The `send` hook. */
export async function deliver(
  delivery: Delivery,
  rules: DispositionRules,
  next: Next,
): Promise<Outcome> {
  const { write, queue } = delivery
  const { request } = write
  if (!write.isSentEarly) await queue.sendQueue.wait(write)

  for (let tries = 1, pauses = 0; ; tries++) {
    queue.handover.expectAttempt(write)
    const outcome = await next()
    queue.handover.stopExpecting(write)
    if (write.isSentEarly) await queue.whenStored(write)
    if (request.ended) return outcome

    const disposition = await countTry(delivery, dispositionOf(write, outcome, rules))
    // An early write that could not be stored has no position in which to wait.
    if (outcome.ok || disposition !== 'retry' || write.number === undefined) {
      // This comes before the final action, so that a write which the app saw end never comes back.
      await queue.settle(write, disposition, outcome)
      return outcome
    }
    if (request.ended) return outcome

    write.needsSignIn = needsSignIn(write, outcome)
    queue.handover.review()
    // The sign-in that it needs may be waiting behind it in the offline queue.
    if (write.needsSignIn) queue.markStuck(write, { skipsLine: true })
    if (tries >= MAX_TRIES) queue.markBlocked(write)
    if (tries === MAX_TRIES) queue.reportBlocked(write, outcome)

    const wasWoken = await backOff(delivery, outcome, pauses)
    pauses = wasWoken ? 0 : pauses + 1
    await queue.sendQueue.wait(write)
  }
}

/** Resolves a limited retry into a retry or a failure. */
async function countTry(
  { write, queue }: Delivery,
  disposition: Disposition,
): Promise<Disposition> {
  if (disposition !== 'retry-limited') return disposition
  if (++write.serverErrors >= MAX_TRIES) return 'fail'
  await queue.saveServerErrors(write)
  return 'retry'
}

function backOff({ write, queue }: Delivery, failure: Failed, pauses: number): Promise<boolean> {
  const { kind, reply } = failure
  const asked = Math.min(readRetryAfter(reply?.headers) ?? 0, LONGEST_RETRY_AFTER)
  const delay = Math.max(asked, withJitter(exponentialBackoff(pauses)))
  note(write.request, `kept after ${reply ? `status ${reply.status}` : `a ${kind} failure`}`)
  write.request.report({ type: 'backoff', delay })
  return queue.sendQueue.pause(write, delay, asked === 0)
}

/** The `attempt` hook. After a response that `authPlugin` may call expired, a refresh may follow. */
export async function watchAttempt({ write, queue }: Delivery, next: Next): Promise<Outcome> {
  queue.handover.stopExpecting(write)
  const outcome = await next()
  const status = outcome.ok ? undefined : outcome.reply?.status
  if (status && status < 500 && !isTransient(status)) queue.handover.expectAttempt(write)
  return outcome
}

/** The `exchange` and `run` hooks: the last step before the write is sent, with its headers read. */
export async function transmit(
  { write, queue }: Delivery,
  next: Next,
  signal: AbortSignal,
): Promise<Outcome> {
  const stopKeepingLocks = queue.handover.keepLocks()
  // A custom `fetch` may ignore the signal, and never settle.
  signal.addEventListener('abort', stopKeepingLocks)
  try {
    if (queue.handover.lacksLocks()) await queue.reclaim()
    if (!queue.isOpen()) return failed('aborted')

    write.isRepeat = write.isRebuilt || write.mayHaveArrived
    write.mayHaveArrived = true
    const outcome = await rejectFalseSuccess(await next(), write.request.spec)
    if (!signal.aborted && wasTurnedAway(outcome)) write.mayHaveArrived = write.isRepeat
    return outcome
  } finally {
    stopKeepingLocks()
  }
}

/** Whether it is certain that the API has not begun to apply the write. */
const wasTurnedAway = (outcome: Outcome): boolean =>
  !outcome.ok && (outcome.unsent === true || [401, 429].includes(outcome.reply?.status ?? 0))
