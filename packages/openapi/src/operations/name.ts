import { HELPER_NAMES } from '../source/helpers'
import { camelCase, constantCase, numbered, wordsOf } from '../source/names'
import type { Operation } from './list'

export interface NamedOperation extends Operation {
  /** The creator's. */
  name: string
  /** The action's. */
  type: string
  /** The name that it would have had, if another operation has that. */
  clashesWith: string | undefined
}

const RESERVED = new Set([
  ...`arguments await break case catch class const continue debugger default delete do else enum
    eval export extends false finally for function if implements import in instanceof interface let
    new null package private protected public return static super switch this throw true try typeof
    undefined var void while with yield`.split(/\s+/),
  // CommonJS has the first three, and a module that exports `then` passes for a promise.
  ...['exports', 'module', 'require', 'then'],
  ...['defineRequest', 'encodeURI', 'encodeURIComponent', ...HELPER_NAMES],
])

/** Gives each operation a name and an action type that no other has. */
export function nameOperations(operations: Operation[]): NamedOperation[] {
  const names = new Set<string>()
  const types = new Set<string>()
  const isFree = (words: string[]): boolean =>
    !names.has(camelCase(words)) && !types.has(constantCase(words))

  const named = new Map<Operation, NamedOperation>()
  for (const operation of operations.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const wanted = wordsFor(operation)
    const words = numbered(wanted, isFree)
    const [name, type] = [camelCase(words), constantCase(words)]
    names.add(name)
    types.add(type)
    const clashesWith = words === wanted ? undefined : camelCase(wanted)
    named.set(operation, { ...operation, name, type, clashesWith })
  }
  return operations.map((operation) => named.get(operation)!)
}

/** An id that is a name already has the first right to it, and one made of the path the last. */
function rankOf(operation: Operation): number {
  if (!operation.id) return 2
  return operation.id === camelCase(wordsFor(operation)) ? 0 : 1
}

function wordsFor({ id = '', method, path }: Operation): string[] {
  const fromId = wordsOf(id)
  const words = fromId.length ? fromId : wordsOf(`${method} ${path.replaceAll('{', ' by ')}`)
  return RESERVED.has(camelCase(words)) ? [...words, 'request'] : words
}
