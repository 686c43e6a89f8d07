/* A state as JSON, reduced to what a user could see of it. It can be compared in another process. */
import { inspect } from 'node:util'
import { visiblePartOfCourier } from '../../adapters/courier-state'
import { contentsOfImmutable } from '../../adapters/immutable'
import { visiblePartOfRtkQuery } from '../../adapters/rtk-query'

export interface Snapshot {
  /** Such as `String`, `Array` or `Set`. */
  type: string
  /** For a value without parts: a string that is the same for equal values. */
  value?: string
  /** For a container: its parts by name. */
  parts?: [name: string, part: Snapshot][]
  /** Set if the names of the parts mean nothing, as in a `Set`. */
  isUnordered?: true
  /** Set if it is no difference for the other state to lack this part, such as an unused cache entry. */
  isOptional?: true
  /** Set if it differs between two runs of one order, as an id or a time does. */
  isNoise?: true
}

const LEAF_TYPES = ['Date', 'RegExp', 'URL']

const typeOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

const byIndex = (items: Iterable<unknown>): [string, unknown][] => Object.entries([...items])

export function takeSnapshot(value: unknown, parents: readonly unknown[] = []): Snapshot {
  const type = typeOf(value)
  if (typeof value !== 'object' || !value || LEAF_TYPES.includes(type)) {
    return { type, value: leafText(value, type) }
  }
  if (parents.includes(value)) return { type: 'Circular', value: '[circular]' }

  const inside = [...parents, value]
  const { entries, ...fields } = contentsOf(value, type)
  return { ...fields, parts: entries.map(([name, part]) => [name, snapshotOfPart(part, inside)]) }
}

/** Marks a part of a library's slice that may be missing from the other state. */
class Optional {
  constructor(readonly value: unknown) {}
}

const optional = (value: unknown): unknown => new Optional(value)

const snapshotOfPart = (part: unknown, parents: readonly unknown[]): Snapshot =>
  part instanceof Optional
    ? { ...takeSnapshot(part.value, parents), isOptional: true }
    : takeSnapshot(part, parents)

type Contents = Pick<Snapshot, 'type' | 'isUnordered'> & { entries: [string, unknown][] }

function contentsOf(value: object, type: string): Contents {
  const immutable = contentsOfImmutable(value)
  if (immutable) return contentsOf(immutable, typeOf(immutable))
  if (type === 'Set') return { type, isUnordered: true, entries: byIndex(value as Set<unknown>) }
  if (type === 'Map') {
    const entries = [...(value as Map<unknown, unknown>)]
    return { type, entries: entries.map(([key, item]) => [inspect(key, { depth: null }), item]) }
  }
  if (type === 'Error') {
    return { type, entries: Object.entries({ ...value, message: (value as Error).message }) }
  }
  if (Symbol.iterator in value) return { type, entries: byIndex(value as Iterable<unknown>) }
  const visible = visiblePartOfRtkQuery(value, optional) ?? visiblePartOfCourier(value) ?? value
  return { type, entries: Object.entries(visible) }
}

function leafText(value: unknown, type: string): string {
  if (type === 'Date') return (value as Date).toJSON() ?? 'Invalid Date'
  return Object.is(value, -0) ? '-0' : String(value)
}

/** The part at this path, if there is one. */
export const partAt = (snapshot: Snapshot, path: readonly string[]): Snapshot | undefined =>
  path.reduce<Snapshot | undefined>(
    (parent, name) => parent?.parts?.find(([other]) => other === name)?.[1],
    snapshot,
  )
