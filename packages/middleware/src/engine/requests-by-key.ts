import type { ActiveRequest } from './plugin'

/** Keeps one value for each `key` that has unfinished requests. */
export interface RequestsByKey<Lane> {
  /** The number of keys that have unfinished requests. */
  readonly size: number
  /** Counts the request until it ends, and returns the value for its key. */
  add(request: ActiveRequest): Lane
  get(key: string): Lane | undefined
  values(): Lane[]
}

/**
 * @param createLane Makes the value when a key gets its first request.
 * @param onIdle Is called when a key's last request ends, before its final action.
 */
export function createRequestsByKey<Lane>(
  createLane: () => Lane,
  onIdle?: (key: string) => void,
): RequestsByKey<Lane> {
  const entries = new Map<string, { lane: Lane; count: number }>()

  return {
    get size() {
      return entries.size
    },
    get: (key) => entries.get(key)?.lane,
    values: () => Array.from(entries.values(), ({ lane }) => lane),

    add(request) {
      const { key } = request.meta
      const entry = entries.get(key) ?? { lane: createLane(), count: 0 }
      entries.set(key, entry)
      entry.count++
      request.onEnd(() => {
        entry.count--
        if (entry.count > 0) return
        entries.delete(key)
        onIdle?.(key)
      })
      return entry.lane
    },
  }
}
