/*
 * Where two final states differ. Ids and times may differ without that being a finding. They are
 * found by running one order twice, on another date and with other random numbers.
 */
import { isSecretName, quote, REDACTED, redactText } from '../../messages/redact'
import type { Snapshot } from './snapshot'

type Parts = NonNullable<Snapshot['parts']>

/** One place where two states differ. Both values are ready to print, without their secrets. */
export interface Difference {
  path: string[]
  expected: string
  actual: string
}

/** What two runs of one order have in common. Whatever differs between them is marked as noise. */
export function markNoise(one: Snapshot, other: Snapshot | undefined): Snapshot {
  if (one.isNoise) return one
  if (!one.parts || !other?.parts) {
    const isSame = one.type === other?.type && one.value === other.value
    return isSame ? one : { type: one.type, isNoise: true }
  }
  const [ownParts, otherParts] = [new Map(one.parts), new Map(other.parts)]
  const unpaired = other.parts.filter(([name]) => !ownParts.has(name))
  const parts: Parts = []
  const underIds: Snapshot[] = []
  for (const [name, part] of one.parts) {
    if (otherParts.has(name)) parts.push([name, markNoise(part, otherParts.get(name))])
    else underIds.push(markNoise(part, unpaired.shift()?.[1]))
  }
  // Entries under generated ids are compared by what they hold.
  sortByContents(underIds).forEach((part, index) => parts.push([`<id ${index + 1}>`, part]))
  return { ...one, parts }
}

export function findDifferences(expected: Snapshot, actual: Snapshot): Difference[] {
  return compare(expected, actual, [])
}

function compare(a: Snapshot | undefined, b: Snapshot | undefined, path: string[]): Difference[] {
  if (a?.parts && b?.parts && a.type === b.type && !a.isUnordered) {
    const [left, right] = [new Map(a.parts), new Map(b.parts)]
    const names = new Set([...left.keys(), ...right.keys()])
    return [...names].flatMap((name) => compare(left.get(name), right.get(name), [...path, name]))
  }
  if (isAlike(a, b)) return []
  const isSecret = path.some(isSecretName)
  return [{ path, expected: isSecret ? REDACTED : show(a), actual: isSecret ? REDACTED : show(b) }]
}

function isAlike(a: Snapshot | undefined, b: Snapshot | undefined): boolean {
  if (!a || !b) {
    const only = (a ?? b)!
    return Boolean(only.isOptional) || only.type === 'Undefined'
  }
  if (a.type !== b.type) return false
  if (a.isNoise || b.isNoise) return true
  if (!a.parts || !b.parts) return a.value === b.value
  const [left, right] = [membersOf(a), membersOf(b)]
  return (
    left.length === right.length &&
    left.every((member, index) => !compare(member, right[index], []).length)
  )
}

const membersOf = ({ parts = [] }: Snapshot): Snapshot[] =>
  sortByContents(parts.map(([, part]) => part))

function sortByContents(snapshots: Snapshot[]): Snapshot[] {
  const keyed = snapshots.map((snapshot) => ({ snapshot, key: contentKey(snapshot) }))
  keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
  return keyed.map(({ snapshot }) => snapshot)
}

function contentKey({ type, value, parts, isUnordered }: Snapshot): string {
  const keys = parts?.map(([name, part]) => `${isUnordered ? '' : name}:${contentKey(part)}`)
  return `${type}(${keys ? keys.sort().join() : (value ?? '')})`
}

/** Prints a snapshot as the value that it was taken of. */
function show(snapshot: Snapshot | undefined): string {
  if (!snapshot) return 'nothing'
  const { type, value = '', parts, isNoise, isUnordered } = snapshot
  if (isNoise) return `<any ${type.toLowerCase()}>`
  if (!parts) return type === 'String' ? quote(value) : redactText(value)
  const isList = type === 'Array' || isUnordered
  const shown = parts
    .slice(0, MAX_PARTS_SHOWN)
    .map(([name, part]) =>
      isList ? show(part) : `${redactText(name)}: ${isSecretName(name) ? REDACTED : show(part)}`,
    )
  if (parts.length > shown.length) shown.push(`and ${parts.length - shown.length} more`)
  const inside = shown.length ? ` ${shown.join(', ')} ` : ''
  return type === 'Array' ? `[${inside}]` : `${type === 'Object' ? '' : `${type} `}{${inside}}`
}

const MAX_PARTS_SHOWN = 10

/** Such as `state.todos[0].title`. */
export const describePath = (path: readonly string[], root = 'state'): string =>
  root +
  path
    .map((name) => (/^[a-z_$][\w$]*$/i.test(name) ? `.${name}` : `[${redactText(name)}]`))
    .join('')

/** Such as `state.q: 'ab' in the ordinary order, 'a' in this one`. */
export function describeDifference({ path, expected, actual }: Difference, root?: string): string {
  const isHidden = expected === REDACTED && actual === REDACTED
  const values = isHidden ? REDACTED : `${expected} in the ordinary order, ${actual} in this one`
  return `${describePath(path, root)}: ${values}`
}
