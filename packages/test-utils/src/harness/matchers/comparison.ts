/* The two ways to compare a value with what a test expects. Both allow asymmetric matchers. */
import { isPlainObject } from '../../adapters/courier'
import { isAsymmetricMatcher, isEqual, type MatcherContext } from '../../adapters/expect'

export type Fields = Record<PropertyKey, unknown>

export interface Comparison {
  readonly context: MatcherContext
  /** Whether an expected object may leave fields out. */
  readonly isPartial: boolean
  matches(actual: unknown, expected: unknown): boolean
}

export const keysOf = (value: object): PropertyKey[] =>
  Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))

/** Whether a value can have fields, which primitives and arrays cannot. */
export const hasFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Whether an expected value stands for its fields. A date, an error or a set stands for itself. */
export function standsForFields(value: unknown): value is Fields {
  if (!hasFields(value) || isAsymmetricMatcher(value)) return false
  if (isPlainObject(value)) return true
  const isOrdinary = Object.prototype.toString.call(value) === '[object Object]'
  return isOrdinary && !(Symbol.iterator in value) && keysOf(value).length > 0
}

/** Compares as `toEqual` does. */
export const exactComparison = (context: MatcherContext): Comparison => ({
  context,
  isPartial: false,
  matches: (actual, expected) => isEqual(context, actual, expected),
})

/**
 * Ignores the fields that an expected object leaves out, at any depth. The runners' own subset test
 * is not used, because it lets `{}` match any value at all.
 */
export function partialComparison(context: MatcherContext): Comparison {
  /** The pairs that are being compared, so that circular values end. */
  const open: [actual: unknown, expected: unknown][] = []

  function compareFields(actual: unknown, expected: unknown): boolean | undefined {
    if (!standsForFields(expected)) return undefined
    if (!hasFields(actual)) return false
    const keys = keysOf(expected)
    if (!keys.length) return isPlainObject(actual) && !keysOf(actual).length
    if (open.some((pair) => pair[0] === actual && pair[1] === expected)) return true
    open.push([actual, expected])
    try {
      return keys.every((key) => key in actual && matches(actual[key], expected[key]))
    } finally {
      open.pop()
    }
  }

  const matches = (actual: unknown, expected: unknown): boolean =>
    isEqual(context, actual, expected, compareFields)
  return { context, isPartial: true, matches }
}
