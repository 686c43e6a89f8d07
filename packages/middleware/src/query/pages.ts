/*
 * A list of pages is one result, whose data is the array of pages. A refetch loads as many pages as
 * there were, each by the cursor from the page before it, and stores them all at once.
 */
import type { RequestAction } from '../actions/request-action'
import type { ReplyHead } from '../http/outcome'
import { fingerprint } from '../values/fingerprint'
import type { Loaded, QueryDefinition, Send } from './query-definition'
import type { ResultKey } from './results/result-key'
import { hasData, OPTIMISTIC, shownData, type Stored } from './results/stored'
import { findEntry, type Table } from './results/table'

/** What `next` is told about a page: its response's `status` and `headers`, and its place in the list. */
export interface PageContext<Page = unknown, Cursor = unknown> extends ReplyHead {
  /** The cursor that this page was requested with. */
  cursor: Cursor
  /** The loaded pages, of which this is the last. */
  pages: readonly Page[]
}

export interface PageSource {
  /** The cursor of the first page. */
  first: unknown
  build(cursor: unknown): RequestAction
  next(page: unknown, context: PageContext): unknown
  maxPages: number
}

interface List extends Stored {
  data: readonly unknown[]
  cursors: NonNullable<Stored['cursors']>
}

const isList = (stored: Stored | undefined): stored is List => stored?.cursors !== undefined

/** The cursor of the page after the last. It is `null` at the end, and before the first page. */
export const nextCursor = (stored: Stored | undefined): unknown =>
  stored?.cursors?.after[stored.cursors.after.length - 1] ?? null

const listsByFirstPage = /* @__PURE__ */ new WeakMap<Stored, List>()

export class PagesDefinition implements QueryDefinition {
  readonly key: ResultKey

  constructor(
    private readonly firstPageKey: ResultKey,
    readonly action: RequestAction,
    private readonly source: PageSource,
  ) {
    const { name, maker, shape } = firstPageKey
    this.key = { name, maker: `${maker} pages`, shape: () => `${shape()} pages` }
  }

  /** Until the list has an entry of its own, it consists of its first page's result, such as a preloaded one. */
  find(table: Table): Stored | undefined {
    const own = findEntry(table, this.key)?.stored
    if (own) return own
    const page = findEntry(table, this.firstPageKey)?.stored
    if (!hasData(page)) return undefined
    const list = listsByFirstPage.get(page) ?? toList(this.source, page)
    listsByFirstPage.set(page, list)
    return list
  }

  async load(send: Send, fresh: boolean, before: Stored | undefined): Promise<Loaded> {
    const count = isList(before) ? before.data.length : 1
    const first = before?.cursors?.first
    const cursors = first === undefined ? { after: [] } : { after: [], first }

    let loaded = await this.append(send, fresh, { data: [], cursors })
    while (
      loaded.stored &&
      loaded.stored.data.length < count &&
      nextCursor(loaded.stored) !== null
    ) {
      // Without `fresh`, a cached page could be shown beside a new one.
      loaded = await this.append(send, true, loaded.stored)
    }
    return loaded
  }

  loadNextPage(send: Send, fresh: boolean, before: Stored | undefined): Promise<Loaded> {
    const hasNextPage = isList(before) && nextCursor(before) !== null
    return hasNextPage ? this.append(send, fresh, before) : this.load(send, fresh, before)
  }

  requestsOf(stored: Stored): RequestAction[] {
    if (!isList(stored)) return []
    return this.cursorsOf(stored)
      .slice(0, -1)
      .map((cursor) => this.requestFor(cursor))
  }

  /** The cursor of each page, and then that of the page to come. */
  private cursorsOf({ cursors }: List): unknown[] {
    return [cursors.first ?? this.source.first, ...cursors.after]
  }

  private requestFor(cursor: unknown): RequestAction {
    return cursor === this.source.first ? this.action : this.source.build(cursor)
  }

  /** Loads one more page. The list stays as old as its oldest page. */
  private async append(
    send: Send,
    fresh: boolean,
    list: List,
  ): Promise<Loaded & { stored?: List }> {
    const { first, next, maxPages } = this.source
    const known = this.cursorsOf(list)
    const cursor = known[known.length - 1]
    const final = await send(this.requestFor(cursor), fresh)
    if (final.error) return { final }

    const { status, headers } = final.meta
    const pages = [...list.data, final.payload]
    const following = next(final.payload, { status, headers, cursor, pages }) ?? null
    const after = [...list.cursors.after, unlessRepeated(following, [first, ...known])]
    const dropped = Math.max(pages.length - maxPages, 0)
    const cursors =
      dropped > 0
        ? { after: after.slice(dropped), first: after[dropped - 1] }
        : { ...list.cursors, after }
    return { final, stored: { at: list.at ?? Date.now(), data: pages.slice(dropped), cursors } }
  }
}

/** A cursor that leads back to a known page ends the list, which would otherwise repeat for ever. */
function unlessRepeated(cursor: unknown, known: readonly unknown[]): unknown {
  const identify = (value: unknown): unknown => fingerprint(value) ?? value
  return known.map(identify).includes(identify(cursor)) ? null : cursor
}

function toList({ first, next }: PageSource, page: Stored): List {
  const data = [page.data]
  const list: List = { ...page, data, cursors: { after: [null] } }
  if (page[OPTIMISTIC]) list[OPTIMISTIC] = { data: [shownData(page)] }
  const context: PageContext = {
    cursor: first,
    pages: data,
    get status(): never {
      throw new Error('The status is not stored.')
    },
    get headers(): never {
      throw new Error('The headers are not stored.')
    },
  }
  try {
    list.cursors = { after: [unlessRepeated(next(page.data, context) ?? null, [first])] }
  } catch {
    // The cursor is in the headers. So the page is shown, and fetched again.
    list.isPartial = true
  }
  return list
}
