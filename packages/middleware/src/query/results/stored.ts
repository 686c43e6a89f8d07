import type { RequestFailure } from '../../actions/request-error'

/** A symbol, so that no way of saving the state keeps what is under it. Devtools reads it too. */
export const OPTIMISTIC = /* @__PURE__ */ Symbol.for('courier.optimistic')

/** A result, as it is in the state. With neither `at` nor `error`, it is loading for the first time. */
export interface Stored {
  /** When `data` arrived, by `Date.now()`. */
  at?: number
  data?: unknown
  error?: RequestFailure
  /** For a list of pages: the cursor after each page, and that of the first if others were dropped. */
  cursors?: { after: readonly unknown[]; first?: unknown }
  /** Set for a list that can be shown, but whose next cursor is unknown until it is fetched again. */
  isPartial?: true
  /** Set once it has been invalidated, or changed by an optimistic write. */
  isStale?: true
  /** The data with the optimistic updates of pending writes applied. */
  [OPTIMISTIC]?: { data: unknown }
}

export const hasData = (stored: Stored | undefined): stored is Stored & { at: number } =>
  stored?.at !== undefined

/** Whether it has data or an error. */
export const hasResult = (stored: Stored | undefined): boolean =>
  stored?.at !== undefined || stored?.error !== undefined

/** The data that users see. */
export const shownData = (stored: Stored): unknown => (stored[OPTIMISTIC] ?? stored).data

export function withoutOptimistic(stored: Stored): Stored {
  if (!stored[OPTIMISTIC]) return stored
  const copy = { ...stored }
  delete copy[OPTIMISTIC]
  return copy
}

/** Whether the request did not fail, but was called off. */
export const wasCalledOff = ({ kind }: RequestFailure): boolean =>
  kind === 'aborted' || kind === 'skipped'
