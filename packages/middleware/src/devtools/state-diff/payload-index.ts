import { isObject, isPlainObject, isString } from '../../values/kinds'
import type { Path } from '../record'

/** Only the start of a large payload is indexed. */
const MAX_VALUES = 500
/** The first items of a list are enough to recognise it. */
const MAX_ITEMS = 5
/** A shorter string may be equal by chance, unless its field has the same name too. */
const MIN_TELLING_LENGTH = 4

/** An object of the payload from which an item of the state was made. */
export interface Source {
  path: Path
  /** Lower is nearer to the start of the payload. */
  position: number
  isInList: boolean
  /** The strings and numbers that both have, by name. */
  shared: string[]
}

/** Finds where in a payload a value of the state came from. */
export interface PayloadIndex {
  find(value: unknown, name: string): Path | undefined
  findSource(item: Record<string, unknown>): Source | undefined
  /** Whether a key of the state is one of the payload's strings or numbers. */
  hasId(key: string): boolean
}

interface Node {
  path: Path
  value: unknown
  isInList: boolean
}

const isData = (value: unknown): value is string | number =>
  isString(value) || typeof value === 'number'

export function indexPayload(payload: unknown): PayloadIndex {
  const nodes: Node[] = [{ path: [], value: payload, isInList: false }]
  for (const { path, value, isInList } of nodes) {
    const isList = Array.isArray(value)
    const entries = isList
      ? Object.entries(value.slice(0, MAX_ITEMS))
      : isPlainObject(value)
        ? Object.entries(value)
        : []
    for (const [key, item] of entries.slice(0, MAX_VALUES - nodes.length))
      nodes.push({ path: [...path, key], value: item, isInList: isInList || isList })
  }
  const objects = nodes.filter(({ value }) => isPlainObject(value))
  const ids = new Set(nodes.flatMap(({ value }) => (isData(value) ? String(value) : [])))

  return {
    hasId: (key) => ids.has(key),

    find(value, name) {
      if (!isObject(value) && !isData(value)) return undefined
      const isTelling = isObject(value) || (isString(value) && value.length >= MIN_TELLING_LENGTH)
      const equal = nodes.filter((node) => node.value === value)
      const sameName = equal.find(({ path }) => path.at(-1) === name)
      return (sameName ?? (isTelling ? equal[0] : undefined))?.path
    },

    findSource(item) {
      const names = Object.keys(item).filter((name) => isData(item[name]))
      for (const [position, { path, value, isInList }] of objects.entries()) {
        const candidate = value as Record<string, unknown>
        if (item.id !== undefined && candidate.id !== undefined && item.id !== candidate.id)
          continue
        const shared = names.filter((name) => candidate[name] === item[name])
        if (shared.length * 2 >= Math.max(names.length, 1))
          return { path, position, isInList, shared }
      }
      return undefined
    },
  }
}
