import { hasOwn, isRecord } from './kinds'

/** A test for an option's value, and the words that finish "must be …" when it fails. */
export type OptionRule = readonly [accepts: (value: unknown) => unknown, expected: string]

/** Rules by option name. */
export type OptionRules = Record<string, OptionRule>

export const isCount = (value: unknown): value is number => typeof value === 'number' && value >= 0

export const ofType = (type: string): OptionRule => [(value) => typeof value === type, `a ${type}`]

export const listOf = (type: string): OptionRule => [
  (value) => Array.isArray(value) && value.every((item) => typeof item === type),
  `an array of ${type}s`,
]

export const oneOf = (...choices: unknown[]): OptionRule => [
  (value) => choices.includes(value),
  `one of ${choices.join(', ')}`,
]

/** An object whose fields all have a rule and pass it. */
export const shape = (rules: OptionRules): OptionRule => [
  (value) => isRecord(value) && findInvalidOption(value, rules) === undefined,
  `{ ${Object.entries(rules)
    .map(([name, [, expected]]) => `${name}: ${expected}`)
    .join('; ')} }`,
]

/** The first option that has no rule or breaks it. An `undefined` value counts as absent. */
export function findInvalidOption(options: object, rules: OptionRules): string | undefined {
  return Object.entries(options).find(
    ([name, value]) => value !== undefined && !rules[name]?.[0]?.(value),
  )?.[0]
}

/**
 * For option names that users bring from other libraries: the words that finish "is unknown; …".
 * @example { staleTime: 'write freshFor' }
 */
export type OptionAdvice = Record<string, string>

/** The error for an option that has no rule, or breaks it. */
export function invalidOptionError(
  owner: string,
  name: string,
  rules: OptionRules,
  advice: OptionAdvice = {},
): TypeError {
  const expected = rules[name]?.[1]
  const instead = hasOwn(advice, name)
    ? advice[name]
    : `use one of ${Object.keys(rules).join(', ')}`
  const fix = expected ? `must be ${expected}` : `is unknown; ${instead}`
  return new TypeError(`${owner}: option "${name}" ${fix}.`)
}

/** Throws for the first option that has no rule, or breaks it. */
export function checkOptions(
  owner: string,
  options: object,
  rules: OptionRules,
  advice?: OptionAdvice,
): void {
  const name = findInvalidOption(options, rules)
  if (name !== undefined) throw invalidOptionError(owner, name, rules, advice)
}
