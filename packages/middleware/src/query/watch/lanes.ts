import type { ActiveRequest } from '../../engine/plugin'

/** Knows which lanes are in use. */
export interface LaneTracker {
  track(request: ActiveRequest): void
  /** Calls back when the lane is empty. If that fills it, others wait on. Returns the undo. */
  whenFree(key: string, callback: () => void): () => void
}

export function createLaneTracker(): LaneTracker {
  const counts = new Map<string, number>()
  const waiting = new Map<string, Set<() => void>>()

  function wakeSoon(key: string): void {
    // Deferred, so that what the last final action sets off goes first.
    void Promise.resolve().then(() => {
      const callbacks = waiting.get(key) ?? new Set()
      for (const callback of callbacks) {
        if (counts.has(key)) return
        callbacks.delete(callback)
        callback()
      }
      waiting.delete(key)
    })
  }

  return {
    track(request) {
      const { key } = request.meta
      counts.set(key, (counts.get(key) ?? 0) + 1)
      request.onEnd(() => {
        const left = (counts.get(key) ?? 1) - 1
        if (left > 0) counts.set(key, left)
        else counts.delete(key)
        if (left === 0 && waiting.has(key)) wakeSoon(key)
      })
    },

    whenFree(key, callback) {
      const callbacks = waiting.get(key) ?? new Set()
      waiting.set(key, callbacks.add(callback))
      wakeSoon(key)
      return () => callbacks.delete(callback)
    },
  }
}
