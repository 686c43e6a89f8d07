import type { RequestCapture } from './capture/request-capture'
import type { Journal } from './journal'
import type { RecordedWait, RequestRecord } from './record'

/** A request may live for days, so each list of a record keeps this many entries at most. */
export const MAX_ENTRIES = 100

/** The means to write one request's record. */
export interface Writer {
  /** Milliseconds since the request started. */
  now(): number
  update(change: (record: RequestRecord) => Partial<RequestRecord>): void
  capture: RequestCapture
}

export function createWriter(requestId: string, journal: Journal, capture: RequestCapture): Writer {
  const origin = performance.now()
  return {
    now: () => Math.round((performance.now() - origin) * 10) / 10,
    update: (change) => journal.update(requestId, change),
    capture,
  }
}

export const endWaits = (waits: readonly RecordedWait[], end: number): RecordedWait[] =>
  waits.map((wait) => ({ end, ...wait }))
