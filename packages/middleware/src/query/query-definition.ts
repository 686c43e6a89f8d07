import type { FinalAction } from '../actions/lifecycle'
import { markRequest, type RequestMarks } from '../actions/marks'
import type { RequestAction } from '../actions/request-action'
import type { RequestFailure } from '../actions/request-error'
import type { ResultKey } from './result-key'
import type { WatchService } from './watch/service'
import type { Errand } from './fetch'
import { findEntry, type Stored, type Table } from './table'

/** How a load ended: with its last request's final action, and what to store if that succeeded. */
export interface Loaded {
  final: FinalAction
  stored?: Stored
}

/** A result that somebody wants, and how to get it. */
export interface Target {
  readonly key: ResultKey
  /** Its key, as one text. */
  readonly id: string
  readonly action: RequestAction
  find(table: Table): Stored | undefined
  /** Fetches it anew. The first request must carry the marks. */
  load(errand: Errand, marks: RequestMarks, before: Stored | undefined): Promise<Loaded>
}

/** The result of one request. */
export function requestTarget({ keyOf }: WatchService, action: RequestAction): Target {
  const key = keyOf(action)
  return {
    key,
    id: key.maker + key.name,
    action,
    find: (table) => findEntry(table, key)?.stored,
    async load(errand, marks) {
      const final = await errand.send(markRequest(action, marks))
      return final.error ? { final } : { final, stored: { at: Date.now(), data: final.payload } }
    },
  }
}

export const hasData = (stored: Stored | undefined): boolean => stored?.at !== undefined

export const hasResult = (stored: Stored | undefined): stored is Stored =>
  hasData(stored) || stored?.error !== undefined

/** A failure keeps the data. An abort or a skip is shown only if there is nothing else to show. */
export function afterFailure(before: Stored | undefined, error: RequestFailure): Stored {
  const isNoFailure = error.kind === 'aborted' || error.kind === 'skipped'
  return isNoFailure && hasResult(before) ? before : { ...before, error }
}
