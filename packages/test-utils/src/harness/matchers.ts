import type { RequestFailure } from '@redux-courier/middleware'
import { sessionOf } from './session-of'
import { redact } from '../messages/redact'
import { paragraphs, section } from '../messages/format'
import {
  describeAction,
  toActionTest,
  type ActionPattern,
  type ActionTest,
  type RecordedAction,
} from '../store/pattern'

/** A type, a creator, a predicate, or some of an action's fields. */
type ExpectedAction = ActionPattern<unknown> | RecordedAction

interface RequestStages<Data> {
  type: string
  success: { match(action: unknown): action is { payload: Data } }
}

/** What `expect(h)` gains. */
export interface HarnessMatchers {
  /** Exactly these actions reached the reducer, in this order. */
  toHaveDispatched(actions: readonly ExpectedAction[]): void
  /** These actions reached the reducer in this order, with any others between them. */
  toHaveDispatchedInOrder(actions: readonly ExpectedAction[]): void
  /** A request of this creator succeeded, with exactly this data if it is given. */
  toHaveSucceeded<Data>(creator: RequestStages<Data>, data?: NoInfer<Data>): void
  /** A request of this creator failed, with at least these fields if they are given. */
  toHaveFailed(creator: RequestStages<unknown>, failure?: Partial<RequestFailure>): void
}

/** What Vitest and Jest both give a matcher. */
interface Context {
  equals(a: unknown, b: unknown, testers?: unknown[]): boolean
  customTesters: unknown[]
  utils: {
    iterableEquality: unknown
    subsetEquality: unknown
    diff(a: unknown, b: unknown): string | null | undefined
  }
}

type Verdict = { pass: boolean; message(): string }

type Stage = 'success' | 'failure'

/** Compares with the runner's rules, so asymmetric matchers work. Fields left out of `part` are ignored. */
const includes = (
  { equals, customTesters, utils }: Context,
  whole: unknown,
  part: unknown,
): boolean => equals(whole, part, [...customTesters, utils.iterableEquality, utils.subsetEquality])

function diff({ utils, equals }: Context, expected: unknown, actual: unknown): string {
  const [left, right] = [redact(expected), redact(actual)]
  return equals(right, left) ? 'They differ in a redacted value.' : (utils.diff(left, right) ?? '')
}

const pick = (whole: object, part: object): object =>
  Object.fromEntries(
    Object.keys(part).map((name) => [name, (whole as Record<string, unknown>)[name]]),
  )

function toTests(context: Context, patterns: unknown): (ActionTest & { fields?: object })[] {
  if (!Array.isArray(patterns)) throw new TypeError('Give the expected actions as an array.')
  return patterns.map((pattern: unknown) =>
    typeof pattern === 'object' && pattern
      ? {
          name: String((pattern as RecordedAction).type),
          fields: pattern,
          matches: (action) => includes(context, action, pattern),
        }
      : toActionTest(pattern),
  )
}

/** An empty or short log most often means that the test did not wait. */
function hintToSettle(harness: unknown): string {
  const pending = sessionOf(harness, 'This matcher').explainWait()
  return pending.replace('Still pending:', 'Still pending (await settle() first):')
}

function toHaveDispatched(this: Context, harness: unknown, patterns: unknown): Verdict {
  const { actions } = sessionOf(harness, 'toHaveDispatched')
  const tests = toTests(this, patterns)
  const pass =
    tests.length === actions.length && tests.every(({ matches }, index) => matches(actions[index]!))
  const message = (): string => {
    if (pass)
      return (
        section('Expected other actions than exactly these:', actions.map(describeAction)) ||
        'Expected some action.'
      )
    // An action that fits a pattern is shown as that pattern, so that only real differences stand out.
    const received = actions.map((action, index) => {
      const test = [tests[index], ...tests].find((each) => each?.matches(action))
      if (test) return test.fields ?? test.name
      const near = [tests[index], ...tests].find(
        (each) => each?.fields && each.name === action.type,
      )
      return near?.fields ? pick(action, near.fields) : describeAction(action)
    })
    const expected = tests.map(({ fields, name }) => fields ?? name)
    return paragraphs(
      'The dispatched actions differ.',
      diff(this, expected, received),
      hintToSettle(harness),
    )
  }
  return { pass, message }
}

function toHaveDispatchedInOrder(this: Context, harness: unknown, patterns: unknown): Verdict {
  const { actions } = sessionOf(harness, 'toHaveDispatchedInOrder')
  const tests = toTests(this, patterns)
  let found = 0
  let rest = actions
  actions.forEach((action, index) => {
    if (!tests[found]?.matches(action)) return
    found++
    rest = actions.slice(index + 1)
  })
  const missing = tests[found]
  const message = (): string => {
    const dispatched =
      section('Dispatched:', actions.map(describeAction)) || 'Nothing was dispatched.'
    if (!missing) return paragraphs('Expected these actions not to come in this order.', dispatched)
    const near = missing.fields && rest.find(({ type }) => type === missing.name)
    return paragraphs(
      `Expected ${missing.name}${found ? ` after ${tests[found - 1]!.name}` : ''}, but no such action came.`,
      near ? diff(this, missing.fields, pick(near, missing.fields!)) : '',
      dispatched,
      hintToSettle(harness),
    )
  }
  return { pass: !missing, message }
}

function toHaveEnded(
  context: Context,
  harness: unknown,
  creator: unknown,
  stage: Stage,
  payload?: { expected: unknown; fits(actual: unknown): boolean; show(actual: unknown): unknown },
): Verdict {
  const { actions } = sessionOf(harness, 'This matcher')
  const stages = Object(creator) as { type?: string } & Partial<Record<Stage, { type: string }>>
  const type = stages[stage]?.type
  if (!type) throw new TypeError('This matcher takes a creator from defineRequest.')
  const finals = actions.filter((action) => action.type === type)
  const pass = finals.some((action) => payload?.fits(action.payload) ?? true)
  const verb = `${stage === 'success' ? 'succeeded' : 'failed'}`
  const message = (): string => {
    const dispatched =
      section('Dispatched:', actions.map(describeAction)) || 'Nothing was dispatched.'
    if (pass)
      return paragraphs(
        `Expected ${stages.type} not to have ${verb}${payload ? ' this way' : ''}.`,
        dispatched,
      )
    if (!payload || !finals.length) {
      return paragraphs(
        `Expected ${stages.type} to have ${verb}.`,
        dispatched,
        hintToSettle(harness),
      )
    }
    return paragraphs(
      `${stages.type} ${verb}, but not this way.`,
      diff(context, payload.expected, payload.show(finals.at(-1)!.payload)),
    )
  }
  return { pass, message }
}

export const matchers = {
  toHaveDispatched,
  toHaveDispatchedInOrder,
  toHaveSucceeded(this: Context, harness: unknown, creator: unknown, ...data: unknown[]) {
    const [expected] = data
    const testers = [...this.customTesters, this.utils.iterableEquality]
    const fits = (actual: unknown): boolean => this.equals(actual, expected, testers)
    return toHaveEnded(
      this,
      harness,
      creator,
      'success',
      data.length ? { expected, fits, show: (actual) => actual } : undefined,
    )
  },
  toHaveFailed(
    this: Context,
    harness: unknown,
    creator: unknown,
    expected?: Partial<RequestFailure>,
  ) {
    return toHaveEnded(
      this,
      harness,
      creator,
      'failure',
      expected && {
        expected,
        fits: (actual) => includes(this, actual, expected),
        show: (actual) => pick(actual as object, expected),
      },
    )
  },
} satisfies Record<keyof HarnessMatchers, unknown>
