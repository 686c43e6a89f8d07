import { useMemo } from 'react'
import type { RequestAction } from '../actions/request-action'
import { nextCursor, PagesDefinition, type PageContext } from '../query/pages'
import type { QueryCache } from '../query/query-cache'
import { asRequest, type AnyRequest } from '../query/results/select'
import type { Stored } from '../query/results/stored'
import { isFunction } from '../values/kinds'
import { ofType } from '../values/option-rule'
import { checkHook } from './checks'
import { useConnection, useRendered } from './connection'
import { createItemLister } from './items'
import type { SelectOption, UseRequestOptions } from './options'
import type { QueryObserver } from './query-observer'
import type { UseRequestResult, View } from './results'
import { useObserverGroup, useQueries } from './use-queries'
import type { OwnData } from './use-request'

/** Where nothing has said what a cursor is, it may be anything. */
type NextCursor<Cursor> = [Cursor] extends [null | undefined] ? unknown : Cursor | null | undefined

/** How the pages of a list follow each other. `Current` is the type of a loaded page's own cursor. */
export interface UsePagesOptions<
  Page = unknown,
  Cursor = unknown,
  Item = unknown,
  Current = Cursor | undefined,
> extends UseRequestOptions {
  /**
   * The cursor of the first page.
   * @default undefined
   */
  first?: Cursor | undefined
  /**
   * The cursor of the page after this one. `undefined` or `null` ends the list.
   * @example (page, { cursor }) => (page.length > 0 ? cursor + 1 : null)
   */
  next(page: Page, context: PageContext<Page, Current>): NextCursor<Cursor>
  /**
   * The items of a page.
   * @default the page itself, which must then be an array
   */
  items?: ((page: Page) => readonly Item[]) | undefined
  /**
   * Items with the same id are listed once. An item without one is always listed.
   * @default the `id` field, compared only between pages
   */
  id?: ((item: Item) => unknown) | undefined
  /** Beyond this many pages, the oldest is dropped. */
  maxPages?: number | undefined
}

/** What `usePages` returns. Without `select`, `data` is the array of pages. */
export type UsePagesResult<Page = unknown, Item = unknown, Data = Page[]> = UseRequestResult<
  Data,
  Data
> & {
  /** The items of all pages. It is empty until the first has arrived. */
  items: Item[]
  hasMore: boolean
  isLoadingMore: boolean
  /** Fetches the next page, if there is one and it is not in flight. Resolves when that has ended. */
  loadMore(): Promise<void>
}

type ElementOf<Page> = Page extends readonly (infer Item)[] ? Item : unknown

/**
 * The hook for infinite scroll and "load more" lists. The request for the first page identifies the
 * list, so another search text is another list. With `false` or `null` in place of `build`, or
 * returned by it, the list is `idle`.
 *
 * @example
 * const { items, hasMore, loadMore } = usePages((cursor?: string) => listFeed({ search, cursor }), {
 *   next: (page) => page.nextCursor,
 *   items: (page) => page.items,
 * })
 */
export function usePages<
  Cursor,
  Action extends AnyRequest | null | false,
  Item = ElementOf<OwnData<Action>>,
  Data = OwnData<Action>[],
>(
  build: ((cursor: Cursor) => Action) | null | false,
  options: UsePagesOptions<OwnData<Action>, Cursor, Item, Cursor> &
    SelectOption<OwnData<Action>[], Data> & { first: Cursor },
): UsePagesResult<OwnData<Action>, Item, NoInfer<Data>>
/** Without `first`, the first page's cursor is `undefined`. Annotate the cursor to have it checked. */
export function usePages<
  Action extends AnyRequest | null | false,
  Cursor = never,
  Item = ElementOf<OwnData<Action>>,
  Data = OwnData<Action>[],
>(
  build: ((cursor: Cursor | undefined) => Action) | null | false,
  options: UsePagesOptions<OwnData<Action>, Cursor, Item> & SelectOption<OwnData<Action>[], Data>,
): UsePagesResult<OwnData<Action>, Item, NoInfer<Data>>
export function usePages(build: Build, options: UsePagesOptions): unknown {
  if (process.env.NODE_ENV !== 'production') checkPages(build, options)
  const action = build && build(options.first)
  const connection = useConnection([action])
  const definition = action
    ? define(connection.cache, asRequest(action), build, options)
    : undefined
  const group = useObserverGroup(connection)
  const [view] = useQueries(group, [definition], { ...options, extend }, useRendered(connection))
  const listItems = useMemo(createItemLister, [])
  const { items, id } = options
  return useMemo(
    () => withItems(view as View, (pages) => listItems(pages, { items, id })),
    [view, items, id],
  )
}

type Build = ((cursor: unknown) => AnyRequest | null | false) | null | false

function define(
  cache: QueryCache,
  firstPage: RequestAction,
  build: Build,
  { first, next, maxPages = Infinity }: UsePagesOptions,
): PagesDefinition {
  function buildPage(cursor: unknown): RequestAction {
    const page = build && build(cursor)
    if (page) return asRequest(page)
    throw new TypeError('usePages: only the first page may be null. End the list with `next`.')
  }
  return new PagesDefinition(cache.keyOf(firstPage), firstPage, {
    first,
    build: buildPage,
    next,
    maxPages,
  })
}

const hasNextPage = (stored: Stored | undefined): boolean => nextCursor(stored) !== null

function extend(
  { query, slot }: QueryObserver,
  stored: Stored | undefined,
  pages: unknown,
): object {
  slot.loadMore ??= () => slot.withQuery((current) => current.fetchNextPage(hasNextPage))
  return {
    // `withItems` turns the pages into items when this field is read.
    items: pages,
    hasMore: hasNextPage(stored),
    isLoadingMore: Boolean(query?.nextPage),
    loadMore: slot.loadMore,
  }
}

/** The view is not copied, so that only the fields that the component reads are tracked. */
function withItems(view: View, listItems: (pages: readonly unknown[]) => unknown): object {
  let last: { pages: unknown; items: unknown } | undefined
  function getItems(): unknown {
    const pages: unknown = Reflect.get(view, 'items')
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
  if ((build !== null && build !== false && !isFunction(build)) || !isFunction(options?.next)) {
    throw new TypeError('usePages takes (cursor) => action, and { next: (page) => cursor }.')
  }
  const isPageCount = (value: unknown): boolean =>
    value === Infinity || (Number.isInteger(value) && Number(value) > 0)
  checkHook('usePages', [build && build(options.first)], options, {
    first: [() => true, 'a cursor'],
    next: ofType('function'),
    items: ofType('function'),
    id: ofType('function'),
    maxPages: [isPageCount, 'a whole number, 1 or more'],
  })
}
