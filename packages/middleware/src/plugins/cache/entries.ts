/* The cached responses. Age is checked on reading, so there are no timers. */
import type { RequestAction } from '../../actions/request-action'
import type { TagIndex } from '../../engine/tags'
import type { Replay } from './preserve'

export interface Entry {
  key: string
  action: RequestAction
  tags: readonly string[]
  sentAt: number
  /** Its position among the requests sent. Unlike the clock, this never goes backwards. */
  order: number
  replay: Replay
}

export interface Entries {
  /** The entry, if it is less than `ttl` milliseconds old. */
  find(key: string, ttl: number): Entry | undefined
  keep(entry: Entry): void
  drop(key: string): void
  clear(): void
  list(): Entry[]
}

export function createEntries(maxEntries: number, index: TagIndex): Entries {
  /** The least recently used entry comes first. */
  const stored = new Map<string, { entry: Entry; untag: (() => void) | undefined }>()

  function drop(key: string): void {
    stored.get(key)?.untag?.()
    stored.delete(key)
  }

  return {
    drop,
    clear: () => stored.forEach((_, key) => drop(key)),
    list: () => Array.from(stored.values(), ({ entry }) => entry),

    find(key, ttl) {
      const found = stored.get(key)
      if (!found) return undefined
      const age = Date.now() - found.entry.sentAt
      // After the clock was set back, its age is unknown.
      if (age < 0) drop(key)
      if (age < 0 || age >= ttl) return undefined
      stored.delete(key)
      stored.set(key, found)
      return found.entry
    },

    keep(entry) {
      const { key, tags, order } = entry
      const previous = stored.get(key)
      // An older response that arrives late must not replace a newer one.
      if (previous && previous.entry.order > order) return
      if (previous) drop(key)
      const untag = tags.length > 0 ? index.add(tags, () => drop(key)) : undefined
      stored.set(key, { entry, untag })
      if (stored.size <= maxEntries) return
      const [oldest = key] = stored.keys()
      drop(oldest)
    },
  }
}
