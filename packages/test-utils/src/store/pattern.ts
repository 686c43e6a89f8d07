/* Turns what a test passes to `waitFor` or to a matcher into a test for one action. */
import { typePrefixOf } from '../adapters/redux-toolkit'
import { quote, redactText } from '../messages/redact'
import { checkPredicateResult } from './predicate-result'

/** An action as the reducer received it. */
export type RecordedAction = { type: string; [field: string]: unknown }

/** An action type, an action creator such as `listExpenses.success`, or a predicate. */
export type ActionPattern<Action = RecordedAction> =
  | string
  | { type: string; match(action: unknown): action is Action }
  | (CallableFunction & { type: string; started?: undefined })
  | ((action: RecordedAction) => unknown)

export interface ActionTest {
  /** How messages name the pattern. */
  name: string
  /** Throws a `PredicateError` if the pattern is a predicate that throws on this action. */
  matches(action: RecordedAction): boolean
}

/** A predicate threw, most likely on an action that it was not written for. */
export class PredicateError extends Error {}

type Predicate = (action: RecordedAction) => unknown

const LONGEST_SOURCE = 80

/** Throws for a value that is no pattern. `kinds` lists what the caller accepts. */
export function toActionTest(
  pattern: unknown,
  kinds = 'a type, an action creator or a predicate',
): ActionTest {
  if (typeof pattern === 'string' && pattern) return byType(pattern)
  const { type, match } = Object(pattern) as { type?: unknown; match?: unknown }
  if (typeof pattern !== 'function') {
    if (typeof type === 'string' && typeof match === 'function') return byType(type)
    const hint = pattern === undefined ? ' Is a constant misspelt, or not exported?' : ''
    throw new TypeError(`An action pattern is ${kinds}, but this is ${quote(pattern)}.${hint}`)
  }

  refuseAsyncCreator(pattern)
  if (typeof type === 'string') return byType(type)
  if (typeof match === 'function') {
    return byPredicate(pattern.name || 'an action creator', (action) => match.call(pattern, action))
  }
  if (Object.hasOwn(pattern, 'toString')) return byType(String(pattern))
  return byPredicate(nameOfPredicate(pattern as Predicate), pattern as Predicate)
}

const byType = (name: string): ActionTest => ({ name, matches: ({ type }) => type === name })

const byPredicate = (name: string, predicate: Predicate): ActionTest => ({
  name,
  matches(action) {
    let result: unknown
    try {
      result = predicate(action)
    } catch (cause) {
      throw new PredicateError(
        `The predicate ${name} threw on ${action.type}: ${redactText(String(cause))}\n` +
          "A predicate may be given any action, so check the action's type first. " +
          'If this is an action creator, pass its type or an action that it made.',
        { cause },
      )
    }
    checkPredicateResult(name, result, action, () => predicate(action))
    return Boolean(result)
  },
})

function refuseAsyncCreator(creator: object): void {
  const typePrefix = typePrefixOf(creator)
  if (!typePrefix && !('started' in creator)) return
  const stages = typePrefix ? '.pending, .fulfilled or .rejected' : '.started, .success or .failure'
  const name = typePrefix ?? (creator as { type?: string }).type
  throw new TypeError(`${name} itself never reaches a reducer. Use its ${stages}.`)
}

function nameOfPredicate(predicate: Predicate): string {
  if (predicate.name) return predicate.name
  const source = redactText(String(predicate).replace(/\s+/g, ' '))
  return source.length > LONGEST_SOURCE ? `${source.slice(0, LONGEST_SOURCE)}…` : source
}
