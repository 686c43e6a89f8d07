/* Checked access to a parsed document, which may hold anything anywhere. */
import { CommandError } from '../command-error'

/** An object of the document. */
export type Node = Record<string, unknown>

/** An error in `node`, or in its field `key`. */
export class DocumentError extends CommandError {
  constructor(
    message: string,
    readonly node: object,
    readonly key?: string,
  ) {
    super(message)
  }
}

export const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const UNUSABLE = 'x-courier-unusable'

/** Records an error that matters only if the generator comes to need this node. */
export function markUnusable(node: Node, message: string): void {
  node[UNUSABLE] = message
}

/** Returns the node, or throws the error that `markUnusable` recorded on it. */
export function usable(node: Node): Node {
  const message = node[UNUSABLE]
  if (typeof message === 'string') throw new CommandError(message)
  return node
}

/** PHP writes an empty object as `[]`, and some tools write an empty list as `{}`. */
export const isEmpty = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Object.keys(value).length

/** An absent object is an empty one. */
export function objectAt(parent: Node, key: string): Node {
  const value = parent[key] ?? {}
  if (isNode(value)) return usable(value)
  if (isEmpty(value)) return {}
  throw new DocumentError(`"${key}" must be an object.`, parent, key)
}

/** An absent list is an empty one. */
export function listAt(parent: Node, key: string): unknown[] {
  const value = parent[key] ?? []
  if (Array.isArray(value)) return value
  if (isNode(value) && isEmpty(usable(value))) return []
  throw new DocumentError(`"${key}" must be a list.`, parent, key)
}

/** The items of a list of objects. */
export function objectsAt(parent: Node, key: string): Node[] {
  return listAt(parent, key).map((item, index, list) => {
    if (isNode(item)) return item
    throw new DocumentError(`Each item of "${key}" must be an object.`, list, String(index))
  })
}

/** Accepts numbers and booleans too, since YAML reads some unquoted strings as those. */
export function stringAt(parent: Node, key: string): string | undefined {
  const value = parent[key]
  return value === undefined || typeof value === 'object' ? undefined : String(value)
}

/** Older YAML has `yes` and `on` for `true`, and some tools put quotes around it. */
const YES = /^(true|yes|on)$/i
const NO = /^(false|no|off)$/i

/** A boolean, however it is spelt. Throws for any other value. */
export function flagAt(parent: Node, key: string): boolean | undefined {
  const text = stringAt(parent, key)
  if (text === undefined) return undefined
  if (YES.test(text)) return true
  if (NO.test(text)) return false
  throw new DocumentError(`"${key}" must be true or false.`, parent, key)
}

/** Some documents give a reason in place of `true`. */
export const isDeprecated = (node: Node): boolean => !NO.test(stringAt(node, 'deprecated') ?? 'no')

/** The fields of an object whose keys the author chooses, without the `x-` extensions. */
export const keysOf = (node: Node): string[] =>
  Object.keys(node).filter((key) => !key.startsWith('x-'))

/** Where each object of a tree stands. The top has no parent. */
export type Parents = Map<object, { parent: object; key: string } | undefined>

export function parentsIn(tree: unknown): Parents {
  const parents: Parents = new Map()
  if (typeof tree === 'object' && tree !== null) parents.set(tree, undefined)
  // The map grows as it is iterated.
  for (const parent of parents.keys()) {
    for (const [key, child] of Object.entries(parent)) {
      const isNew = typeof child === 'object' && child !== null && !parents.has(child)
      if (isNew) parents.set(child, { parent, key })
    }
  }
  return parents
}
