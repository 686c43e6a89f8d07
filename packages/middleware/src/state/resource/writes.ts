/* Pending edits are kept apart from the confirmed items, so one that fails is simply dropped. */
import type { RequestMeta, SuccessAction } from '../../actions/lifecycle'
import { applyChange, confirmedFields, definedFields, type Change, type WriteVerb } from './change'
import { PROVISIONAL } from './ids'
import { isSameId, type Id, type ItemTable } from './items'
import { withMissed } from './reads'
import type { State } from './state'

export function startEdit(
  { idKey }: ItemTable,
  state: State,
  verb: WriteVerb,
  { requestId, arg }: RequestMeta,
): State {
  const fields = definedFields(arg)
  const change: Change =
    verb === 'remove'
      ? { verb, id: arg as Id }
      : { verb, id: (fields[idKey] as Id | undefined) ?? PROVISIONAL + requestId, fields }
  return { ...state, edits: [...state.edits, { ...change, requestId }] }
}

export function confirmWrite(
  table: ItemTable,
  state: State,
  verb: WriteVerb,
  { payload, meta }: SuccessAction,
): State {
  const { idKey } = table
  const sent = definedFields(meta.arg)
  const response = definedFields(payload)
  const id = (verb === 'remove' ? meta.arg : (response[idKey] ?? sent[idKey])) as
    Id | null | undefined
  // An add whose response names no id shows with the next list.
  if (id === undefined || id === null) return state

  const change: Change =
    verb === 'remove'
      ? { verb, id }
      : { verb, id, fields: confirmedFields(sent, response, table.find(state.items, id), idKey) }
  return {
    ...state,
    items: applyChange(table, state.items, change),
    lists: state.lists.map((list) => withMissed(list, change)),
    gets: state.gets.map((get) => (isSameId(get.id, id) ? withMissed(get, change) : get)),
  }
}
