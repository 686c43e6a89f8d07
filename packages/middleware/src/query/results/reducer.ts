import { RESET } from '../../actions/reset'
import { freezeState } from '../../state/freeze'
import { findRestored, isInit, isReplace } from '../../state/saved'
import { isRecord, isString } from '../../values/kinds'
import { shareStructure } from '../../values/structural-sharing'
import { OPTIMISTIC, withoutOptimistic, type Stored } from './stored'
import { dropEntries, entriesOf, findEntry, keyAt, NO_RESULTS, putEntry } from './table'
import type { Address, Entry, Table } from './table'

/** The slice of `resultsReducer`. It is plain data. Read it with `selectResult` or the hooks. */
export interface ResultsState {
  readonly shelves: Table
}

export const STORE = 'courier/storeResult'
export const MARK_STALE = 'courier/staleResults'
export const DROP = 'courier/dropResults'
export const MERGE = 'courier/mergeResults'

export type ResultsAction =
  | { type: typeof STORE; payload: Address & { stored: Stored | undefined } }
  | { type: typeof MARK_STALE; payload: readonly Address[] }
  | { type: typeof DROP; payload: readonly string[] }
  | { type: typeof MERGE; payload: readonly Entry[] }
  | { type: typeof RESET }

/** Marks a table that the reducer made from `undefined`. It is not enumerable, so copies lack it. */
const WIPED = /* @__PURE__ */ Symbol.for('courier.wiped')

/** Whether the reducer made this table because an action of the app came without state. */
export const isWiped = (table: Table): boolean => WIPED in table

export const MISSING_REDUCER = "Add `results: resultsReducer` to the store's reducers."

/**
 * Keeps the results of the React hooks and of `preloadRequest`. Mount it at `results`.
 *
 * @example configureStore({ reducer: { results: resultsReducer } })
 */
export function resultsReducer(
  state: ResultsState | undefined,
  action: { type: string },
): ResultsState {
  // Any other action goes to the default case.
  const next = reduce(state ?? initialState(action), action as ResultsAction)
  return process.env.NODE_ENV === 'production' ? next : freezeState(state, next, action)
}

function initialState(action: { type: string }): ResultsState {
  if (isInit(action)) return { shelves: NO_RESULTS }
  return { shelves: Object.freeze(Object.defineProperty({}, WIPED, { value: true })) }
}

function reduce(state: ResultsState, action: ResultsAction): ResultsState {
  switch (action.type) {
    case STORE:
      return { shelves: putEntry(state.shelves, action.payload, action.payload.stored) }
    case MARK_STALE:
      return { shelves: action.payload.reduce(markStale, state.shelves) }
    case DROP:
      return { shelves: action.payload.reduce(dropEntries, state.shelves) }
    case MERGE:
      return { shelves: action.payload.reduce(keepNewer, state.shelves) }
    case RESET:
      return { shelves: NO_RESULTS }
    default:
      return restore(state, action)
  }
}

function markStale(table: Table, address: Address): Table {
  const entry = findEntry(table, keyAt(address))
  return entry ? putEntry(table, entry, { ...entry.stored, isStale: true }) : table
}

/** Takes in saved results. Their optimistic updates belong to writes that this store does not know. */
function restore(state: ResultsState, action: { type: string }): ResultsState {
  const saved = findRestored<ResultsState>(action, isResultsState)
  if (saved.length > 0) {
    const entries = saved.flatMap(({ shelves = NO_RESULTS }) => entriesOf(shelves))
    return { shelves: entries.reduce(keepNewer, { ...state.shelves }) }
  }
  if (!isInit(action) || isReplace(action)) return state
  const shelves = entriesOf(state.shelves)
    .filter(({ stored }) => stored[OPTIMISTIC])
    .reduce(
      (table, entry) => putEntry(table, entry, withoutOptimistic(entry.stored)),
      state.shelves,
    )
  return shelves === state.shelves ? state : { shelves }
}

/** An app's own slice may have a field named `shelves` too, so every level is checked. */
function isResultsState({ shelves }: Record<string, unknown>): boolean {
  const isEntry = (entry: unknown): boolean =>
    isRecord(entry) && isString(entry.name) && isString(entry.maker) && isRecord(entry.stored)
  const isBucket = (bucket: unknown): boolean => Array.isArray(bucket) && bucket.every(isEntry)
  const isShelf = (shelf: unknown): boolean =>
    isRecord(shelf) && Object.values(shelf).every(isBucket)
  return isRecord(shelves) && Object.values(shelves).every(isShelf)
}

/** Takes in an entry from another store, unless this one has newer data. */
function keepNewer(table: Table, entry: Entry): Table {
  const own = findEntry(table, keyAt(entry))
  const stored = withoutOptimistic(entry.stored)
  const { at, data, error } = stored
  const ownAt = own?.stored.at
  const isNewer = at === undefined ? error && !own : ownAt === undefined || at > ownAt
  if (!isNewer) return table
  if (!own) return putEntry(table, entry, stored)
  return putEntry(table, own, { ...stored, data: shareStructure(own.stored.data, data) })
}

/** The results in a store's state, if the reducer has run yet. */
export const findTable = (state: unknown): Table | undefined =>
  (state as { results?: Partial<ResultsState> } | undefined)?.results?.shelves
