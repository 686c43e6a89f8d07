/*
 * Decides what happens to a stored write after a try. It is removed only in the cases that are
 * listed here: the API itself has accepted or refused it, or the app has discarded it. Whatever is
 * not recognised is kept.
 */
import type { RequestAction } from '../actions/request-action'
import type { RequestFailure } from '../actions/request-error'
import { toFailure } from '../engine/final-action'
import { isConnectionError } from '../http/connection-errors'
import type { Failed, Outcome } from '../http/outcome'
import { isSuccessful } from '../http/statuses'
import { isObject } from '../values/kinds'
import { isHtmlPage, isPlainText, isTransient } from './responses'
import type { Write } from './write'

export type Disposition =
  | 'remove'
  /** Remove it, unless it may have been refused because an earlier write has not been applied. */
  | 'remove-unless-dependent'
  /** Send it again, without limit. */
  | 'retry'
  /** Send it again, and keep it as failed after the tenth such try. */
  | 'retry-limited'
  /** Keep it as failed, until the app retries or discards it. */
  | 'fail'
  /** Keep it and let later writes pass. The next `resumeOutbox` tries it again. */
  | 'skip'
  /** Keep it in its position, without a request. */
  | 'suspend'
  /** Keep it for the tab that has taken it over. */
  | 'hand-over'

/** The `classify` option of `outboxPlugin`. */
export type Classify = (
  failure: RequestFailure,
  action: RequestAction,
) => 'retry' | 'remove' | 'keep' | undefined

export interface DispositionRules {
  /** Whether the server is told the write's key, which makes a repeat safe. */
  hasKey: boolean
  classify: Classify | undefined
}

export function dispositionOf(
  write: Write,
  outcome: Outcome,
  rules: DispositionRules,
): Disposition {
  if (outcome.ok) return 'remove'
  if (outcome.kind === 'aborted') return afterAbort(outcome)
  const byDefault = afterFailure(write, outcome, rules.hasKey)
  if (!rules.classify) return byDefault

  try {
    const answer = rules.classify(toFailure(write.request, outcome), write.request.action)
    if (answer === undefined) return byDefault
    if (answer === 'keep') return 'fail'
    if (answer === 'retry' || answer === 'remove') return answer
    throw new TypeError(
      "outboxPlugin: classify must return 'retry', 'remove', 'keep' or undefined.",
    )
  } catch (error) {
    console.error(error)
    // A bug in `classify` must not delete a write that it was meant to keep.
    return byDefault === 'remove' || byDefault === 'remove-unless-dependent' ? 'fail' : byDefault
  }
}

/** Whether the failure means that the session has expired. */
export const needsSignIn = ({ request }: Write, failure: Failed): boolean =>
  failure.reply?.status === 401 ||
  failure.expired === true ||
  (failure.redirected === true && isHtmlPage(failure, request.spec))

function afterAbort({ abortedBy }: Failed): Disposition {
  if (abortedBy === 'caller' || abortedBy === 'latest') return 'remove'
  if (abortedBy === 'command' || abortedBy === 'reset' || abortedBy === 'saga') return 'suspend'
  return 'fail'
}

function afterFailure(write: Write, failure: Failed, hasKey: boolean): Disposition {
  const { kind, reply, redirected } = failure
  if (kind === 'setup') return afterSetupFailure(write, failure)
  if (!reply) return isUnanswered(failure) ? 'retry' : 'fail'

  const { status } = reply
  if (isSuccessful(status)) return after2xx(write, failure, hasKey)
  if (isUnanswered(failure) || isTransient(status) || needsSignIn(write, failure)) return 'retry'
  if (status >= 500) return 'retry-limited'
  if (status < 400) return 'fail'

  const mayNotBeTheApi =
    redirected ||
    isHtmlPage(failure, write.request.spec) ||
    (status === 404 && isPlainText(failure))
  // A server may answer 409 while it is still working on an earlier attempt with the same key.
  const mayBeInProgress = status === 409 && (write.isRepeat || 'retry-after' in reply.headers)
  if (mayNotBeTheApi || mayBeInProgress) return 'retry-limited'
  return [404, 409, 412].includes(status) ? 'remove-unless-dependent' : 'remove'
}

function after2xx(write: Write, failure: Failed, hasKey: boolean): Disposition {
  const { spec, marks } = write.request
  // An `invalid` failure is from `schema` or `transform`, which never get to see a page.
  if (failure.kind !== 'invalid' && isHtmlPage(failure, spec)) {
    if (!hasKey) return 'fail'
    return needsSignIn(write, failure) || isUnanswered(failure) ? 'retry' : 'retry-limited'
  }
  if (failure.expired) return 'retry'
  // The write was accepted, but the response broke off. Only the key makes it safe to ask again.
  return isUnanswered(failure) && hasKey && !marks.spent ? 'retry' : 'remove'
}

function afterSetupFailure({ request, isRebuilt }: Write, { reason }: Failed): Disposition {
  // A `headers` function may need the network too, to fetch a token.
  const isOutage =
    isConnectionError(reason) ||
    isUnanswered(reason) ||
    (isObject(reason) && isTransient(Number(reason.status)))
  if (isOutage) return 'retry'
  // A new write that was never sent is its caller's mistake. Any other was valid once.
  return isRebuilt || request.http ? 'skip' : 'remove'
}

/** Takes an outcome, or a `RequestError`. */
const isUnanswered = (failure: unknown): boolean =>
  isObject(failure) && (failure.kind === 'network' || failure.kind === 'timeout')
