import type { RequestRecord } from './record'

/** The newest records. One is replaced whole when it changes, so a view can compare by identity. */
export interface Journal {
  list(): readonly RequestRecord[]
  get(requestId: string): RequestRecord | undefined
  add(record: RequestRecord, controls: Controls): void
  /** Does nothing for a record that has been dropped. */
  update(requestId: string, change: (record: RequestRecord) => Partial<RequestRecord>): void
  controlsOf(requestId: string): Controls | undefined
  /** Drops the records of requests that have ended. A pending one may yet have to be released. */
  clear(): void
  subscribe(listener: () => void): () => void
  /** Notifies the subscribers, once for all the changes of this tick. */
  announce(): void
  /** Counts up, so that it orders what happens in the same millisecond. */
  nextNumber(): number
}

/** They are kept beside a record and never in it, because they hold the request unredacted. */
export interface Controls {
  abort?(): void
  resend?(): void
}

export function createJournal(limit: number): Journal {
  const entries = new Map<string, { record: RequestRecord; controls: Controls }>()
  const listeners = new Set<() => void>()
  let list: readonly RequestRecord[] | undefined
  let isAnnouncing = false
  let count = 0

  function announce(): void {
    list = undefined
    if (isAnnouncing || !listeners.size) return
    isAnnouncing = true
    void Promise.resolve().then(() => {
      isAnnouncing = false
      for (const listener of [...listeners]) isolate(listener)
    })
  }

  /** A held request keeps its record, from which it is released. */
  function dropOldest(): void {
    for (const [requestId, { record }] of entries) {
      if (!record.held) entries.delete(requestId)
      if (entries.size <= limit) return
    }
  }

  return {
    list: () => (list ??= Array.from(entries.values(), ({ record }) => record)),
    get: (requestId) => entries.get(requestId)?.record,
    add(record, controls) {
      entries.set(record.requestId, { record, controls })
      if (entries.size > limit) dropOldest()
      announce()
    },
    update(requestId, change) {
      const entry = entries.get(requestId)
      const changed = entry && change(entry.record)
      if (!changed || !Object.keys(changed).length) return
      entry.record = { ...entry.record, ...changed }
      announce()
    },
    controlsOf: (requestId) => entries.get(requestId)?.controls,
    clear() {
      for (const [requestId, { record }] of entries)
        if (record.outcome !== 'pending') entries.delete(requestId)
      announce()
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    announce,
    nextNumber: () => ++count,
  }
}

/** An error in devtools is logged, and never reaches the app. */
export function isolate<Result>(code: () => Result): Result | undefined {
  try {
    return code()
  } catch (error) {
    console.error('Redux Courier devtools:', error)
    return undefined
  }
}
