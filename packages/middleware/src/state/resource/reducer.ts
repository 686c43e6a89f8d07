import type { FinalAction, RequestMeta } from '../../actions/lifecycle'
import type { RequestFailure } from '../../actions/request-error'
import { RESET } from '../../actions/reset'
import { isUnreduced } from '../../actions/unreduced'
import { isRecord } from '../../values/kinds'
import { freezeState } from '../freeze'
import { findRestored, isLeftOver } from '../saved'
import { IDLE } from '../status'
import type { Fields, Items, ItemTable } from './items'
import * as reads from './reads'
import { VERBS, type Creators, type Verb } from './requests'
import type { Slice, State } from './state'
import { confirmWrite, startEdit } from './writes'

export type { ResourceState } from './state'

interface ReducerSettings {
  name: string
  optimistic: boolean
  creators: Creators
  table: ItemTable
}

export function createReducer({
  name,
  optimistic,
  creators,
  table,
}: ReducerSettings): (slice: Slice | undefined, action: { type: string }) => Slice {
  const initialState: State = { name, items: [], edits: [], lists: [], gets: [], listed: IDLE }

  /** A saved slice may lack fields. */
  const complete = (slice: Slice): State => ({ ...initialState, ...slice })

  function start(state: State, verb: Verb, meta: RequestMeta): State {
    if (verb === 'list') return reads.startList(state, meta)
    if (verb === 'get') return reads.startGet(state, meta)
    return startEdit(table, state, verb, meta)
  }

  /** The payloads are what the creators' own `transform` made of the responses. */
  function receive(state: State, verb: Verb, action: FinalAction): State {
    const { requestId } = action.meta
    if (action.error) return reads.failList(state, requestId, action.payload)
    if (verb === 'list') return reads.receiveList(table, state, requestId, action.payload as Items)
    if (verb === 'get') return reads.receiveGet(table, state, requestId, action.payload as Fields)
    // A write that outlived a wipe belongs to the previous user.
    return action.meta.afterWipe ? state : confirmWrite(table, state, verb, action)
  }

  function end(state: State, verb: Verb, action: FinalAction): State {
    const ended = forget(receive(state, verb, action), action.meta.requestId)
    return reads.advanceLane(ended, action.meta)
  }

  function abandon(slice: Slice, requestId: string, failure: RequestFailure): Slice {
    const { edits, lists, gets = [] } = slice
    if (![...edits, ...lists, ...gets].some((entry) => entry.requestId === requestId)) return slice
    return forget(reads.failList(complete(slice), requestId, failure), requestId)
  }

  /** Takes the saved items, unless a list has come since, and keeps this store's own requests. */
  function restore(state: State, saved: Partial<Slice>): State {
    const { items, listed } = state.listed.status === 'success' ? state : { ...state, ...saved }
    return {
      name,
      items: [...items],
      edits: [...state.edits],
      lists: [...state.lists],
      gets: [...state.gets],
      listed: { ...listed },
    }
  }

  /** An app's own slice may have fields with these names too, so their types are checked. */
  const isOwn = (other: Record<string, unknown>): boolean =>
    other.name === name &&
    Array.isArray(other.items) &&
    (other.listed === undefined || isRecord(other.listed))

  function reduce(slice: Slice, action: { type: string }): Slice {
    if (action.type === RESET) return initialState
    if (isUnreduced(action)) return abandon(slice, action.payload.requestId, action.payload.failure)
    const [saved] = findRestored<Slice>(action, isOwn)
    if (saved) return restore(complete(slice), saved)

    if (isLeftOver(slice.edits[0] ?? slice.lists[0] ?? slice.gets?.[0], action)) {
      slice = { ...slice, edits: [], lists: [], gets: [] }
    }
    for (const verb of VERBS) {
      const { started, success, failure } = creators[verb]
      if (success.match(action) || failure.match(action)) return end(complete(slice), verb, action)
      const isTracked = optimistic || verb === 'list' || verb === 'get'
      if (isTracked && started.match(action)) return start(complete(slice), verb, action.meta)
    }
    return slice
  }

  return (slice, action) => {
    const next = reduce(slice ?? initialState, action)
    return process.env.NODE_ENV === 'production' ? next : freezeState(slice, next, action)
  }
}

const forget = (state: State, requestId: string): State => ({
  ...state,
  edits: reads.withoutRequest(state.edits, requestId),
  gets: reads.withoutRequest(state.gets, requestId),
})
