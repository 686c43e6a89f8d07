import { changeItem, type Change } from './change'
import { isSameId, type Fields, type Id, type Items, type ItemTable } from './items'
import { statusOf, type Slice } from './state'

export interface Selectors {
  selectAll(slice: Slice): Items
  selectById(slice: Slice, id: Id): Fields | undefined
  selectStatus: typeof statusOf
}

/** The memos are keyed by parts of the state, so stores share nothing and nothing outlives its slice. */
export function createSelectors(table: ItemTable): Selectors {
  const overlays = new WeakMap<Slice['edits'], { items: Items; result: Items }>()
  const edited = new WeakMap<Change, { before: Fields | undefined; after: Fields | undefined }>()

  /** An edited item keeps its identity while other items change. */
  function applyEdit(before: Fields | undefined, edit: Change): Fields | undefined {
    const last = edited.get(edit)
    if (last && last.before === before) return last.after
    const after = changeItem(before, edit, table.idKey)
    edited.set(edit, { before, after })
    return after
  }

  function applyAllEdits({ items, edits }: Slice): Items {
    const shown: (Fields | undefined)[] = items.slice()
    const added = new Map<string, Fields | undefined>()
    for (const edit of edits) {
      const at = table.indexOf(items, edit.id)
      if (at >= 0) shown[at] = applyEdit(shown[at], edit)
      else added.set(String(edit.id), applyEdit(added.get(String(edit.id)), edit))
    }
    return shown.concat([...added.values()]).filter((item) => item !== undefined)
  }

  function selectAll(slice: Slice): Items {
    const { items, edits } = slice
    if (edits.length === 0) return items
    const last = overlays.get(edits)
    if (last?.items === items) return last.result
    const result = applyAllEdits(slice)
    overlays.set(edits, { items, result })
    return result
  }

  const selectById = ({ items, edits }: Slice, id: Id): Fields | undefined =>
    edits.filter((edit) => isSameId(edit.id, id)).reduce(applyEdit, table.find(items, id))

  return { selectAll, selectById, selectStatus: statusOf }
}
