/* Finds the file, line and JSON pointer that an error is about. */
import { getLineColLocation, Source } from '@redocly/openapi-core'
import { displayName, type DocumentFile } from './files'
import { parentsIn, type DocumentError, type Parents } from './nodes'
import { pointerOf } from './refs'

/** Finding a line takes a pass over the whole file, so later warnings get only their pointer. */
const MAX_LINE_LOOKUPS = 50

/** Returns the error's message with its place in front. */
export type Explain = (error: DocumentError, converted?: object) => string

/** Call this after bundling. `converted` is the document that was made from Swagger, if any. */
export function createExplain(files: DocumentFile[]): Explain {
  const sources = new Map<DocumentFile, Source>()
  let index: Map<object, { file: DocumentFile; parents: Parents }> | undefined
  let lookups = 0

  function indexFiles(): NonNullable<typeof index> {
    const owners: typeof index = new Map()
    // Later files overwrite the root, into which bundling has put their objects.
    for (const file of files) {
      const owner = { file, parents: parentsIn(file.parsed) }
      for (const node of owner.parents.keys()) owners.set(node, owner)
    }
    return owners
  }

  function lineOf(file: DocumentFile, pointer: string): string {
    if (++lookups > MAX_LINE_LOOKUPS) return ''
    const source = sources.get(file) ?? new Source(file.address, file.text)
    sources.set(file, source)
    // The library takes the pointer for part of a URL.
    const { start } = getLineColLocation({ source, pointer: pointer.replaceAll('%', '%25') })
    return `:${start.line}:${start.col}`
  }

  function placeOf(error: DocumentError, converted: object | undefined): string {
    const owner = (index ??= indexFiles()).get(error.node)
    if (owner) {
      const pointer = pointerTo(error, owner.parents)
      return `${displayName(owner.file.address)}${lineOf(owner.file, pointer)} (${pointer})`
    }
    // What was converted from Swagger is a copy, and has no line.
    const name = displayName(files[0]!.address)
    const parents = parentsIn(converted)
    return parents.has(error.node) ? `${name} (${pointerTo(error, parents)}, as OpenAPI 3)` : name
  }

  return (error, converted) => `${placeOf(error, converted)}: ${error.message}`
}

function pointerTo({ node, key }: DocumentError, parents: Parents): string {
  const keys = key === undefined ? [] : [key]
  for (let step = parents.get(node); step; step = parents.get(step.parent)) keys.unshift(step.key)
  return pointerOf(keys)
}
