import { applyChange, type Fields, type Id } from './change'
import type { State } from './reducer'

export interface Selectors {
  selectAll(slice: State): readonly Fields[]
  selectById(slice: State, id: Id): Fields | undefined
}

/** The memos are keyed by parts of the state, so stores share nothing and nothing outlives its slice. */
export function createSelectors(idKey: string): Selectors {
  const overlays = new WeakMap<State['edits'], { items: State['items']; result: State['items'] }>()
  const edited = new WeakMap<object, { base?: Fields; item: Fields }>()
  const indexes = new WeakMap<State['items'], Map<string, Fields>>()

  /** An edited item keeps its identity while other items change. */
  function layOver(items: State['items'], edit: State['edits'][number]): State['items'] {
    const result = applyChange(items, edit, idKey) as Fields[]
    const index = edit.verb === 'remove' ? -1 : result.findIndex((item, at) => item !== items[at])
    if (index < 0) return result
    const last = edited.get(edit)
    if (last && last.base === items[index]) result[index] = last.item
    else edited.set(edit, { base: items[index], item: result[index]! })
    return result
  }

  function selectAll({ items, edits }: State): readonly Fields[] {
    if (overlays.get(edits)?.items !== items)
      overlays.set(edits, { items, result: edits.reduce(layOver, items) })
    return overlays.get(edits)!.result
  }

  return {
    selectAll,
    selectById(slice, id) {
      const items = selectAll(slice)
      if (!indexes.has(items))
        indexes.set(items, new Map(items.map((item) => [String(item[idKey]), item])))
      return indexes.get(items)!.get(String(id))
    },
  }
}
