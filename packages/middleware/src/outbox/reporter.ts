/* Tells the app about entries that are stored but are not getting through. */
import { toFailure } from '../engine/final-action'
import type { Failed } from '../http/outcome'
import { damagedArgument, type OutboxProblem, type SkipReason, type StoredFailure } from './problem'
import { restoreArgument } from './stored/argument'
import type { Entry } from './stored/format'
import type { Log } from './stored/log'
import type { Write } from './write'

export interface Reporter {
  /** Lets later writes pass the entry, and says why. */
  skipped(number: number, why: SkipReason): void
  /** Reports a write that has just failed, after its FAILURE action. */
  failed(number: number, write: Write, failure: StoredFailure): void
  /** Reports an entry that failed in an earlier page or in another tab. */
  foundFailed(number: number, entry: Entry, failure: StoredFailure): void
  blocked(number: number, write: Write, failure: StoredFailure): void
}

export interface ReporterHost {
  log: Log
  isOpen(): boolean
  report(problem: OutboxProblem): void
  retry(number: number, key: string): Promise<void>
  discard(number: number, key?: string): Promise<void>
}

interface Subject {
  number: number
  key: string
  requestId?: string
  type: string
  arg: unknown
  failure: StoredFailure
}

export function toStoredFailure({ request }: Write, outcome: Failed): StoredFailure {
  const { body, ...failure } = toFailure(request, outcome)
  return failure
}

export function createReporter(host: ReporterHost): Reporter {
  const { log } = host

  function skipped(number: number, { kind, reason }: SkipReason): void {
    log.skip(number)
    const storageKey = log.keyOf(number)
    const message = `The outbox keeps ${storageKey} unsent: ${reason}.`
    host.report({ kind, message, storageKey, discard: () => host.discard(number) })
  }

  function reportWrite(kind: 'failed' | 'blocked', { number, key, ...subject }: Subject): void {
    // The problem holds the write's argument, which the next user must not see.
    if (!host.isOpen()) return
    const { type, failure } = subject
    const storageKey = log.keyOf(number)
    const cause = failure.status ? `${failure.kind}, status ${failure.status}` : failure.kind
    const details = { ...subject, storageKey, discard: () => host.discard(number, key) }
    if (kind === 'blocked') {
      const message = `The outbox is still trying to send ${type} (${cause}), and later writes wait for it.`
      host.report({ kind, message, ...details })
    } else {
      const message = `The outbox keeps ${storageKey} unsent: ${type} failed (${cause}). Call retry() or discard() in onProblem.`
      host.report({ kind, message, ...details, retry: () => host.retry(number, key) })
    }
  }

  function subjectOf(number: number, { key, request }: Write, failure: StoredFailure): Subject {
    const { type, payload: arg } = request.action
    return { number, key, requestId: request.meta.requestId, type, arg, failure }
  }

  return {
    skipped,

    failed(number, write, failure) {
      log.skip(number)
      const report = (): void => reportWrite('failed', subjectOf(number, write, failure))
      // Otherwise an immediate `retry()` could dispatch its STARTED before this FAILURE.
      write.request.onEnd(() => void Promise.resolve().then(report))
    },

    foundFailed(number, { key, type, arg: json }, failure) {
      let arg: unknown
      try {
        arg = restoreArgument(json)
      } catch {
        return skipped(number, damagedArgument(type))
      }
      reportWrite('failed', { number, key, type, arg, failure })
    },

    blocked: (number, write, failure) => reportWrite('blocked', subjectOf(number, write, failure)),
  }
}
