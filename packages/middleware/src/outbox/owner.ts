/*
 * Tracks whose queue is open. Plugins are not notified of state changes, so the outbox reads the
 * owner again before each thing that it does.
 */
import { isString } from '../values/kinds'
import type { Queue } from './queue'

export interface Ownership {
  /** The queue that was opened last, unless it has been closed. */
  readonly current: Queue | undefined
  /** The queue of whoever is signed in, if anyone is. Throws what `readId` throws. */
  open(): Queue | undefined
  /** The queue of this owner, if they are signed in. */
  openFor(owner: string | null): Queue | undefined
  /** Closes the queue if its owner has left, and returns whether it is still open. */
  isOpen(queue: Queue): boolean
  close(): void
}

/** @param readId Absent in an app without accounts, whose one owner is `null`. */
export function createOwnership(
  readId: (() => unknown) | undefined,
  createQueue: (owner: string | null) => Queue,
  onClose: () => void,
): Ownership {
  let current: Queue | undefined

  function readOwner(): string | null | undefined {
    if (!readId) return null
    const id = readId()
    if (id === null || id === undefined || id === '') return undefined
    if (isString(id) || Number.isSafeInteger(id)) return String(id)
    throw new TypeError("owner has to return the user's id: a string, or a whole number")
  }

  function isSignedIn(owner: string | null): boolean {
    try {
      return readOwner() === owner
    } catch {
      // A selector such as `state.user.id` throws once the user has signed out.
      return false
    }
  }

  function isOpen(queue: Queue): boolean {
    if (queue === current && !isSignedIn(queue.owner)) close()
    return queue === current
  }

  function close(): void {
    const closing = current
    current = undefined
    closing?.close()
    onClose()
  }

  function open(): Queue | undefined {
    if (current && isOpen(current)) return current
    const owner = readOwner()
    // The app may have reacted to the old queue's FAILUREs with a write, which opened the new one.
    if (owner !== undefined) current ??= createQueue(owner)
    return current
  }

  return {
    open,
    isOpen,
    close,
    openFor: (owner) => (isSignedIn(owner) ? open() : undefined),
    get current() {
      return current
    },
  }
}
