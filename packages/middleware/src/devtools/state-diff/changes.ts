import { tagOf } from '../../values/kinds'
import { compareOwnSlices } from './own-slices'

const MAX_CHANGES = 30
const MAX_DEPTH = 6
/** A wider array is reported as one change. */
const MAX_WIDTH = 200

/** A change of the state, before it is redacted. */
export interface RawChange {
  /** Such as `list.rows.0`, or `results: GET_TODO(7).title` in a slice of our own reducers. */
  label: string
  /** The names on the path that are the app's own. Any of them may mark the values as secret. */
  names: string[]
  before: unknown
  after: unknown
}

const isBranch = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || tagOf(value) === 'Object'

/** Finds what an action changed. An object that kept its identity is not looked into. */
export function findChanges(before: unknown, after: unknown, action: object): RawChange[] {
  function compare(change: RawChange): RawChange[] {
    const { label, names, before, after } = change
    if (Object.is(before, after)) return []
    const parts = compareOwnSlices(before, after, action)?.map((part) => ({
      ...part,
      label: label ? `${label}: ${part.label}` : part.label,
      names,
    }))
    if (parts) return parts.slice(0, MAX_CHANGES).flatMap(compare)

    if (names.length >= MAX_DEPTH || !isBranch(before) || !isBranch(after)) return [change]
    if ([before, after].some((value) => Array.isArray(value) && value.length > MAX_WIDTH))
      return [change]
    const keys = new Set([...Object.keys(before), ...Object.keys(after)])
    const changed = [...keys].filter((key) => !Object.is(before[key], after[key]))
    if (changed.length > MAX_CHANGES) return [change]
    const changes = changed.flatMap((key) =>
      compare({
        label: label ? `${label}.${key}` : key,
        names: [...names, key],
        before: before[key],
        after: after[key],
      }),
    )
    // Slices stay apart, however much each of them has changed.
    return changes.length > MAX_CHANGES && label ? [change] : changes
  }

  return compare({ label: '', names: [], before, after })
}
