/*
 * A reply is copied as it comes off the wire, before `transform` or a reducer can touch it, and is
 * stored only once its request has passed `schema` and `transform`. Age is checked on reading, so
 * there are no timers.
 */
import { isCount } from '../../values/option-rule'
import type { ActiveRequest, Plugin } from '../../engine/plugin'
import type { Outcome, Succeeded } from '../../http/outcome'
import { keyOf, preserve } from './entry'
import { createTagIndex, INVALIDATE, invalidateTags } from './tags'

/** The options of `cachePlugin`. */
export interface CacheOptions {
  /**
   * Beyond this many replies, the one that was used longest ago goes.
   * @default 100
   */
  maxEntries?: number
}

interface Entry {
  key: string
  sentAt: number
  copy(): Succeeded
  untag?(): void
}

/**
 * Adds the spec options `cache`, `tags` and `invalidates`.
 *
 * @example
 * const list = defineRequest('LIST', () => ({ url: '/items', cache: { ttl: 60_000 }, tags: ['items'] }))
 * const add = defineRequest('ADD', (body: Item) => ({ method: 'POST', url: '/items', body, invalidates: ['items'] }))
 */
export function cachePlugin({ maxEntries = 100 }: CacheOptions = {}): Plugin {
  if (process.env.NODE_ENV !== 'production' && !isCount(maxEntries)) {
    throw new TypeError('cachePlugin: maxEntries must be a number.')
  }

  return (store) => {
    /** The one used longest ago comes first. */
    const entries = new Map<string, Entry>()
    const fetched = new WeakMap<ActiveRequest, Entry>()
    const index = createTagIndex()

    function drop(key: string): void {
      entries.get(key)?.untag?.()
      entries.delete(key)
    }

    function keep(entry: Entry, tags?: readonly string[]): void {
      // An older reply that lands late must not replace a newer one.
      if ((entries.get(entry.key)?.sentAt ?? 0) > entry.sentAt) return
      drop(entry.key)
      entry.untag = index.add(tags, () => drop(entry.key))
      entries.set(entry.key, entry)
      if (entries.size > maxEntries) drop(entries.keys().next().value!)
    }

    async function read(request: ActiveRequest, next: () => Promise<Outcome>): Promise<Outcome> {
      let isOutdated = false
      request.onEnd(index.add(request.spec.tags, () => (isOutdated = true)))
      let outcome = await next()
      while (isOutdated && outcome.ok) {
        isOutdated = false
        request.report({ type: 'note', text: 'Cache: invalidated, sent again' })
        fetched.delete(request)
        outcome = await next()
      }
      const entry = fetched.get(request)
      if (entry && outcome.ok && !request.ended) keep(entry, request.spec.tags)
      return outcome
    }

    async function write(request: ActiveRequest, next: () => Promise<Outcome>): Promise<Outcome> {
      const outcome = await next()
      // After a timeout, an abort or a 500, the write may have happened all the same.
      const wasRefused =
        !outcome.ok && (outcome.kind === 'setup' || /^4/.test(`${outcome.reply?.status}`))
      if (!wasRefused) {
        request.report({ type: 'note', text: `Cache: invalidated ${request.spec.invalidates}` })
        store.dispatch(invalidateTags(request.spec.invalidates))
      }
      return outcome
    }

    return {
      options: { cache: true, tags: true, invalidates: true },
      commands: { [INVALIDATE]: index.invalidate },

      send(request, next) {
        const { cache, tags, invalidates, method } = request.spec
        if (invalidates) return write(request, next)
        // Only `cache` says that a POST is a read, and may be sent again.
        return cache || (tags && method === 'GET') ? read(request, next) : next()
      },

      async exchange(request, next, http) {
        const { cache } = request.spec
        const key = cache && keyOf(request, http)
        if (!key) return next()
        const hit = entries.get(key)
        const sentAt = Date.now()
        if (hit && sentAt - hit.sentAt < cache.ttl) {
          entries.delete(key)
          entries.set(key, hit)
          return hit.copy()
        }
        const outcome = await next()
        // An attempt that has timed out may still deliver.
        const copy = outcome.ok && !http.init.signal.aborted && preserve(outcome)
        if (copy) fetched.set(request, { key, sentAt, copy })
        return outcome
      },
    }
  }
}
