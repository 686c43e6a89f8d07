import { RESET } from '../actions/reset'
import { isRecord } from '../values/kinds'
import { shareStructure } from '../values/structural-sharing'
import { findRestored } from '../state/saved'
import { dropEntries, entriesOf, findEntry, keyAt, putEntry } from './table'
import type { Address, Entry, Stored, Table } from './table'

/** The slice of `resultsReducer`. It is plain data. Read it with `selectResult` or the hooks. */
export interface ResultsState {
  readonly shelves: Table
}

export const STORE = 'courier/storeResult'
export const DROP = 'courier/dropResults'
export const MERGE = 'courier/mergeResults'

export type ResultsAction =
  | { type: typeof STORE; payload: Address & { stored: Stored | undefined } }
  | { type: typeof DROP; payload: readonly string[] }
  | { type: typeof MERGE; payload: readonly Entry[] }
  | { type: typeof RESET }

const INITIAL_STATE: ResultsState = { shelves: {} }

/**
 * Keeps the results of the React hooks and of `preloadRequest`. Mount it at `results`.
 *
 * @example configureStore({ reducer: { results: resultsReducer } })
 */
export function resultsReducer(
  state: ResultsState = INITIAL_STATE,
  anyAction: { type: string },
): ResultsState {
  // Any other action goes to the default case.
  const action = anyAction as ResultsAction
  switch (action.type) {
    case STORE:
      return { shelves: putEntry(state.shelves, action.payload, action.payload.stored) }
    case DROP:
      return { shelves: action.payload.reduce(dropEntries, state.shelves) }
    case MERGE:
      return { shelves: action.payload.reduce(keepNewer, state.shelves) }
    case RESET:
      return INITIAL_STATE
    default: {
      const saved = findRestored<ResultsState>(anyAction, ({ shelves }) => isRecord(shelves))
      if (!saved?.shelves) return state
      return { shelves: entriesOf(saved.shelves).reduce(keepNewer, { ...state.shelves }) }
    }
  }
}

/** Takes in an entry from another store, unless this one has newer data. */
function keepNewer(table: Table, entry: Entry): Table {
  const own = findEntry(table, keyAt(entry))
  const { at, data, error } = entry.stored
  const ownAt = own?.stored.at
  const isNewer = at === undefined ? error && !own : ownAt === undefined || at > ownAt
  if (!isNewer) return table
  if (!own) return putEntry(table, entry, entry.stored)
  return putEntry(table, own, { ...entry.stored, data: shareStructure(own.stored.data, data) })
}

/** The results in a store's state. */
export function tableOf(state: unknown): Table {
  const shelves = (state as { results?: Partial<ResultsState> } | undefined)?.results?.shelves
  if (!shelves) throw new TypeError("Add `results: resultsReducer` to the store's reducers.")
  return shelves
}
