import { isObject } from '../values/kinds'

/** Something that the outbox could not do with what it had stored. */
export interface OutboxProblem {
  /**
   * `damaged` and `newer` (a later release's format) could not be read. `unknown-type` has no
   * creator in `requests`, and `unsendable` has one that makes no valid request of it. `storage`
   * means that the storage itself failed.
   */
  kind: 'damaged' | 'newer' | 'unknown-type' | 'unsendable' | 'storage'
  /** It never holds a write's argument. */
  message: string
  /** Where the entry is kept, if the problem is with one. */
  storageKey?: string
  /** Removes that entry for good. */
  discard?(): Promise<void>
}

/** Why an entry stays where it is. */
export interface Obstacle {
  kind: OutboxProblem['kind']
  reason: string
}

/** A `DOMException` may say all in its name, as `QuotaExceededError` does. */
export const messageOf = (error: unknown): string =>
  String(isObject(error) ? error.message || error.name : error)

export const unsendable = (type: string, cause: unknown): Obstacle => ({
  kind: 'unsendable',
  reason: `${type} could not be sent (${messageOf(cause)})`,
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
