/*
 * A hand-written action creator looks like a predicate, and whatever it returns is truthy. So it
 * would match every action. Only its result gives it away.
 */
import { types } from 'node:util'
import { isThenable } from './thunks'

/** Throws if `result` is not an answer about `action`. `callAgain` repeats the call. */
export function checkPredicateResult(
  name: string,
  result: unknown,
  action: object,
  callAgain: () => unknown,
): void {
  const mistake = findMistake(result, action, callAgain)
  if (mistake) throw new TypeError(`${name} was taken for a predicate, but it ${mistake}`)
}

const CREATOR_FIX =
  'so it would match every action. For an action creator, pass its type or an action that it made.'

function findMistake(
  result: unknown,
  action: object,
  callAgain: () => unknown,
): string | undefined {
  // A predicate may return a part of the action, as `(action) => action.payload` does.
  if (!isReference(result) || contains(action, result)) return undefined
  if (typeof result === 'function') {
    return (
      'returned a function, so it would match every action. A thunk never reaches a reducer: ' +
      'expect the actions that it dispatches.'
    )
  }
  if (isThenable(result) || types.isGeneratorObject(result)) {
    return 'is async or a generator, so it would match every action. Return true or false.'
  }
  const isNewAction = (value: unknown): boolean =>
    isReference(value) && 'type' in value && !contains(action, value)
  if (Array.isArray(result)) {
    return result.some(isNewAction) ? `returned a list of actions, ${CREATOR_FIX}` : undefined
  }
  if (isNewAction(result)) return `returned a new action, ${CREATOR_FIX}`
  // The actions of API middlewares have no `type`. A lookup, in contrast, returns the same object.
  return callAgain() === result ? undefined : `returned a new object, ${CREATOR_FIX}`
}

const isReference = (value: unknown): value is object => Object(value) === value

/** Whether `part` is `whole`, or is somewhere inside it. */
function contains(whole: object, part: object): boolean {
  const found = new Set<unknown>([whole])
  for (const value of found) {
    if (value === part) return true
    if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) continue
    const children = types.isMap(value) || types.isSet(value) ? value.values() : fieldsOf(value)
    for (const child of children) found.add(child)
  }
  return false
}

const fieldsOf = (value: object): unknown[] =>
  Reflect.ownKeys(value).map((key) => Object.getOwnPropertyDescriptor(value, key)?.value as unknown)
