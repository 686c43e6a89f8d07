import type { LooseAction, RequestCapture } from './capture/request-capture'
import type { Journal } from './journal'
import type { RecordedAction, RecordedWait, RequestRecord } from './record'

/** A request may live for days, so each list of a record keeps this many entries at most. */
export const MAX_ENTRIES = 100
/** Further actions are left out. The final action, and those after it, always have room. */
export const MAX_ACTIONS = 50

/** The state on both sides of an action. */
export interface Transition {
  action: LooseAction
  before: unknown
  after: unknown
}

/** Writes one request's record. */
export interface Writer {
  capture: RequestCapture
  /** Milliseconds since the request started. */
  now(): number
  update(change: (record: RequestRecord) => Partial<RequestRecord>): void
  addNote(text: string): void
  /** Returns the `order` that the action was given. */
  addAction(entry: Omit<RecordedAction, 'at' | 'order' | 'changes'>): number
  /** Completes the action that has this `order`. */
  addChanges(order: number, transition: Transition, effects?: RecordedAction['effects']): void
}

export function createWriter(requestId: string, journal: Journal, capture: RequestCapture): Writer {
  const origin = performance.now()
  const now = (): number => Math.round((performance.now() - origin) * 10) / 10
  const update: Writer['update'] = (change) => journal.update(requestId, change)

  return {
    capture,
    now,
    update,

    addNote: (text) =>
      update(({ notes }) => ({ notes: [...notes, capture.note(text)].slice(-MAX_ENTRIES) })),

    addAction(entry) {
      const added = { at: now(), order: journal.nextNumber(), changes: [], ...entry }
      update(({ actions }) => ({ actions: [...actions, added] }))
      return added.order
    },

    addChanges(order, { action, before, after }, effects) {
      if (before === after) return
      update(({ actions, changedPaths }) => {
        const changes = capture.changes(before, after, action)
        const added = { changes, ...(effects?.length && { effects }) }
        return {
          actions: actions.map((entry) => (entry.order === order ? { ...entry, ...added } : entry)),
          changedPaths: [...new Set([...changedPaths, ...changes.map(({ path }) => path)])],
        }
      })
    },
  }
}

/** The record of a request that has just started. */
export const createRecord = (
  fields: Pick<RequestRecord, 'requestId' | 'type' | 'key' | 'method' | 'url'> &
    Partial<RequestRecord>,
): RequestRecord => ({
  outcome: 'pending',
  startedAt: Date.now(),
  attempts: [],
  waits: [],
  actions: [],
  changedPaths: [],
  notes: [],
  queued: false,
  joined: false,
  cached: false,
  superseded: false,
  stale: false,
  held: false,
  refined: false,
  ...fields,
})

export const endWaits = (waits: readonly RecordedWait[], end: number): RecordedWait[] =>
  waits.map((wait) => ({ end, ...wait }))
