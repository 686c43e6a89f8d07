/* Matchers take the patterns of `waitFor`, and also objects with some of an action's fields. */
import { isAsymmetricMatcher } from '../../adapters/expect'
import {
  PredicateError,
  toActionTest,
  type ActionTest,
  type RecordedAction,
} from '../../store/pattern'
import { printLine } from '../printable'
import { hasFields, keysOf, standsForFields, type Comparison, type Fields } from './comparison'

export interface ExpectedAction extends ActionTest {
  /** The object that was given, if the pattern is one. */
  fields?: unknown
  /** Whether an action that does not match is still worth comparing with `fields`. */
  resembles?(action: RecordedAction): boolean
}

const KINDS = "a type, an action creator, a predicate, or an object with some of an action's fields"

/** `actions` are those that were dispatched. Throws for a pattern that could never match. */
export function toExpectedAction(
  { matches }: Comparison,
  pattern: unknown,
  actions: readonly RecordedAction[],
): ExpectedAction {
  const isObject = standsForFields(pattern) && keysOf(pattern).length > 0
  if (isObject ? typeof pattern.match === 'function' : !isAsymmetricMatcher(pattern)) {
    return toActionTest(pattern, KINDS)
  }
  if (isObject) checkFields(pattern, actions)
  const type = isObject ? pattern.type : undefined
  return {
    name: typeof type === 'string' ? type : printLine(pattern),
    fields: pattern,
    matches: (action) => matches(action, pattern),
    resembles: (action) => type !== undefined && matches(action.type, type),
  }
}

function checkFields(fields: Fields, actions: readonly RecordedAction[]): void {
  const { type, meta } = fields
  if ('type' in fields && typeof type !== 'string' && !isAsymmetricMatcher(type)) {
    const fix =
      typeof type === 'function'
        ? 'Write creator.type.'
        : 'Is a constant misspelt, or not exported?'
    throw new TypeError(
      `An expected action's type must be a string, not ${printLine(type)}. ${fix}`,
    )
  }
  // The action of another library may look like a request, but that one reaches the reducer.
  const isRequest = hasFields(meta) && hasFields(meta.request) && 'url' in meta.request
  if (isRequest && typeof type === 'string' && !actions.some((action) => action.type === type)) {
    throw new TypeError(
      `${type} is a request action, which never reaches a reducer. ` +
        "Use its creator's .started, .success or .failure.",
    )
  }
}

/** For hints, which try a predicate on actions that the test did not mean it for. */
export function matchesLeniently({ matches }: ActionTest, action: RecordedAction): boolean {
  try {
    return matches(action)
  } catch (error) {
    if (error instanceof PredicateError) return false
    throw error
  }
}
