/*
 * Finds what the reducers did with a response, so that an exported test can check it.
 *
 * The test's store starts in its initial state, gets other request ids and sees other times. So an
 * effect is only what holds there too: that part of the payload was stored, that a flag was set, or
 * that an item was removed. Effects name paths in the payload, and hold none of its values.
 */
import { isObject, isPlainObject, isString } from '../../values/kinds'
import { isFieldName } from '../capture/stand-in'
import type { Path, StateEffect } from '../record'
import { isBookkeeping } from './own-slices'
import { indexPayload, type PayloadIndex } from './payload-index'

const MAX_EFFECTS = 10
const MAX_DEPTH = 8
const MAX_LIST_LENGTH = 5000
const MAX_REMEMBERED_PATHS = 1000
const STATUS_NAME = /(status|state|phase|loading)$/i

/** One action of a request that has ended. */
export interface Reduction {
  requestId: string
  /** That of the request's final action. */
  payload: unknown
  before: unknown
  after: unknown
  /** Whether a key or an id may appear in a record. */
  isShowable(value: string | number): boolean
}

interface Place {
  path: Path
  before: unknown
  after: unknown
  /** What the store's initial state has here. */
  initial: unknown
  /** The request that stored what is here, if one is known. */
  storedBy?: string | undefined
  /** Set within an object that only that request has put into the state. */
  needs?: string | undefined
}

/** Returns the function that finds the effects of each action of one store, in order. */
export function createEffectFinder(initialState: unknown): (reduction: Reduction) => StateEffect[] {
  /** By path, the request that last stored a whole object or list there. */
  const writers = new Map<string, string>()

  return ({ requestId, payload, before, after, isShowable }) => {
    const index = indexPayload(payload)
    const effects: StateEffect[] = []

    function noteWriter(path: Path): void {
      if (writers.size >= MAX_REMEMBERED_PATHS) writers.clear()
      writers.set(path.join('.'), requestId)
    }

    function visit(place: Place): void {
      const { path, before, after, needs } = place
      if (Object.is(before, after) || effects.length >= MAX_EFFECTS || isBookkeeping(after)) return
      const storedBy = writers.get(path.join('.')) ?? place.storedBy
      const name = path.at(-1) ?? ''
      const from = index.find(after, name)
      if (isObject(after) && (from || !isObject(before))) noteWriter(path)

      if (from) effects.push({ kind: 'stores', path, from, needs })
      else if (isFlag(after, name, isShowable))
        effects.push({ kind: 'sets', path, value: after, needs })
      else if (Array.isArray(after)) visitList({ ...place, storedBy }, after)
      else if (isPlainObject(after) && path.length < MAX_DEPTH)
        visitFields({ ...place, storedBy }, after)
    }

    function visitFields(place: Place, after: Record<string, unknown>): void {
      const { path, storedBy } = place
      const [before, initial] = [fieldsOf(place.before), fieldsOf(place.initial)]
      const isFromEarlierAction = before && !initial
      if (isFromEarlierAction && !storedBy) return
      const needs = isFromEarlierAction ? storedBy : place.needs
      for (const key of Object.keys(after)) {
        if (effects.length >= MAX_EFFECTS) return
        if (before && Object.is(before[key], after[key])) continue
        const isStable = (initial && key in initial) || isFieldName(key) || index.hasId(key)
        if (!isStable || !isShowable(key)) continue
        const values = { before: before?.[key], after: after[key], initial: initial?.[key] }
        visit({ path: [...path, key], ...values, storedBy, needs })
      }
    }

    function visitList({ path, storedBy, needs, ...place }: Place, after: unknown[]): void {
      const before = Array.isArray(place.before) ? place.before : []
      if (Math.max(before.length, after.length) > MAX_LIST_LENGTH) return
      const item = findNewItem(before, after, index)
      if (!item) {
        const id = findRemovedId(before, after)
        if (id !== undefined && isShowable(id)) effects.push({ kind: 'removes', path, id, needs })
        return
      }
      if (item.isFromList) noteWriter(path)
      // An item that replaces another is only stored where that one is.
      const isUpdate = !item.isFromList && after.length <= before.length
      if (isUpdate && !storedBy) return
      effects.push({ kind: 'lists', path, fields: item.fields, needs: isUpdate ? storedBy : needs })
    }

    visit({ path: [], before, after, initial: initialState })
    return effects
  }
}

const fieldsOf = (value: unknown): Record<string, unknown> | undefined =>
  isObject(value) ? value : undefined

const isFlag = (
  value: unknown,
  name: string,
  isShowable: Reduction['isShowable'],
): value is boolean | string | null =>
  value === null ||
  typeof value === 'boolean' ||
  (isString(value) && STATUS_NAME.test(name) && isFieldName(value) && isShowable(value))

/** The new item that comes first in the payload, with the paths of the fields that it has from there. */
function findNewItem(
  before: unknown[],
  after: unknown[],
  index: PayloadIndex,
): { fields: Record<string, Path>; isFromList: boolean } | undefined {
  const old = new Set(before)
  const [first] = after
    .filter((item) => isPlainObject(item) && !old.has(item))
    .flatMap((item) => index.findSource(item as Record<string, unknown>) ?? [])
    .sort((a, b) => a.position - b.position)
  if (!first) return undefined
  const fields = Object.fromEntries(first.shared.map((name) => [name, [...first.path, name]]))
  return { fields, isFromList: first.isInList }
}

function findRemovedId(before: unknown[], after: unknown[]): string | number | undefined {
  if (after.length !== before.length - 1) return undefined
  const idOf = (item: unknown): unknown => fieldsOf(item)?.id
  const remaining = new Set(after.map(idOf))
  const id = before.map(idOf).find((candidate) => !remaining.has(candidate))
  return isString(id) || typeof id === 'number' ? id : undefined
}
