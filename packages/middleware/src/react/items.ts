import { isObject } from '../values/kinds'
import { shareStructure } from '../values/structural-sharing'

export interface ItemOptions {
  items?: ((page: unknown) => readonly unknown[]) | undefined
  id?: ((item: unknown) => unknown) | undefined
}

/** Lists the items of all pages. The list and each item keep their identity until they change. */
export type ItemLister = (pages: readonly unknown[], options: ItemOptions) => readonly unknown[]

const idField = (item: unknown): unknown => (isObject(item) ? item.id : undefined)

export function createItemLister(): ItemLister {
  let listed: readonly unknown[] = []
  let known = new Map<unknown, unknown>()

  return (pages, { items, id: idOf = idField }) => {
    const seen = new Map<unknown, unknown>()
    const list: unknown[] = []
    for (const page of pages) {
      const own = items ? items(page) : page
      if (!Array.isArray(own)) {
        throw new TypeError('usePages: `items` must give an array, as in (page) => page.items.')
      }
      // A row repeats when pages shift. Within one page, only an `id` option can say that two are one.
      for (const item of own.filter((each) => !seen.has(idOf(each)))) {
        const id = idOf(item) ?? undefined
        if (idOf !== idField && seen.has(id)) continue
        const shared = shareStructure(id === undefined ? listed[list.length] : known.get(id), item)
        if (id !== undefined && !seen.has(id)) seen.set(id, shared)
        list.push(shared)
      }
    }
    known = seen
    const isSame = list.length === listed.length && list.every((item, at) => item === listed[at])
    if (!isSame) listed = list
    return listed
  }
}
