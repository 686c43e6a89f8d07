import { tagOf } from '../../values/kinds'

const MAX_CHANGES = 30
const MAX_DEPTH = 6
/** A wider object or array is reported as one change. */
const MAX_WIDTH = 200

export interface RawChange {
  path: string[]
  before: unknown
  after: unknown
}

const isBranch = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || tagOf(value) === 'Object'

/** Where two states differ. What kept its identity is not looked into. */
export function findChanges(before: unknown, after: unknown, path: string[] = []): RawChange[] {
  if (Object.is(before, after)) return []
  const whole = [{ path, before, after }]
  if (path.length >= MAX_DEPTH || !isBranch(before) || !isBranch(after)) return whole
  if ([before, after].some((value) => Array.isArray(value) && value.length > MAX_WIDTH))
    return whole

  const names = new Set([...Object.keys(before), ...Object.keys(after)])
  const changed = [...names].filter((name) => !Object.is(before[name], after[name]))
  if (changed.length > MAX_CHANGES) return whole
  const changes: RawChange[] = []
  for (const name of changed) {
    changes.push(...findChanges(before[name], after[name], [...path, name]))
    if (changes.length > MAX_CHANGES) return whole
  }
  return changes
}
