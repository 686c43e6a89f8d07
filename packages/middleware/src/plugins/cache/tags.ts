import { listOf } from '../../values/option-rule'
import { createCommand, type Command } from '../../engine/commands'

export const INVALIDATE = 'courier/invalidateTags'

/**
 * Drops the cached replies with any of these tags, and reruns the watched requests that have one.
 * Without an argument it takes everything, as you will want when the user signs out.
 *
 * @example dispatch(invalidateTags(['expenses']))
 */
export function invalidateTags(tags?: readonly string[]): Command {
  if (process.env.NODE_ENV !== 'production' && tags !== undefined && !listOf('string')[0](tags)) {
    throw new TypeError('invalidateTags takes an array of strings.')
  }
  return createCommand(INVALIDATE, tags, 'cachePlugin()')
}

/** Finds who has a tag without looking at the others. */
export interface TagIndex {
  /** Returns the undo. */
  add(tags: readonly string[] | undefined, onInvalidate: () => void): () => void
  invalidate(tags?: readonly string[]): void
}

/** The tag that everything has. */
const ALL = undefined

export function createTagIndex(): TagIndex {
  const callbacks = new Map<string | typeof ALL, Set<() => void>>()
  return {
    add(tags = [], onInvalidate) {
      const own = [ALL, ...tags]
      for (const tag of own)
        callbacks.set(tag, (callbacks.get(tag) ?? new Set<() => void>()).add(onInvalidate))
      return () => {
        for (const tag of own) {
          const others = callbacks.get(tag)
          if (others?.delete(onInvalidate) && !others.size) callbacks.delete(tag)
        }
      }
    },
    invalidate(tags) {
      for (const tag of tags ?? [ALL]) callbacks.get(tag)?.forEach((callback) => callback())
    },
  }
}
