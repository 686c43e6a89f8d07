/* A write from its turn to the server's verdict. */
import type { ActiveRequest } from '../engine/plugin'
import type { Failed, Outcome } from '../http/outcome'
import { readRetryAfter } from '../http/retry-after'
import type { Queue } from './queue'
import { fateOf, note, type Write } from './write'

const MAX_SERVER_ERRORS = 10
const FIRST_PAUSE = 300
const LONGEST_PAUSE = 30_000
/** A timer cannot count much further. */
const LONGEST_RETRY_AFTER = 2 ** 31 - 1
/** After this many, it may never get through. */
const PATIENT_ROUNDS = 10
/** These speak of the moment, and not of the write. */
const NO_VERDICT = [401, 408, 429]

const isServerError = (outcome: Outcome): boolean =>
  !outcome.ok && outcome.reply !== undefined && outcome.reply.status >= 500

/** Counts each attempt, so that the spec's own `retry` adds none to the ten. */
export async function countServerError(write: Write, outcome: Outcome): Promise<void> {
  if (write.request.ended || !isServerError(outcome)) return
  write.serverErrors++
  if (write.serverErrors >= MAX_SERVER_ERRORS) write.request.marks.spent = true
  else await write.saveServerErrors()
}

function staysPending({ request, serverErrors }: Write, failure: Failed, hasKey: boolean): boolean {
  const { kind, reply } = failure
  if (isServerError(failure)) return serverErrors < MAX_SERVER_ERRORS
  if (reply && reply.status >= 400) return NO_VERDICT.includes(reply.status)
  if (kind !== 'network' && kind !== 'timeout') return false
  // A reply that broke off was an acceptance. Only the key makes it safe to ask for it again.
  return !reply || (hasKey && !request.marks.spent)
}

export async function deliver(
  write: Write,
  queue: Queue,
  hasKey: boolean,
  next: () => Promise<Outcome>,
): Promise<Outcome> {
  const { request } = write
  await write.turn
  if (write.refusal) return write.refusal
  for (let round = 1, pauses = 0; ; round++) {
    const outcome = await next()
    if (request.ended) return outcome
    if (outcome.ok || !staysPending(write, outcome, hasKey)) {
      // Before the final action, so that a write which the app saw end never comes back.
      await write.settle(fateOf(write, outcome))
      return outcome
    }
    if (outcome.reply?.status === 401 || round >= PATIENT_ROUNDS) queue.leaveOfflineLine()

    const asked = readRetryAfter(outcome.reply?.headers) ?? 0
    const delay = Math.max(Math.min(asked, LONGEST_RETRY_AFTER), doubling(pauses))
    note(request, `kept after ${outcome.reply ? `status ${outcome.reply.status}` : outcome.kind}`)
    request.report({ type: 'backoff', delay })
    const wasWoken = await pause(request, delay, asked > 0 ? undefined : queue)
    pauses = wasWoken ? 0 : pauses + 1
  }
}

/** The jitter keeps clients from returning all at once. */
const doubling = (pauses: number): number =>
  Math.min(FIRST_PAUSE * 2 ** pauses, LONGEST_PAUSE) * (1 - Math.random() / 2)

/** Resolves with whether it was cut short: by the request's end, or by what `waker` hears. */
function pause(request: ActiveRequest, delay: number, waker: Queue | undefined): Promise<boolean> {
  if (request.ended) return Promise.resolve(true)
  return new Promise((resolve) => {
    const timer = setTimeout(() => finish(false), delay)
    const stopWatching = request.onEnd(() => finish(true))
    const stopListening = waker?.onWake(() => finish(true))
    function finish(wasWoken: boolean): void {
      clearTimeout(timer)
      stopWatching()
      stopListening?.()
      resolve(wasWoken)
    }
  })
}
