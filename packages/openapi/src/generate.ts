import { CommandError } from './command-error'
import { loadDocument, type LoadedDocument } from './document/load'
import { objectAt, stringAt } from './document/nodes'
import { listOperations } from './operations/list'
import { nameOperations, type NamedOperation } from './operations/name'
import { findProvided } from './operations/provided'
import { findOperations, selectOperations } from './operations/select'
import { shortIdOf } from './operations/short-names'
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
  /** The creators that `--short-names` would rename, if it was not given. */
  shorterNames: [from: string, to: string][]
}

/** Generates one TypeScript file from a document. Rejects with a `CommandError` for a bad one. */
export async function generate(options: GenerateOptions): Promise<Generated> {
  const document = await loadDocument(options.input, options.allowRemote)
  try {
    return await generateFrom(document, options)
  } catch (error) {
    throw error instanceof CommandError ? new CommandError(document.explain(error)) : error
  }
}

async function generateFrom(
  document: LoadedDocument,
  options: GenerateOptions,
): Promise<Generated> {
  const { root, explain } = document
  const warnings = [...document.warnings]

  const listed = listOperations(root, (error, path) => {
    if (!options.include.length) throw error
    warnings.push(`The path ${path} is skipped. ${explain(error)}`)
  })
  // Operations are named before they are selected, so that no name depends on the selection.
  const all = nameOperations(listed, options.shortNames)
  const operations = selectOperations(all, options)
  const reads = findOperations(all, '--read', options.read)
  const isProvided = findProvided(root, all, options.provided)
  const types = createSchemaTypes(root, options.shortNames ? shortBodyNames(all) : new Map())
  const helpers = createHelpers(operations.map(({ name }) => name))

  const creators = operations.map((operation) => {
    const { name, method, path } = operation
    const warn = (text: string): void => void warnings.push(`${name} (${method} ${path}): ${text}`)
    const context = { root, types, helpers, warn, isProvided }
    try {
      return declareCreator(operation, context, { ...options, isRead: reads.has(operation) })
    } catch (error) {
      if (error instanceof CommandError) error.message += ` To skip it, add --exclude ${name}.`
      throw error
    }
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
  const shorterNames = options.shortNames ? [] : shorterNamesOf(all, new Set(operations))
  return { code, creators: creators.length, warnings, shorterNames }
}

/** FastAPI names the schema of a form after its operation's id, so it is shortened with the id. */
function shortBodyNames(operations: NamedOperation[]): Map<string, string> {
  const shortened = operations.filter((operation) => shortIdOf(operation) !== operation.id)
  return new Map(shortened.map(({ id, name }) => [`Body_${id}`, `Body_${name}`]))
}

function shorterNamesOf(all: NamedOperation[], selected: Set<NamedOperation>): [string, string][] {
  if (all.every((operation) => shortIdOf(operation) === operation.id)) return []
  const short = nameOperations(all, true)
  return all.flatMap((operation, index): [string, string][] => {
    const { name } = short[index]!
    return selected.has(operation) && name !== operation.name ? [[operation.name, name]] : []
  })
}
