import { useMemo } from 'react'
import type { RequestAction } from '../actions/request-action'
import type { ReplyHead } from '../http/outcome'
import type { WatchService } from '../query/watch/service'
import { loadMore, nextCursor, pagesTarget, type PagesTarget } from '../query/pages'
import { asRequest, type AnyRequest, type DataOf } from '../query/select'
import type { Stored } from '../query/table'
import type { Target } from '../query/query-definition'
import { isFunction } from '../values/kinds'
import { ofType } from '../values/option-rule'
import { checkHook } from './checks'
import { createItemLister } from './items'
import type { Observer, UseRequestOptions, View } from './observer'
import type { UseRequestResult } from './use-request'
import { useConnection, useRendered, useViews } from './use-views'

/** Where nothing has said what a cursor is, it may be anything. */
type NextCursor<Cursor> = [Cursor] extends [null | undefined] ? unknown : Cursor | null | undefined

/** How the pages of a list hang together. */
export interface UsePagesOptions<
  Page = unknown,
  Cursor = unknown,
  Item = unknown,
> extends UseRequestOptions {
  /**
   * The cursor of the first page.
   * @default undefined
   */
  first?: Cursor | undefined
  /** The cursor of the page after this one. `undefined` or `null` ends the list. */
  next(page: Page, reply: ReplyHead): NextCursor<Cursor>
  /**
   * The items of a page.
   * @default the page itself, which must then be an array
   */
  items?: ((page: Page) => readonly Item[]) | undefined
  /**
   * An item that is on two pages shows once. One without an id always shows.
   * @default (item) => item.id
   */
  id?: ((item: Item) => unknown) | undefined
  /** Beyond this many pages, the oldest is dropped. */
  maxPages?: number | undefined
}

/** What `usePages` gives. `data` is the array of pages. */
export type UsePagesResult<Page = unknown, Item = unknown> = UseRequestResult<Page[], Page[]> & {
  /** The items of all pages. Empty until the first has come. */
  items: Item[]
  hasMore: boolean
  isLoadingMore: boolean
  /** Loads the next page, if there is one and it is not on its way. Resolves when that has ended. */
  loadMore(): Promise<void>
}

type PageOf<Action> = DataOf<NonNullable<Action>>
type ElementOf<Page> = Page extends readonly (infer Item)[] ? Item : unknown

/**
 * An endless list. The request for its first page identifies it, so another search text is another
 * list. With `null` in place of `build`, or from it, it is `idle`.
 *
 * @example
 * const { items, hasMore, loadMore } = usePages((cursor?: string) => listFeed({ search, cursor }), {
 *   next: (page) => page.nextCursor,
 *   items: (page) => page.items,
 * })
 */
export function usePages<
  Cursor,
  Action extends AnyRequest | null,
  Item = ElementOf<PageOf<Action>>,
>(
  build: ((cursor: Cursor) => Action) | null,
  options: UsePagesOptions<PageOf<Action>, Cursor, Item> & { first: Cursor },
): UsePagesResult<PageOf<Action>, Item>
/** Without `first`, the first page's cursor is `undefined`. Annotate the cursor to have it checked. */
export function usePages<
  Action extends AnyRequest | null,
  Cursor = never,
  Item = ElementOf<PageOf<Action>>,
>(
  build: ((cursor: Cursor | undefined) => Action) | null,
  options: UsePagesOptions<PageOf<Action>, Cursor, Item>,
): UsePagesResult<PageOf<Action>, Item>
export function usePages(build: Build, options: UsePagesOptions): unknown {
  if (process.env.NODE_ENV !== 'production') checkPages(build, options)
  const connection = useConnection()
  const target = toTarget(connection.keeper.service, build, options)
  const [view] = useViews(connection, [target], { ...options, extend }, useRendered(connection))
  const listItems = useMemo(createItemLister, [])
  const { items, id } = options
  return useMemo(
    () => withItems(view as View, (pages) => listItems(pages, { items, id })),
    [view, items, id],
  )
}

type Build = ((cursor: unknown) => AnyRequest | null) | null

function toTarget(
  service: WatchService,
  build: Build,
  options: UsePagesOptions,
): Target | undefined {
  const { first, next, maxPages = Infinity } = options
  const action = build?.(first)
  if (!build || !action) return undefined
  function buildLater(cursor: unknown): RequestAction {
    const page = build?.(cursor)
    if (page) return asRequest(page)
    throw new TypeError('usePages: only the first page may be null. End the list with `next`.')
  }
  return pagesTarget(service, { action: asRequest(action), build: buildLater, next, maxPages })
}

const extend = (stored: Stored | undefined, observer: Observer): object => ({
  // `withItems` fills it in when it is read.
  items: undefined,
  hasMore: nextCursor(stored) !== null,
  isLoadingMore: Boolean(observer.loader?.growth),
  loadMore: loadMoreOf(observer),
})

const loadMores = /* @__PURE__ */ new WeakMap<Observer, () => Promise<void>>()

/** One function for as long as the list is the same, so that effects can depend on it. */
function loadMoreOf(observer: Observer): () => Promise<void> {
  // This observer was made for a list.
  const grow = (): Promise<void> =>
    observer.withLoader((loader) => loadMore(loader, observer.target as PagesTarget))
  const known = loadMores.get(observer) ?? grow
  loadMores.set(observer, known)
  return known
}

/** The view is not copied, so that only what the component reads is tracked. */
function withItems(view: View, listItems: (pages: readonly unknown[]) => unknown): object {
  let last: { pages: unknown; items: unknown } | undefined
  function getItems(): unknown {
    const pages = view.data
    if (!last || last.pages !== pages) {
      last = { pages, items: listItems(Array.isArray(pages) ? pages : []) }
    }
    return last.items
  }
  return new Proxy(view, {
    get: (_, name) => (name === 'items' ? getItems() : Reflect.get(view, name)),
  })
}

function checkPages(build: Build, options: UsePagesOptions): void {
  if ((build !== null && !isFunction(build)) || !isFunction(options?.next)) {
    throw new TypeError('usePages takes (cursor) => action, and { next: (page) => cursor }.')
  }
  const isPageCount = (value: unknown): boolean =>
    value === Infinity || (Number.isInteger(value) && Number(value) > 0)
  checkHook('usePages', [build?.(options.first)], options, {
    first: [() => true, 'a cursor'],
    next: ofType('function'),
    items: ofType('function'),
    id: ofType('function'),
    maxPages: [isPageCount, 'a whole number, 1 or more'],
  })
}
