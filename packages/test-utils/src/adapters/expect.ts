/* What Vitest and Jest both give to a custom matcher. */

/** Decides whether two values are equal, or returns `undefined` to leave that to the runner. */
export type EqualityTester = (actual: unknown, expected: unknown) => boolean | undefined

/** The `this` of a matcher. */
export interface MatcherContext {
  isNot?: boolean
  equals(actual: unknown, expected: unknown, testers?: unknown[]): boolean
  /** What was given to `expect.addEqualityTesters`. Jest has it since 29.4. */
  customTesters?: unknown[]
  utils: {
    iterableEquality: unknown
    diff(expected: unknown, actual: unknown): string | null | undefined
  }
}

export interface MatcherResult {
  pass: boolean
  message(): string
}

/** Compares as `toEqual` does, with any further testers applied at every depth. */
export const isEqual = (
  { equals, customTesters = [], utils }: MatcherContext,
  actual: unknown,
  expected: unknown,
  ...testers: EqualityTester[]
): boolean => equals(actual, expected, [...customTesters, ...testers, utils.iterableEquality])

export const diff = ({ utils }: MatcherContext, expected: unknown, actual: unknown): string =>
  utils.diff(expected, actual) ?? ''

/** Whether it is `expect.any(…)`, `expect.objectContaining(…)` or the like. */
export const isAsymmetricMatcher = (value: unknown): boolean =>
  typeof (value as { asymmetricMatch?: unknown } | undefined)?.asymmetricMatch === 'function'

/** Its name, such as `Any<Number>` or `StringContaining`. */
export const describeAsymmetricMatcher = (matcher: { toAsymmetricMatcher?(): string }): string =>
  matcher.toAsymmetricMatcher?.() ?? String(matcher)
