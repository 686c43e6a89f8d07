/*
 * A response is preserved as soon as it arrives, before `transform` or a reducer can touch it, and
 * is stored only once its request has passed `schema` and `transform`.
 */
import { markRequest } from '../../actions/marks'
import { PLACES } from '../../engine/places'
import type { ActiveRequest, Plugin } from '../../engine/plugin'
import { createTagIndex, INVALIDATE_TAGS } from '../../engine/tags'
import type { Outcome } from '../../http/outcome'
import { isRecord } from '../../values/kinds'
import { checkOptions, isCount, listOf } from '../../values/option-rule'
import { createTaggedWriteWarning } from './checks'
import { createEntries, type Entry } from './entries'
import { httpKey, runKey } from './key'
import { preserve } from './preserve'
import { createWriteTracker } from './writes'

/** The options of `cachePlugin`. */
export interface CacheOptions {
  /**
   * Beyond this many responses, the least recently used one is evicted.
   * @default 100
   */
  maxEntries?: number | undefined
}

/** Past this, a read whose tags keep being invalidated is delivered as it is, and not cached. */
const MAX_RESENDS = 2

/** A read in flight. */
interface Read {
  /** The cache's generation when its latest attempt began, until one of its tags is invalidated. */
  generation: number | undefined
  fetched: Entry | undefined
}

const READ = /* @__PURE__ */ Symbol('read')

// Only this plugin writes under its symbol.
const readOf = ({ marks }: ActiveRequest): Read | undefined => marks[READ] as Read | undefined

const isCached = ({ spec }: ActiveRequest): boolean => Boolean(spec.cache && !spec.invalidates)

/**
 * Adds the spec options `cache`, `tags` and `invalidates`.
 *
 * @example
 * const list = defineRequest('LIST', () => ({ url: '/items', cache: { ttl: 60_000 }, tags: ['items'] }))
 * const add = defineRequest('ADD', (body: Item) => ({ method: 'POST', url: '/items', body, invalidates: ['items'] }))
 */
export function cachePlugin({ maxEntries = 100 }: CacheOptions = {}): Plugin {
  if (process.env.NODE_ENV !== 'production') {
    checkOptions('cachePlugin', { maxEntries }, { maxEntries: [isCount, 'a number'] })
  }

  return (store) => {
    const index = createTagIndex()
    const entries = createEntries(maxEntries, index)
    const writes = createWriteTracker(store)
    const warnOfTaggedWrite =
      process.env.NODE_ENV === 'production' ? undefined : createTaggedWriteWarning()
    let sentCount = 0
    /** Counts invalidations of everything, so that requests without tags need not be indexed. */
    let generation = 0

    function invalidate(tags?: readonly string[]): void {
      if (tags) return index.invalidate(tags)
      generation++
      entries.clear()
    }

    const isOutdated = (read: Read): boolean => read.generation !== generation

    function beginAttempt(read: Read): void {
      read.generation = generation
      read.fetched = undefined
    }

    function startRead(request: ActiveRequest): Read {
      const { spec, marks } = request
      const read: Read = { generation, fetched: undefined }
      marks[READ] = read
      if (spec.tags) request.onEnd(index.add(spec.tags, () => (read.generation = undefined)))
      return read
    }

    async function sendRead(
      request: ActiveRequest,
      next: () => Promise<Outcome>,
    ): Promise<Outcome> {
      // A stream that reconnects comes through here once for each connection.
      const read = readOf(request) ?? startRead(request)
      beginAttempt(read)

      let outcome = await next()
      for (let resends = 0; resends < MAX_RESENDS; resends++) {
        if (!isOutdated(read) || !outcome.ok || request.marks.spent || request.ended) break
        request.report({ type: 'note', text: 'Cache: invalidated, sent again' })
        beginAttempt(read)
        outcome = await next()
      }
      if (read.fetched && outcome.ok && !isOutdated(read) && !request.ended) {
        entries.keep(read.fetched)
      }
      return outcome
    }

    async function throughCache(
      request: ActiveRequest,
      key: string | undefined,
      signal: AbortSignal,
      next: () => Promise<Outcome>,
    ): Promise<Outcome> {
      const { action, spec, marks } = request
      const read = readOf(request)
      if (key === undefined || !read || !spec.cache) return next()
      beginAttempt(read)

      const entry = marks.fresh ? undefined : entries.find(key, spec.cache.ttl)
      const hit = entry && (await entry.replay(spec))
      if (hit?.ok) return { ...hit, meta: { cached: true } }

      const sentAt = Date.now()
      const order = ++sentCount
      const outcome = await next()
      // An attempt that has timed out may still deliver.
      const replay = outcome.ok && !signal.aborted ? preserve(outcome) : undefined
      if (replay) read.fetched = { key, action, tags: spec.tags ?? [], sentAt, order, replay }
      return outcome
    }

    const hasTtl = (value: unknown): boolean => isRecord(value) && isCount(value.ttl)
    const tagList = listOf('string')
    const options = {
      cache: [hasTtl, '{ ttl: milliseconds }'] as const,
      tags: tagList,
      invalidates: tagList,
    }

    return {
      place: PLACES.cache,
      options,
      joinsDespite: Object.keys(options),
      commands: { [INVALIDATE_TAGS]: invalidate },
      reset: () => invalidate(),
      mayAnswer: (request) => isCached(request) && !request.marks.fresh,

      start(request) {
        // Only `cache` says that a POST is a read, and may be sent again.
        if (isCached(request)) request.marks.read = true
        if (request.spec.invalidates) writes.watch(request)
      },

      send(request, next) {
        const { spec, marks } = request
        // Not in `start`, since a plugin may mark the request as a read after this one's `start`.
        warnOfTaggedWrite?.(request)
        const isRead = marks.read && !spec.invalidates && (spec.cache || spec.tags)
        return isRead ? sendRead(request, next) : next()
      },

      exchange(request, next, http) {
        if (request.spec.invalidates) return writes.track(request, next)
        // A response that another plugin reads, such as a stream, cannot be replayed.
        if (!request.spec.cache || http.read) return next()
        return throughCache(request, httpKey(request, http), http.init.signal, next)
      },

      run(request, next, signal) {
        if (request.spec.invalidates) return writes.track(request, next)
        return request.spec.cache ? throughCache(request, runKey(request), signal, next) : next()
      },

      holdings: () =>
        entries.list().map(({ key, action, tags, sentAt }) => ({
          kind: 'cached',
          holder: 'cache',
          action,
          since: sentAt,
          tags,
          refetch: () => void store.dispatch(markRequest(action, { fresh: true })),
          invalidate: () => entries.drop(key),
        })),
    }
  }
}
