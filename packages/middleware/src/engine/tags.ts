/*
 * A spec's `tags` say what it reads, and its `invalidates` what it changes. Tags belong to no one
 * plugin: each may handle the command that invalidates them.
 */
import { listOf } from '../values/option-rule'
import { createBroadcast, type Command } from './commands'

export const INVALIDATE_TAGS = 'courier/invalidateTags'

/**
 * Drops the cached responses with any of these tags, and refetches the watched requests that have one.
 * Without an argument it invalidates everything.
 *
 * @example dispatch(invalidateTags(['expenses']))
 */
export function invalidateTags(tags?: readonly string[]): Command {
  if (process.env.NODE_ENV !== 'production' && tags !== undefined) {
    const [isTagList] = listOf('string')
    if (!isTagList(tags)) throw new TypeError('invalidateTags takes an array of strings.')
  }
  return createBroadcast(INVALIDATE_TAGS, tags, 'cachePlugin()')
}

/** Callbacks by tag, so that an invalidation costs only as much as it affects. */
export interface TagIndex {
  /** Returns an unsubscribe function. */
  add(tags: readonly string[] | undefined, onInvalidate: () => void): () => void
  /** Without tags, it calls every callback. */
  invalidate(tags?: readonly string[]): void
}

export function createTagIndex(): TagIndex {
  const all = new Set<() => void>()
  const byTag = new Map<string, Set<() => void>>()

  return {
    add(tags = [], onInvalidate) {
      all.add(onInvalidate)
      for (const tag of tags) {
        const callbacks = byTag.get(tag) ?? new Set()
        callbacks.add(onInvalidate)
        byTag.set(tag, callbacks)
      }
      return () => {
        all.delete(onInvalidate)
        for (const tag of tags) {
          const callbacks = byTag.get(tag)
          callbacks?.delete(onInvalidate)
          if (callbacks?.size === 0) byTag.delete(tag)
        }
      }
    },

    invalidate(tags) {
      const concerned = tags ? tags.flatMap((tag) => [...(byTag.get(tag) ?? [])]) : all
      for (const onInvalidate of new Set(concerned)) onInvalidate()
    },
  }
}
