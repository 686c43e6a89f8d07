/* The matchers for any actions. */
import type { MatcherContext, MatcherResult } from '../../adapters/expect'
import { paragraphs, section } from '../../messages/format'
import type { RecordedAction } from '../../store/pattern'
import { describeAction } from '../describe-action'
import { sessionOf } from '../session-of'
import { partialComparison, type Comparison } from './comparison'
import { comparedPart, describeDifference, explainMismatch, redactedDiff } from './difference'
import { matchesLeniently, toExpectedAction, type ExpectedAction } from './expected-action'
import { listDispatched, listPending } from './hints'

type Actions = readonly RecordedAction[]

function toExpectedList(
  comparison: Comparison,
  args: unknown[],
  actions: Actions,
): ExpectedAction[] {
  const [patterns] = args
  if (!Array.isArray(patterns) || args.length > 1) {
    throw new TypeError(
      'Give the expected actions as an array. For one action, use toHaveDispatchedAction.',
    )
  }
  return Array.from(patterns, (pattern) => toExpectedAction(comparison, pattern, actions))
}

/** Finds the expected actions in order. Returns how many it found, and the actions after those. */
function findInOrder(
  expected: ExpectedAction[],
  actions: Actions,
  matches = (one: ExpectedAction, action: RecordedAction): boolean => one.matches(action),
): { found: number; rest: Actions } {
  let rest = actions
  for (const [found, one] of expected.entries()) {
    const index = rest.findIndex((action) => matches(one, action))
    if (index < 0) return { found, rest }
    rest = rest.slice(index + 1)
  }
  return { found: expected.length, rest }
}

/** Compares an expected object with the last action of its type. */
function explainNearMiss(comparison: Comparison, one: ExpectedAction, actions: Actions): string {
  const near = actions.filter((action) => one.resembles?.(action)).at(-1)
  return near
    ? `The last ${near.type} differs. ${explainMismatch(comparison, near, one.fields)}`
    : ''
}

function explainSequence(
  comparison: Comparison,
  expected: ExpectedAction[],
  actions: Actions,
): string {
  let firstDifference = ''
  // An action that matches a pattern is shown as that pattern, so that only differences stand out.
  const received = actions.map((action, index) => {
    const own = expected[index]
    if (own && matchesLeniently(own, action)) return own.fields ?? own.name
    // Any other pattern may match too, since one missing action shifts all that follow.
    const other = expected.find((one) => matchesLeniently(one, action) && one.name === action.type)
    if (other) return other.fields ?? other.name
    const near = [own, ...expected].find((one) => one?.resembles?.(action))
    return near ? showNearMiss(near, action, index) : describeAction(action)
  })

  function showNearMiss(
    { fields }: ExpectedAction,
    action: RecordedAction,
    index: number,
  ): unknown {
    firstDifference ||=
      `Action ${index + 1} is ${action.type}. ` + describeDifference(comparison, action, fields)
    return comparedPart(comparison, action, fields)
  }

  const wanted = expected.map(({ fields, name }) => fields ?? name)
  return paragraphs(firstDifference, redactedDiff(comparison, received, wanted))
}

/** `.not.toHaveDispatched([x])` reads as "x never came", but it passes whenever anything else did. */
function warnIfAmongOthers(expected: ExpectedAction[], actions: Actions): void {
  if (!expected.length || findInOrder(expected, actions, matchesLeniently).found < expected.length)
    return
  const names = expected.map(({ name }) => name).join(', ')
  const matcher = expected.length > 1 ? 'toHaveDispatchedInOrder' : 'toHaveDispatchedAction'
  console.warn(
    `.not.toHaveDispatched([${names}]) passed only because other actions came too: ` +
      `${names} did come. To rule that out, use .not.${matcher}().`,
  )
}

export function toHaveDispatched(
  this: MatcherContext,
  harness: unknown,
  ...args: unknown[]
): MatcherResult {
  const session = sessionOf(harness, 'toHaveDispatched')
  const { actions } = session
  const comparison = partialComparison(this)
  const expected = toExpectedList(comparison, args, actions)
  const pass =
    expected.length === actions.length &&
    expected.every(({ matches }, index) => matches(actions[index]!))
  if (this.isNot && !pass) warnIfAmongOthers(expected, actions)

  const message = (): string =>
    pass
      ? section('Expected other actions than exactly these:', actions.map(describeAction)) ||
        'Expected some action.'
      : paragraphs(
          'The dispatched actions differ.',
          explainSequence(comparison, expected, actions),
          listPending(session),
        )
  return { pass, message }
}

export function toHaveDispatchedInOrder(
  this: MatcherContext,
  harness: unknown,
  ...args: unknown[]
): MatcherResult {
  const session = sessionOf(harness, 'toHaveDispatchedInOrder')
  const comparison = partialComparison(this)
  const expected = toExpectedList(comparison, args, session.actions)
  if (!expected.length) {
    throw new TypeError(
      'toHaveDispatchedInOrder([]) would always pass. To expect no actions, use toHaveDispatched([]).',
    )
  }
  const { found, rest } = findInOrder(expected, session.actions)
  const missing = expected[found]
  const after = found ? ` after ${expected[found - 1]!.name}` : ''

  const message = (): string =>
    missing
      ? paragraphs(
          `Expected ${missing.name}${after}, but no such action came.`,
          explainNearMiss(comparison, missing, rest),
          listDispatched(session),
          listPending(session),
        )
      : paragraphs('Expected these actions not to come in this order.', listDispatched(session))
  return { pass: !missing, message }
}

export function toHaveDispatchedAction(
  this: MatcherContext,
  harness: unknown,
  pattern: unknown,
  ...more: unknown[]
): MatcherResult {
  const session = sessionOf(harness, 'toHaveDispatchedAction')
  if (Array.isArray(pattern) || more.length) {
    throw new TypeError(
      'toHaveDispatchedAction takes one action, such as { type, payload }. ' +
        'For several, use toHaveDispatchedInOrder([…]).',
    )
  }
  const { actions } = session
  const comparison = partialComparison(this)
  const expected = toExpectedAction(comparison, pattern, actions)
  const index = actions.findIndex((action) => expected.matches(action))

  const message = (): string =>
    index < 0
      ? paragraphs(
          `Expected ${expected.name}, but no such action came.`,
          explainNearMiss(comparison, expected, actions),
          listDispatched(session),
          listPending(session),
        )
      : paragraphs(
          `Expected no action to match ${expected.name}, but action ${index + 1} does: ` +
            describeAction(actions[index]!),
          listDispatched(session),
        )
  return { pass: index >= 0, message }
}
