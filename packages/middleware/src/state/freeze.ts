/*
 * In development our reducers keep their state frozen, because Redux Toolkit's checks skip frozen
 * objects and would otherwise walk all of it at every action. They freeze copies, so that what the app
 * has dispatched or received stays as it was.
 */
import { isObject, isPlainObject } from '../values/kinds'
import { shallowCopy } from '../values/structural-sharing'
import { isInit } from './saved'

/** Deeper parts are left as they are, so that no data can overflow the stack. */
const MAX_DEPTH = 200

type Container = Record<PropertyKey, unknown>

/** The state that a reducer returns in development. Preloaded state is frozen as the store is created. */
export function freezeState<State>(
  before: State | undefined,
  after: State,
  action: { type: string },
): State {
  return after === before && !isInit(action) ? after : frozenCopy(after)
}

/** Copies and freezes plain objects and arrays. Whatever is frozen already keeps its identity. */
export function frozenCopy<Value>(root: Value): Value {
  // A part that occurs twice, or contains itself, is copied once.
  const copies = new Map<object, Container>()

  function copyPart(value: unknown, depth: number): unknown {
    if (!isObject(value) || Object.isFrozen(value) || depth > MAX_DEPTH) return value
    const known = copies.get(value)
    if (known) return known
    if (!Array.isArray(value) && !isPlainObject(value)) return value

    const copy: Container = shallowCopy(value)
    copies.set(value, copy)
    for (const name of Array.isArray(copy) ? copy.keys() : Reflect.ownKeys(copy)) {
      const part: unknown = copy[name]
      if (isObject(part) && !Object.isFrozen(part)) copy[name] = copyPart(part, depth + 1)
    }
    return Object.freeze(copy)
  }

  return copyPart(root, 0) as Value
}
