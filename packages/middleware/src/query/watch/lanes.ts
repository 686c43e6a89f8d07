import type { ActiveRequest } from '../../engine/plugin'
import { createRequestsByKey } from '../../engine/requests-by-key'

/** Knows which lanes are in use. */
export interface LaneTracker {
  track(request: ActiveRequest): void
  /** Calls back when the lane is empty. If that fills it, others wait on. Returns the undo. */
  whenFree(key: string, callback: () => void): () => void
}

export function createLaneTracker(): LaneTracker {
  const busy = createRequestsByKey(
    () => true,
    (key) => waiting.has(key) && wakeSoon(key),
  )
  const waiting = new Map<string, Set<() => void>>()

  function wakeSoon(key: string): void {
    // Deferred, so that what the last final action sets off goes first.
    void Promise.resolve().then(() => {
      const callbacks = waiting.get(key) ?? new Set()
      for (const callback of callbacks) {
        if (busy.get(key)) return
        callbacks.delete(callback)
        callback()
      }
      waiting.delete(key)
    })
  }

  return {
    track: busy.add,

    whenFree(key, callback) {
      const callbacks = waiting.get(key) ?? new Set()
      waiting.set(key, callbacks.add(callback))
      wakeSoon(key)
      return () => callbacks.delete(callback)
    },
  }
}
