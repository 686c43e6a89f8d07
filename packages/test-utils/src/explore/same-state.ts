/*
 * Without `check` or `invariant`, every order must end in the state of the ordinary one. Ids and
 * times may differ. They are found by playing an order twice, on another date and with other luck.
 */
import { isSecretName, quote, REDACTED } from '../messages/redact'

/** A state as plain data, in which what differs between two plays is `Noise`. */
type Shape = Map<string, Shape> | Noise | { value: unknown }

class Noise {
  constructor(readonly type: string) {}
}

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** The parts of a container by name. Any other value has none. */
function partsOf(value: unknown): Map<string, unknown> | undefined {
  const tag = tagOf(value)
  if (tag === 'Map')
    return new Map([...(value as Map<unknown, unknown>)].map(([key, item]) => [quote(key), item]))
  if (tag === 'Error')
    return new Map(Object.entries({ ...(value as Error), message: (value as Error).message }))
  if (typeof value !== 'object' || !value || ['Date', 'RegExp', 'URL'].includes(tag))
    return undefined
  return new Map(
    Object.entries(Symbol.iterator in value ? [...(value as Iterable<unknown>)] : value),
  )
}

const isSameLeaf = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) ||
  (tagOf(a) === tagOf(b) &&
    (tagOf(a) === 'Date'
      ? Object.is(Number(a), Number(b))
      : typeof a !== 'symbol' && Object(a) === a && String(a) === String(b)))

/** The shape that two plays of one order have in common. */
export function shapeOf(one: unknown, other: unknown, parents: unknown[] = []): Shape {
  if (parents.includes(one)) return { value: '[circular]' }
  const [parts, otherParts] = [partsOf(one), partsOf(other)]
  if (!parts || !otherParts) return isSameLeaf(one, other) ? { value: one } : new Noise(tagOf(one))

  const inside = (a: unknown, b: unknown): Shape => shapeOf(a, b, [...parents, one])
  const shape = new Map<string, Shape>([[KIND, { value: tagOf(one) }]])
  const twins = [...otherParts].filter(([name]) => !parts.has(name))
  const underIds: Shape[] = []
  for (const [name, part] of parts) {
    if (otherParts.has(name)) shape.set(name, inside(part, otherParts.get(name)))
    else underIds.push(inside(part, twins.shift()?.[1]))
  }
  // Entries under made-up ids are compared by what they hold.
  underIds.sort((a, b) => show(a).localeCompare(show(b)))
  underIds.forEach((part, index) => shape.set(`<id ${index + 1}>`, part))
  return shape
}

const KIND = '<kind>'

function toValue(shape: Shape | undefined): unknown {
  if (shape instanceof Noise) return `<any ${shape.type.toLowerCase()}>`
  if (!(shape instanceof Map)) return shape?.value
  const parts = [...shape]
    .filter(([name]) => name !== KIND)
    .map(([name, part]) => [name, toValue(part)])
  return toValue(shape.get(KIND)) === 'Array'
    ? parts.map(([, part]) => part)
    : Object.fromEntries(parts)
}

const show = (shape: Shape | undefined): string => (shape ? quote(toValue(shape)) : 'nothing')

/** Where two shapes differ, one line for each place. */
export function diff(
  a: Shape | undefined,
  b: Shape | undefined,
  path = 'state',
  isSecret = false,
): string[] {
  if (a instanceof Map && b instanceof Map && !diff(a.get(KIND), b.get(KIND)).length) {
    return [...new Set([...a.keys(), ...b.keys()])].flatMap((name) => {
      const step = /^[a-z_$][\w$]*$/i.test(name) ? `.${name}` : `[${name}]`
      return diff(a.get(name), b.get(name), path + step, isSecret || isSecretName(name))
    })
  }
  if (isAlike(a, b)) return []
  return [
    isSecret
      ? `${path}: ${REDACTED}`
      : `${path}: ${show(a)} in the ordinary order, ${show(b)} in this one`,
  ]
}

function isAlike(a: Shape | undefined, b: Shape | undefined): boolean {
  if (a instanceof Map || b instanceof Map) return false
  const typeOf = (leaf: Exclude<Shape, Map<string, Shape>> | undefined): string =>
    leaf instanceof Noise ? leaf.type : tagOf(leaf?.value)
  if (a instanceof Noise || b instanceof Noise) return typeOf(a) === typeOf(b)
  return isSameLeaf(a?.value, b?.value)
}
