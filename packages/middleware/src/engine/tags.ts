/*
 * Tags are the plugins' common language: a spec's `tags` say what it reads, its `invalidates` what
 * it changes, and any plugin may handle the command that invalidates them.
 */
import { listOf } from '../values/option-rule'
import { createCommand, type Command } from './commands'

export const INVALIDATE_TAGS = 'courier/invalidateTags'

/**
 * Drops the cached replies with any of these tags, and reruns the watched requests that have one.
 * Without an argument it takes everything.
 *
 * @example dispatch(invalidateTags(['expenses']))
 */
export function invalidateTags(tags?: readonly string[]): Command {
  if (process.env.NODE_ENV !== 'production' && tags !== undefined) {
    const [isTagList] = listOf('string')
    if (!isTagList(tags)) throw new TypeError('invalidateTags takes an array of strings.')
  }
  return createCommand(INVALIDATE_TAGS, tags, 'cachePlugin()')
}

/** Finds who has a tag without looking at the others. */
export interface TagIndex {
  /** Returns the undo. */
  add(tags: readonly string[] | undefined, onInvalidate: () => void): () => void
  /** Without tags, calls everyone. */
  invalidate(tags?: readonly string[]): void
}

export function createTagIndex(): TagIndex {
  const everyone = new Set<() => void>()
  const byTag = new Map<string, Set<() => void>>()

  return {
    add(tags = [], onInvalidate) {
      everyone.add(onInvalidate)
      for (const tag of tags) {
        const callbacks = byTag.get(tag) ?? new Set()
        callbacks.add(onInvalidate)
        byTag.set(tag, callbacks)
      }
      return () => {
        everyone.delete(onInvalidate)
        for (const tag of tags) {
          const callbacks = byTag.get(tag)
          callbacks?.delete(onInvalidate)
          if (callbacks?.size === 0) byTag.delete(tag)
        }
      }
    },

    invalidate(tags) {
      const concerned = tags ? tags.flatMap((tag) => [...(byTag.get(tag) ?? [])]) : everyone
      for (const onInvalidate of new Set(concerned)) onInvalidate()
    },
  }
}
