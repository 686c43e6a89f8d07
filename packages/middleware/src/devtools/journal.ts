import type { RequestRecord } from './record'

/** The newest records. One is replaced whole when it changes, so a view can compare by identity. */
export interface Journal {
  list(): readonly RequestRecord[]
  get(requestId: string): RequestRecord | undefined
  add(record: RequestRecord, controls: Controls): void
  /** Does nothing for a record that has been dropped. */
  update(requestId: string, change: (record: RequestRecord) => Partial<RequestRecord>): void
  controlsOf(requestId: string): Controls | undefined
  clear(): void
  subscribe(listener: () => void): () => void
  /** Tells the subscribers, once for all the changes of this tick. */
  announce(): void
}

/** Kept beside a record and never in it, because they hold the request unredacted. */
export interface Controls {
  abort?(): void
  resend?(): void
}

export function createJournal(limit: number): Journal {
  const entries = new Map<string, { record: RequestRecord; controls: Controls }>()
  const listeners = new Set<() => void>()
  let list: readonly RequestRecord[] | undefined
  let isAnnouncing = false

  function announce(): void {
    list = undefined
    if (isAnnouncing || !listeners.size) return
    isAnnouncing = true
    void Promise.resolve().then(() => {
      isAnnouncing = false
      for (const listener of [...listeners]) isolate(listener)
    })
  }

  return {
    list: () => (list ??= Array.from(entries.values(), ({ record }) => record)),
    get: (requestId) => entries.get(requestId)?.record,
    add(record, controls) {
      entries.set(record.requestId, { record, controls })
      if (entries.size > limit) entries.delete(entries.keys().next().value!)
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
      entries.clear()
      announce()
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    announce,
  }
}

/** A fault in devtools is logged, and is never the app's. */
export function isolate<Result>(code: () => Result): Result | undefined {
  try {
    return code()
  } catch (error) {
    console.error('Redux Courier devtools:', error)
    return undefined
  }
}
