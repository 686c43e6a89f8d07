/* The list of items, and how one is found in it. */
import { shareStructure } from '../../values/structural-sharing'

export type Id = string | number | bigint

export type Fields = Record<string, unknown>

export type Items = readonly Fields[]

/** An id from a route is a string, while the server's may be a number. */
export function isSameId(a: unknown, b: unknown): boolean {
  if (typeof a === typeof b && typeof a !== 'object') return a === b
  return String(a) === String(b)
}

/** Building an index costs about as much as this many searches, so a list gets one only after them. */
const SEARCHES_BEFORE_INDEX = 10

/** An index is reused until its items may have moved this far. */
const MAX_REMOVALS = 256

/** The search state that lists share if they have the same ids in the same order. */
interface Layout {
  searches: number
  index?: Map<string, number> | undefined
  /** How many items have been removed since the index was built. */
  removals: number
}

/** Operations on the items of one resource. Whatever they do not change keeps its identity. */
export interface ItemTable {
  idKey: string
  /** Returns -1 if there is no such item. */
  indexOf(items: Items, id: unknown): number
  find(items: Items, id: unknown): Fields | undefined
  /** Replaces or appends an item. Without `item`, it removes the one with this id. */
  set(items: Items, id: unknown, item: Fields | undefined): Items
  /** Returns `next`, in which each item that did not change is the one from `previous`. */
  replaceAll(previous: Items, next: Items): Items
}

export function createItemTable(idKey: string): ItemTable {
  // It is keyed by parts of the state, so stores share nothing and nothing outlives its slice.
  const layouts = new WeakMap<Items, Layout>()

  function layoutOf(items: Items): Layout {
    const layout = layouts.get(items) ?? { searches: 0, removals: 0 }
    layouts.set(items, layout)
    return layout
  }

  function buildIndex(items: Items): Map<string, number> {
    const index = new Map<string, number>()
    // It goes backwards, so that the first of two items with one id is found.
    for (let at = items.length - 1; at >= 0; at--) index.set(String(items[at]![idKey]), at)
    return index
  }

  function indexOf(items: Items, id: unknown): number {
    const layout = layoutOf(items)
    layout.searches++
    const isWanted = (item: Fields): boolean => isSameId(item[idKey], id)
    if (layout.searches <= SEARCHES_BEFORE_INDEX) return items.findIndex(isWanted)
    layout.index ??= buildIndex(items)
    const indexed = layout.index.get(String(id)) ?? -1
    if (indexed < 0 || layout.removals === 0) return indexed

    const from = Math.max(indexed - layout.removals, 0)
    const offset = items.slice(from, indexed + 1).findIndex(isWanted)
    // It has been removed, but a later item may have the same id.
    return offset < 0 ? items.findIndex(isWanted) : from + offset
  }

  function remove(items: Items, at: number): Items {
    const rest = items.slice(0, at).concat(items.slice(at + 1))
    const { searches, index, removals } = layoutOf(items)
    if (removals < MAX_REMOVALS) {
      layouts.set(rest, { searches, index, removals: index ? removals + 1 : 0 })
    }
    return rest
  }

  const find = (items: Items, id: unknown): Fields | undefined => items[indexOf(items, id)]

  function set(items: Items, id: unknown, item: Fields | undefined): Items {
    const at = indexOf(items, id)
    if (at < 0) return item ? [...items, item] : items
    if (!item) return remove(items, at)
    const shared = shareStructure(items[at], item)
    if (shared === items[at]) return items
    const changed = items.slice()
    changed[at] = shared
    layouts.set(changed, layoutOf(items))
    return changed
  }

  function replaceAll(previous: Items, next: Items): Items {
    const items = next.map((item) => shareStructure(find(previous, item[idKey]), item))
    const isUnchanged =
      items.length === previous.length && items.every((item, at) => item === previous[at])
    return isUnchanged ? previous : items
  }

  return { idKey, indexOf, find, set, replaceAll }
}
