/* A write from its turn to the server's verdict. */
import { isConnectionError } from '../http/connection-errors'
import type { Failed, Outcome } from '../http/outcome'
import { readRetryAfter } from '../http/retry-after'
import { exponentialBackoff, withJitter } from '../values/backoff'
import { isObject } from '../values/kinds'
import type { Queue } from './queue'
import { fateOf, note, type Write } from './write'

const MAX_SERVER_ERRORS = 10
/** A timer cannot count further. */
const LONGEST_RETRY_AFTER = 2 ** 31 - 1
/** A write that has failed this often may never get through. */
const PATIENT_ROUNDS = 10
/** These speak of the moment, and not of the write. */
const NO_VERDICT = [401, 408, 429]

/** A write, and the queue of its owner. */
export interface Delivery {
  write: Write
  queue: Queue
}

/** @param hasKey Whether the server is told the write's key. */
export async function deliver(
  { write, queue }: Delivery,
  hasKey: boolean,
  next: () => Promise<Outcome>,
): Promise<Outcome> {
  const { request } = write
  await queue.turns.wait(write)
  for (let round = 1, pauses = 0; ; round++) {
    const outcome = await next()
    if (request.ended) return outcome
    if (outcome.ok || !staysPending(write, outcome, hasKey)) {
      // Before the final action, so that a write which the app saw end never comes back.
      await queue.settle(write, fateOf(write, outcome))
      return outcome
    }
    const { kind, reply } = outcome
    if (reply?.status === 401 || round >= PATIENT_ROUNDS) queue.turns.leaveOfflineLine()

    const asked = Math.min(readRetryAfter(reply?.headers) ?? 0, LONGEST_RETRY_AFTER)
    const delay = Math.max(asked, withJitter(exponentialBackoff(pauses)))
    note(request, `kept after ${reply ? `status ${reply.status}` : `a ${kind} failure`}`)
    request.report({ type: 'backoff', delay })
    const wasWoken = await queue.turns.pause(write, delay, asked === 0)
    pauses = wasWoken ? 0 : pauses + 1
  }
}

/** Sees each attempt, so that the spec's own `retry` adds none to the ten. */
export async function countServerErrors(
  { write, queue }: Delivery,
  next: () => Promise<Outcome>,
): Promise<Outcome> {
  const outcome = await next()
  if (write.request.ended || !isServerError(outcome)) return outcome
  write.serverErrors++
  if (write.serverErrors >= MAX_SERVER_ERRORS) write.request.marks.spent = true
  else await queue.saveServerErrors(write)
  return outcome
}

const isServerError = (outcome: Outcome): boolean =>
  !outcome.ok && outcome.reply !== undefined && outcome.reply.status >= 500

function staysPending({ request, serverErrors }: Write, failure: Failed, hasKey: boolean): boolean {
  const { kind, reply, reason } = failure
  if (isServerError(failure)) return serverErrors < MAX_SERVER_ERRORS
  if (reply && reply.status >= 400) return NO_VERDICT.includes(reply.status)
  // A `headers` function may need the connection too, to fetch a token.
  if (kind === 'setup') return isConnectionError(reason) || isUnanswered(reason)
  // A reply that broke off was an acceptance. Only the key makes it safe to ask for it again.
  return isUnanswered(failure) && (!reply || (hasKey && !request.marks.spent))
}

/** Takes an outcome, or a `RequestError`. */
const isUnanswered = (failure: unknown): boolean =>
  isObject(failure) && (failure.kind === 'network' || failure.kind === 'timeout')
