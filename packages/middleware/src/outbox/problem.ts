import type { RequestFailure } from '../actions/request-error'
import { isObject } from '../values/kinds'

/** What `onProblem` is told. Check `kind` to get at the fields of a failed or blocked write. */
export type OutboxProblem = FailedWriteProblem | BlockedWriteProblem | StorageProblem

/** What the problems `failed` and `blocked` have in common. */
interface WriteProblem {
  /** A sentence for a log. It never holds the write's argument. */
  message: string
  /** Identifies the write, which may be reported more than once. */
  storageKey: string
  /** The `meta.requestId` of its actions, if this report is about a request of this tab. */
  requestId?: string
  /** The type of the write's creator. */
  type: string
  /** What its creator was called with. */
  arg: unknown
  /** How its last try ended. */
  failure: StoredFailure
  /** Removes the write for good. If it has a request, that ends as `aborted`. */
  discard(): Promise<void>
}

/** A write that ended in FAILURE without the API refusing it. It is kept until the app acts. */
interface FailedWriteProblem extends WriteProblem {
  kind: 'failed'
  /**
   * Moves the write to the end of the queue, under the same idempotency key, and resolves once it
   * has had its STARTED. It may overwrite writes that were made after it.
   */
  retry(): Promise<void>
}

/** A write that is still pending after ten tries. The outbox keeps trying, and later writes wait. */
interface BlockedWriteProblem extends WriteProblem {
  kind: 'blocked'
}

/** An entry that cannot be turned into a request, or a storage that does not work. */
interface StorageProblem {
  /**
   * `damaged` and `newer` (a later release's format) could not be read. `unknown-type` has no
   * creator in `requests`, and `unsendable` has one that makes no valid request of it. `storage`
   * means that the storage itself failed.
   */
  kind: 'damaged' | 'newer' | 'unknown-type' | 'unsendable' | 'storage'
  /** A sentence for a log. It never holds a write's argument. */
  message: string
  /** Where the entry is kept, if the problem is with one. */
  storageKey?: string
  /** Removes that entry for good. */
  discard?(): Promise<void>
}

/** A failure without its body, which may be large or private. */
export type StoredFailure = Omit<RequestFailure, 'body'>

/** Why an entry is skipped. */
export interface SkipReason {
  kind: StorageProblem['kind']
  reason: string
}

/** A blocked write is normal while the user is offline, so it is only a warning. */
export function logProblem({ kind, message }: OutboxProblem): void {
  if (kind === 'blocked') console.warn(message)
  else console.error(message)
}

/** A `DOMException` may have only a name, as `QuotaExceededError` does. */
export const messageOf = (error: unknown): string =>
  String(isObject(error) ? error.message || error.name : error)

export const unsendable = (type: string, cause: unknown): SkipReason => ({
  kind: 'unsendable',
  reason: `${type} could not be sent (${messageOf(cause)})`,
})

export const damagedArgument = (type: string): SkipReason => ({
  kind: 'damaged',
  reason: `the argument of ${type} is damaged`,
})

export const cannotStore = (cause: unknown): Error =>
  new Error(`the outbox cannot store it: ${messageOf(cause)}`)

/** Thrown when a later release has taken over an owner's whole log. */
export class NewerFormatError extends Error {}

/** @param what Finishes "The outbox could not …". */
export const storageProblem = (what: string, cause: unknown): OutboxProblem => ({
  kind: cause instanceof NewerFormatError ? 'newer' : 'storage',
  message: `The outbox could not ${what} (${messageOf(cause)}).`,
})
