/*
 * A list of pages is one result, whose data is the array of pages.
 *
 * - A refetch walks the loaded pages with fresh cursors, and stores them all at once.
 * - Growing waits for a refetch, and a refetch for growing, since a loader does one task at a time.
 */
import { markRequest, type RequestMarks } from '../actions/marks'
import type { RequestAction } from '../actions/request-action'
import { startTimer } from '../engine/timers'
import type { ReplyHead } from '../http/outcome'
import { createPace, type Pace } from './watch/backoff'
import type { ResultKey } from './result-key'
import type { WatchService } from './watch/service'
import { fingerprint } from '../values/fingerprint'
import type { Errand } from './fetch'
import type { Loader } from './query'
import { findEntry, type Stored } from './table'
import { hasData, type Loaded, type Target } from './query-definition'

export interface PageSource {
  /** The request for the first page. */
  action: RequestAction
  build(cursor: unknown): RequestAction
  next(page: unknown, reply: ReplyHead): unknown
  maxPages: number
}

export interface PagesTarget extends Target {
  readonly source: PageSource
}

interface List extends Stored {
  data: readonly unknown[]
  cursors: NonNullable<Stored['cursors']>
}

const isList = (stored: Stored | undefined): stored is List => stored?.cursors !== undefined

/** The cursor of the page after the last. It is `null` at the end, and before the first page. */
export const nextCursor = (stored: Stored | undefined): unknown =>
  stored?.cursors?.after[stored.cursors.after.length - 1] ?? null

export function pagesTarget({ keyOf }: WatchService, source: PageSource): PagesTarget {
  const pageKey = keyOf(source.action)
  const key: ResultKey = {
    name: pageKey.name,
    maker: `${pageKey.maker} pages`,
    shape: () => `${pageKey.shape()} pages`,
  }
  return {
    key,
    id: key.maker + key.name,
    source,
    action: source.action,
    load: (errand, marks, before) => walk(source, errand, marks, before),
    find(table) {
      const own = findEntry(table, key)?.stored
      return own ?? fromFirstPage(source, findEntry(table, pageKey)?.stored)
    },
  }
}

async function walk(
  source: PageSource,
  errand: Errand,
  marks: RequestMarks,
  before: Stored | undefined,
): Promise<Loaded> {
  const count = isList(before) ? before.data.length : 1
  const first = before?.cursors?.first
  const cursors = first === undefined ? { after: [] } : { after: [], first }
  const action = first === undefined ? source.action : source.build(first)
  const empty: List = { data: [], cursors }

  let loaded = await append(source, errand, markRequest(action, marks), empty)
  while (loaded.stored && loaded.stored.data.length < count && nextCursor(loaded.stored) !== null) {
    // Without `fresh`, a cached page could stand beside a new one.
    const page = markRequest(source.build(nextCursor(loaded.stored)), { read: true, fresh: true })
    loaded = await append(source, errand, page, loaded.stored)
  }
  return loaded
}

/** Loads one more page. The list stays as old as its oldest page. */
async function append(
  { next, maxPages }: PageSource,
  errand: Errand,
  action: RequestAction,
  { at, data, cursors }: List,
): Promise<Loaded & { stored?: List }> {
  const final = await errand.send(action)
  if (final.error) return { final }

  const { status, headers } = final.meta
  const cursor = next(final.payload, { status, headers }) ?? null
  // A server that names a page again would have the list go round for ever.
  const isRepeat = [cursors.first, ...cursors.after].some((known) => isSame(known, cursor))
  const pages = [...data, final.payload]
  const after = [...cursors.after, isRepeat ? null : cursor]
  const dropped = Math.max(pages.length - maxPages, 0)
  const kept =
    dropped > 0 ? { after: after.slice(dropped), first: after[dropped - 1] } : { ...cursors, after }
  return { final, stored: { at: at ?? Date.now(), data: pages.slice(dropped), cursors: kept } }
}

const isSame = (a: unknown, b: unknown): boolean =>
  a === b || (fingerprint(a) ?? a) === (fingerprint(b) ?? b)

const paces = /* @__PURE__ */ new WeakMap<Loader, Pace>()

/** Loads the next page, unless that is being done. Pages that keep failing back off. */
export async function loadMore(loader: Loader, { source }: PagesTarget): Promise<void> {
  if (loader.growth) return void (await loader.growth)
  if (nextCursor(loader.find()) === null) return
  const pace = paces.get(loader) ?? createPace()
  paces.set(loader, pace)

  loader.growth = loader.perform(async (errand, list) => {
    // A refetch that went first may have ended the list.
    if (!isList(list) || nextCursor(list) === null) return undefined
    if (pace.untilAllowed() > 0) {
      await errand.wait((resume) => {
        const timer = startTimer(resume, pace.untilAllowed())
        return () => clearTimeout(timer)
      })
    }
    const page = markRequest(source.build(nextCursor(list)), { read: true })
    return append(source, errand, page, list)
  })
  loader.announce()
  const final = await loader.growth
  if (final) pace.record(final)
  loader.growth = undefined
  loader.announce()
}

const lists = /* @__PURE__ */ new WeakMap<Stored, List>()

/** A list begins with the stored result of its first page, such as a preloaded one. */
function fromFirstPage({ next }: PageSource, page: Stored | undefined): List | undefined {
  if (!page || !hasData(page)) return undefined
  const list = lists.get(page) ?? toList(next, page)
  lists.set(page, list)
  return list
}

function toList(next: PageSource['next'], page: Stored): List {
  const data = [page.data]
  try {
    return { ...page, data, cursors: { after: [next(page.data, UNKNOWN_HEAD) ?? null] } }
  } catch {
    // The cursor is in the headers, which are not stored. So the page shows, and is fetched again.
    return { ...page, isPartial: true, data, cursors: { after: [null] } }
  }
}

const UNKNOWN_HEAD: ReplyHead = {
  get status(): never {
    throw new Error('The status is not stored.')
  },
  get headers(): never {
    throw new Error('The headers are not stored.')
  },
}
