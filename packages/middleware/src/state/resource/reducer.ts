/*
 * `items` holds only what the server has confirmed. Pending edits lie beside it, so a failed one
 * is simply dropped. A list in flight collects the writes that finish meanwhile, and they are laid
 * over it when it lands, so that it cannot undo them.
 */
import type { FinalAction, StartedAction } from '../../actions/lifecycle'
import { IDLE, LOADING, SUCCESS, type RequestStatus } from '../status'
import { applyChange, type Change, type Fields, type Id } from './change'
import { PROVISIONAL, type Creators } from './requests'

/** The slice of a resource. Read it with the resource's selectors. */
export interface ResourceState<Item> {
  items: readonly Item[]
  /** Empty unless the resource is optimistic. */
  edits: readonly (Change & { requestId: string })[]
  lists: readonly { requestId: string; missed: readonly Change[] }[]
  /** How the last list ended. */
  listed: RequestStatus
}

export type State = ResourceState<Fields>

export const statusOf = ({ lists, listed }: ResourceState<unknown>): RequestStatus =>
  lists.length ? LOADING : listed

export function createReducer(
  creators: Creators,
  idKey: string,
  optimistic: boolean,
): (state: State | undefined, action: { type: string }) => State {
  const initialState: State = { items: [], edits: [], lists: [], listed: IDLE }
  const apply = (items: State['items'], change: Change): State['items'] =>
    applyChange(items, change, idKey)

  /** What was asked for, corrected by what the server said, if it has. */
  function toChange(verb: Change['verb'], arg: unknown, reply?: unknown): Change {
    if (verb === 'remove') return { verb, id: arg as Id }
    const given = [arg, reply].flatMap((part) => Object.entries(part ?? {}))
    const fields = Object.fromEntries(given.filter(([, value]) => value !== undefined))
    return { verb, id: fields[idKey] as Id, fields }
  }

  function reduceList(state: State, action: StartedAction | FinalAction): State {
    const { requestId } = action.meta
    if (!('payload' in action)) {
      return {
        ...state,
        lists: [...state.lists, { requestId, missed: [] }],
        listed: state.listed.error ? IDLE : state.listed,
      }
    }
    const index = state.lists.findIndex((list) => list.requestId === requestId)
    const own = state.lists[index]
    if (!own) return state
    if (action.error) {
      const listed: RequestStatus =
        action.payload.kind === 'aborted'
          ? state.listed
          : { status: 'failure', error: action.payload }
      return { ...state, lists: state.lists.filter((list) => list !== own), listed }
    }
    // Older lists that are still in flight no longer count.
    return {
      ...state,
      items: own.missed.reduce(apply, action.payload as Fields[]),
      lists: state.lists.slice(index + 1),
      listed: SUCCESS,
    }
  }

  function startWrite(
    state: State,
    verb: Change['verb'],
    { meta: { requestId, arg } }: StartedAction,
  ): State {
    const change = toChange(verb, arg)
    return {
      ...state,
      edits: [...state.edits, { ...change, id: change.id ?? PROVISIONAL + requestId, requestId }],
    }
  }

  function endWrite(
    state: State,
    verb: Change['verb'],
    { error, payload, meta }: FinalAction,
  ): State {
    const edits = state.edits.filter(({ requestId }) => requestId !== meta.requestId)
    const change = error ? undefined : toChange(verb, meta.arg, payload)
    // An add whose reply names no id shows with the next list.
    if (change?.id == null) return { ...state, edits }
    const lists = state.lists.map((list) => ({ ...list, missed: [...list.missed, change] }))
    return { ...state, items: apply(state.items, change), edits, lists }
  }

  return (state = initialState, action) => {
    const { list, get } = creators
    if (list.started.match(action) || list.success.match(action) || list.failure.match(action))
      return reduceList(state, action)
    if (get.success.match(action))
      return { ...state, items: apply(state.items, toChange('add', undefined, action.payload)) }
    for (const verb of ['add', 'update', 'remove'] as const) {
      const { started, success, failure } = creators[verb]
      if (started.match(action)) return optimistic ? startWrite(state, verb, action) : state
      if (success.match(action) || failure.match(action)) return endWrite(state, verb, action)
    }
    return state
  }
}
