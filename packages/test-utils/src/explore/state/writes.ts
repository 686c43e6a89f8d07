/* Which action wrote which part of the state. */
import { contentsOfImmutable } from '../../adapters/immutable'
import { partAt, takeSnapshot } from './snapshot'

/** Deep enough to tell apart the entries of a cache, as in `api.queries.getUser(7).data`. */
const MAX_DEPTH = 4
/** A wider object is taken as a whole, so that a large response costs little. */
const MAX_KEYS = 100

/**
 * Of a store's states, oldest first, the one that gave `path` the value that it has in the last. It
 * returns nothing if the first state had that value already. `path` is that of a `Difference`.
 */
export function findLastWrite<Entry extends { state: unknown }>(
  history: readonly Entry[],
  path: readonly string[],
  select: (state: unknown) => unknown = (state) => state,
): Entry | undefined {
  // A generated id has another name in the real state, so its container stands for it.
  const idAt = path.findIndex((name) => name.startsWith('<id '))
  const realPath = idAt < 0 ? path : path.slice(0, idAt)
  function valueIn({ state }: Entry): string | undefined {
    try {
      return JSON.stringify(partAt(takeSnapshot(select(state)), realPath))
    } catch {
      // `select` is written for the final state, and may not work on an earlier one.
      return undefined
    }
  }

  if (!history.length) return undefined
  const finalValue = valueIn(history.at(-1)!)
  const lastOther = history.findLastIndex((entry) => valueIn(entry) !== finalValue)
  return lastOther < 0 ? undefined : history[lastOther + 1]
}

/** The paths at which two states hold different values, by identity, such as `.todos.items`. */
export function changedPaths(before: unknown, after: unknown, path = '', depth = 0): string[] {
  if (Object.is(before, after)) return []
  const [oldFields, newFields] = depth < MAX_DEPTH ? [fieldsOf(before), fieldsOf(after)] : []
  const names = new Set([...Object.keys(oldFields ?? {}), ...Object.keys(newFields ?? {})])
  if (!names.size || names.size > MAX_KEYS) return [path]
  const inside = [...names].flatMap((name) =>
    changedPaths(oldFields?.[name], newFields?.[name], `${path}.${name}`, depth + 1),
  )
  const isReplaced = before !== undefined && after !== undefined && !(oldFields && newFields)
  return isReplaced ? [path, ...inside] : inside
}

function fieldsOf(value: unknown): Record<string, unknown> | undefined {
  if (typeof value !== 'object' || !value) return undefined
  const contents = contentsOfImmutable(value) ?? value
  return Symbol.iterator in contents ? undefined : (contents as Record<string, unknown>)
}
