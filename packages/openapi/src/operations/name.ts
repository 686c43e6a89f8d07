import { camelCase, constantCase, createNumbering, wordsOf } from '../source/names'
import type { Operation } from './list'
import { shortIdOf } from './short-names'

export interface NamedOperation extends Operation {
  /** The name of the creator. */
  name: string
  /** The action type, without the prefix. */
  type: string
  /** Why the name is not the expected one, if it is not. */
  nameWarning: string | undefined
}

/** Adding to this list would rename the creators of existing users. */
const RESERVED = new Set([
  ...`arguments await break case catch class const continue debugger default delete do else enum
    eval export extends false finally for function if implements import in instanceof interface let
    new null package private protected public return static super switch this throw true try typeof
    undefined var void while with yield`.split(/\s+/),
  // CommonJS has the first three, and a module that exports `then` is mistaken for a promise.
  ...['exports', 'module', 'require', 'then'],
  // Generated code calls these functions. Any other helper is renamed if a creator has its name.
  ...`defineRequest encodeURI encodeURIComponent asItems asJson asJsonBody asText bracketed
    deepFields isNested presentEntries styledBody styledFields styledHeaders styledPath
    styledQuery`.split(/\s+/),
])

/** The words that an operation's name should have. */
interface Proposal {
  operation: Operation
  /** The id that the words come from, if they do not come from the path. */
  id: string | undefined
  words: string[]
  warning?: string
}

/** Gives each operation a name and an action type that no other has. */
export function nameOperations(operations: Operation[], shortNames: boolean): NamedOperation[] {
  const names = new Set<string>()
  const types = new Set<string>()
  const numbered = createNumbering(
    (words) => !names.has(camelCase(words)) && !types.has(constantCase(words)),
  )
  const proposals = shortNames
    ? proposeShortNames(operations)
    : operations.map((operation) => propose(operation, operation.id))

  const named = new Map<Operation, NamedOperation>()
  for (const { operation, words, warning } of proposals.sort((a, b) => rankOf(a) - rankOf(b))) {
    const free = numbered(words)
    const [name, type] = [camelCase(free), constantCase(free)]
    names.add(name)
    types.add(type)
    const nameWarning =
      free === words
        ? warning
        : `Its name has a number, since another operation is called ${camelCase(words)}.`
    named.set(operation, { ...operation, name, type, nameWarning })
  }
  return operations.map((operation) => named.get(operation)!)
}

function propose(operation: Operation, id: string | undefined): Proposal {
  const { method, path } = operation
  const fromId = wordsOf(id ?? '')
  const words = fromId.length ? fromId : wordsOf(`${method} ${path.replaceAll('{', ' by ')}`)
  return { operation, id, words: RESERVED.has(camelCase(words)) ? [...words, 'request'] : words }
}

/**
 * Operations that would share a short name keep their full ones. A number would depend on their
 * order, so that a new route could silently take the name of an old one.
 */
function proposeShortNames(operations: Operation[]): Proposal[] {
  const proposals = operations.map((operation) => propose(operation, shortIdOf(operation)))
  const counts = new Map<string, number>()
  for (const name of proposals.map(({ words }) => camelCase(words))) {
    counts.set(name, (counts.get(name) ?? 0) + 1)
  }
  return proposals.map((proposal) => {
    const { operation, id, words } = proposal
    if (!id || id === operation.id || counts.get(camelCase(words)) === 1) return proposal
    const warning = `It keeps its full name, since another operation is called ${id} too.`
    return { ...propose(operation, operation.id), warning }
  })
}

/** When names collide, an id that is already a valid name wins, and a name made of the path loses. */
function rankOf({ id, words }: Proposal): number {
  if (!id) return 2
  return id === camelCase(words) ? 0 : 1
}
