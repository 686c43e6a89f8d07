/* Follows references from file to file. */
import { CommandError } from '../command-error'
import type { DocumentFile, Files } from './files'
import { isNode, type Node } from './nodes'
import { anchorIn, childAt, keysOfRef } from './refs'

export type Reference = Node & { $ref: string }

export const isReference = (value: unknown): value is Reference =>
  isNode(value) && typeof value.$ref === 'string'

/** A value, and its place in a file. */
export interface Target {
  value: unknown
  file: DocumentFile
  keys: string[]
}

/** A `CommandError` says why a file could not be loaded. */
export type Resolution = Target | 'missing' | 'circular' | CommandError

export const isTarget = (resolution: Resolution): resolution is Target =>
  typeof resolution === 'object' && !(resolution instanceof CommandError)

/** Finds the end of a chain of references that starts in `file`. */
export type Resolve = (reference: Reference, file: DocumentFile) => Promise<Resolution>

export function createResolve(files: Files): Resolve {
  // The bundler rewrites a reference after resolving it, so the first answer must be kept.
  const resolutions = new Map<Node, Resolution>()

  async function resolve(reference: Reference, file: DocumentFile): Promise<Resolution> {
    const known = resolutions.get(reference)
    if (known) return known
    resolutions.set(reference, 'circular')
    const resolution = await followIfReference(await lookUp(reference.$ref, file))
    resolutions.set(reference, resolution)
    return resolution
  }

  const followIfReference = async (found: Resolution): Promise<Resolution> =>
    isTarget(found) && isReference(found.value) ? resolve(found.value, found.file) : found

  async function lookUp(ref: string, from: DocumentFile): Promise<Resolution> {
    const [, address = '', fragment = ''] = /^([^#]*)#?(.*)$/s.exec(ref)!
    let file: DocumentFile
    try {
      file = address ? await files.load(address, from) : from
    } catch (error) {
      if (error instanceof CommandError) return error
      throw error
    }
    if (fragment && !fragment.startsWith('/')) {
      const value = anchorIn(file.parsed, fragment)
      return value ? { value, file, keys: [fragment] } : 'missing'
    }

    let found: Resolution = { value: file.parsed, file, keys: [] }
    for (const key of keysOfRef(fragment)) {
      // A pointer may lead through another reference.
      if (childAt(found.value, key) === undefined) found = await followIfReference(found)
      if (!isTarget(found)) return found
      found = { value: childAt(found.value, key), file: found.file, keys: [...found.keys, key] }
    }
    return found.value == null ? 'missing' : found
  }

  return resolve
}
