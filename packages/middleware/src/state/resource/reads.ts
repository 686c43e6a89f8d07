/* Responses arrive in any order. If two reads overlap, the one that was sent later wins. */
import type { RequestMeta } from '../../actions/lifecycle'
import type { RequestFailure } from '../../actions/request-error'
import { isEarlier } from '../request-id'
import { IDLE, statusAfter, SUCCESS } from '../status'
import { applyChange, changeItem, type Change } from './change'
import { laneKey } from './ids'
import { isSameId, type Fields, type Id, type Items, type ItemTable } from './items'
import type { Get, Read, State } from './state'

export const withMissed = <Kind extends Read>(read: Kind, change: Change): Kind => ({
  ...read,
  missed: [...read.missed, change],
})

export const withoutRequest = <Entry extends { requestId: string }>(
  entries: readonly Entry[],
  requestId: string,
): readonly Entry[] => {
  const others = entries.filter((entry) => entry.requestId !== requestId)
  return others.length < entries.length ? others : entries
}

export const startList = (state: State, { requestId }: RequestMeta): State => ({
  ...state,
  lists: [...state.lists, { requestId, missed: [] }],
  // The old error is cleared, so that aborting the new request does not bring it back.
  listed: state.listed.error ? IDLE : state.listed,
})

export function failList(state: State, requestId: string, failure: RequestFailure): State {
  const lists = withoutRequest(state.lists, requestId)
  if (lists === state.lists) return state
  return { ...state, lists, listed: statusAfter(failure) ?? state.listed }
}

export function receiveList(
  table: ItemTable,
  state: State,
  requestId: string,
  response: Items,
): State {
  const index = state.lists.findIndex((list) => list.requestId === requestId)
  const list = state.lists[index]
  if (!list) return state
  const current = list.missed.reduce((items, change) => applyChange(table, items, change), response)

  function overtake(get: Get): Get {
    if (get.olderLists.includes(requestId)) return get
    // A list may have only some of an item's fields, so the older get still supplies the others.
    const fields = table.find(current, get.id)
    if (fields) return withMissed(get, { verb: 'update', id: get.id, fields })
    // An item that no list has had may be on another page.
    return table.find(state.items, get.id) ? withMissed(get, { verb: 'remove', id: get.id }) : get
  }

  return {
    ...state,
    items: table.replaceAll(state.items, current),
    // Older lists that are still in flight will be ignored.
    lists: state.lists.slice(index + 1),
    gets: state.gets.map(overtake),
    listed: SUCCESS,
  }
}

const sentNow = ({ lists }: State): Pick<Get, 'missed' | 'olderLists'> => ({
  missed: [],
  olderLists: lists.map((list) => list.requestId),
})

export function startGet(state: State, { requestId, key, arg }: RequestMeta): State {
  if (arg === undefined) return state
  return { ...state, gets: [...state.gets, { requestId, key, id: arg as Id, ...sentNow(state) }] }
}

export function receiveGet(
  table: ItemTable,
  state: State,
  requestId: string,
  response: Fields,
): State {
  const get = state.gets.find((other) => other.requestId === requestId)
  const id = response[table.idKey] as Id
  const fields = (get?.missed ?? []).reduce<Fields | undefined>(
    (item, change) => changeItem(item, change, table.idKey),
    response,
  )
  if (!fields) return state
  const change: Change = { verb: 'replace', id, fields }
  const isOlder = (list: Read): boolean => !get || get.olderLists.includes(list.requestId)
  const isOvertaken = (other: Get): boolean =>
    isSameId(other.id, id) && (!get || isEarlier(other.requestId, requestId))
  return {
    ...state,
    items: applyChange(table, state.items, change),
    lists: state.lists.map((list) => (isOlder(list) ? withMissed(list, change) : list)),
    gets: state.gets.map((other) => (isOvertaken(other) ? withMissed(other, change) : other)),
  }
}

/** A get that waited in its item's lane behind this request has yet to be sent, and has missed nothing. */
export function advanceLane(state: State, { requestId, key }: RequestMeta): State {
  const hasWaited = (get: Get): boolean =>
    get.key === key && key === laneKey(state.name, get.id) && isEarlier(requestId, get.requestId)
  if (!state.gets.some(hasWaited)) return state
  const gets = state.gets.map((get) => (hasWaited(get) ? { ...get, ...sentNow(state) } : get))
  return { ...state, gets }
}
