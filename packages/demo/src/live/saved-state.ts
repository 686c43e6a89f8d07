/*
 * What a tab keeps through a reload, so that it also works offline afterwards. Pending writes are
 * not part of it: the outbox rebuilds those, and their optimistic updates with them.
 */
import type { LiveState } from './reducer'

const STORAGE_KEY = 'courier-demo/live'

export function saveState({ session, results, writes, samplesKey }: LiveState): void {
  const refused = writes.filter(({ status, isStored }) => status === 'failed' && !isStored)
  try {
    sessionStorage[STORAGE_KEY] = JSON.stringify({ session, results, writes: refused, samplesKey })
  } catch {
    // Where storage is full or blocked, the next page starts like a new tab.
  }
}

/** It is read only once, so that a page which crashes does not come back with an older state. */
export function takeSavedState(): Partial<LiveState> {
  try {
    const saved = sessionStorage.getItem(STORAGE_KEY)
    sessionStorage.removeItem(STORAGE_KEY)
    return JSON.parse(saved ?? '{}') as Partial<LiveState>
  } catch {
    return {}
  }
}
