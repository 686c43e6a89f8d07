import type { ActiveRequest } from '../engine/plugin'
import { createRequestsByKey } from '../engine/requests-by-key'

/** Knows which lanes have requests in flight. */
export interface LaneTracker {
  track(request: ActiveRequest): void
  /**
   * Calls back once the lane is empty, and never synchronously. If the callback sends a request, later
   * ones keep waiting. Returns an unsubscribe function.
   */
  whenFree(key: string, callback: () => void): () => void
}

export function createLaneTracker(): LaneTracker {
  const busy = createRequestsByKey(
    () => true,
    (key) => waiting.has(key) && callBackSoon(key),
  )
  const waiting = new Map<string, Set<() => void>>()

  function callBackSoon(key: string): void {
    // This is deferred, so that requests which the last final action triggers go first.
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
      callBackSoon(key)
      return () => callbacks.delete(callback)
    },
  }
}
