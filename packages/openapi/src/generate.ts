import { withDocument } from './document/load'
import { objectAt, stringAt, type Node } from './document/nodes'
import { listOperations } from './operations/list'
import { nameOperations } from './operations/name'
import { selectOperations } from './operations/select'
import type { GenerateOptions } from './options'
import { createSchemaTypes } from './schemas/schema-types'
import { declareCreator } from './source/creator'
import { assembleFile } from './source/file'
import { createHelpers } from './source/helpers'

export interface Generated {
  code: string
  creators: number
  /** What the code cannot express, a sentence each. */
  warnings: string[]
}

/** From a document to the text of one TypeScript file. Throws a `CommandError` for a bad one. */
export function generate(options: GenerateOptions): Promise<Generated> {
  return withDocument(options, (root) => translate(root, options))
}

async function translate(root: Node, options: GenerateOptions): Promise<Generated> {
  // Named before they are selected, so that no name depends on the selection.
  const all = nameOperations(listOperations(root))
  const operations = selectOperations(all, options)
  const types = createSchemaTypes(root)
  const helpers = createHelpers()
  const warnings: string[] = []

  const creators = operations.map((operation) => {
    const warn = (text: string): void => {
      warnings.push(`${operation.name} (${operation.method} ${operation.path}): ${text}`)
    }
    return declareCreator(operation, { root, types, helpers, warn }, options)
  })

  if (operations.length === all.length) {
    types.useAll()
    for (const name of Object.keys(objectAt(root, 'webhooks'))) {
      warnings.push(`The webhook "${name}" has no creator, since it is the server that sends it.`)
    }
  }
  if (!all.length) warnings.push('The document has no operations.')

  const code = await assembleFile({
    title: stringAt(objectAt(root, 'info'), 'title'),
    creators,
    types: types.declare(),
    helpers: helpers.declare(),
  })
  return { code, creators: creators.length, warnings }
}
