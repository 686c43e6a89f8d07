/* The matchers for the outcome of a request. */
import type { MatcherContext, MatcherResult } from '../../adapters/expect'
import { paragraphs } from '../../messages/format'
import { printLine } from '../printable'
import { sessionOf } from '../session-of'
import { exactComparison, hasFields, partialComparison, type Comparison } from './comparison'
import { explainMismatch } from './difference'
import { listDispatched, listPending } from './hints'

const OUTCOMES = {
  success: { matcher: 'toHaveSucceeded', verb: 'succeeded' },
  failure: { matcher: 'toHaveFailed', verb: 'failed' },
}

type Stage = keyof typeof OUTCOMES

type Creator = { type?: string } & Partial<Record<Stage, { type?: string }>>

function toHaveEnded(
  harness: unknown,
  given: unknown,
  stage: Stage,
  payload?: { expected: unknown; comparison: Comparison },
): MatcherResult {
  const { matcher, verb } = OUTCOMES[stage]
  const session = sessionOf(harness, matcher)
  const creator = Object(given) as Creator
  const type = creator[stage]?.type
  if (!type) {
    throw new TypeError(
      `${matcher} takes a creator from defineRequest, without calling it. ` +
        'For any other action, use toHaveDispatchedAction.',
    )
  }
  const finals = session.actions.filter(
    (action) =>
      action.type === type && (session.requestTypeOf(action) ?? creator.type) === creator.type,
  )
  const pass = finals.some(
    (action) => payload?.comparison.matches(action.payload, payload.expected) ?? true,
  )

  function message(): string {
    if (pass) {
      const how = payload ? ' this way' : ''
      return paragraphs(
        `Expected ${creator.type} not to have ${verb}${how}.`,
        listDispatched(session),
      )
    }
    const last = finals.at(-1)
    if (!payload || !last) {
      return paragraphs(
        `Expected ${creator.type} to have ${verb}.`,
        listDispatched(session),
        listPending(session),
      )
    }
    return paragraphs(
      `${creator.type} ${verb}, but not this way.`,
      explainMismatch(payload.comparison, last.payload, payload.expected, ['payload']),
      stage === 'failure' ? listDispatched(session) : '',
      listPending(session),
    )
  }
  return { pass, message }
}

export function toHaveSucceeded(
  this: MatcherContext,
  harness: unknown,
  creator: unknown,
  ...data: unknown[]
): MatcherResult {
  const payload = { expected: data[0], comparison: exactComparison(this) }
  return toHaveEnded(harness, creator, 'success', data.length ? payload : undefined)
}

export function toHaveFailed(
  this: MatcherContext,
  harness: unknown,
  creator: unknown,
  expected?: unknown,
): MatcherResult {
  if (expected === undefined) return toHaveEnded(harness, creator, 'failure')
  if (!hasFields(expected)) {
    throw new TypeError(
      "toHaveFailed takes some of the failure's fields, such as { kind: 'http', status: 404 }, " +
        `but this is ${printLine(expected)}.`,
    )
  }
  return toHaveEnded(harness, creator, 'failure', { expected, comparison: partialComparison(this) })
}
