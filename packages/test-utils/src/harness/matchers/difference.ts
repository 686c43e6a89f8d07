/* Explains why a value does not match, to someone who has only the log. */
import { isDeepStrictEqual } from 'node:util'
import { diff } from '../../adapters/expect'
import { paragraphs } from '../../messages/format'
import { isSecretName } from '../../messages/redact'
import { printable, printLine } from '../printable'
import { hasFields, keysOf, standsForFields, type Comparison, type Fields } from './comparison'

/** Stands in for the value of a field that does not exist. */
const MISSING = Symbol('missing')

/** It bounds the descent into circular values. */
const DEEPEST = 20

interface Difference {
  path: PropertyKey[]
  actual: unknown
  expected: unknown
}

/** The keys by which to look deeper into two values, or none if they differ as wholes. */
function keysToCompare(
  { isPartial }: Comparison,
  actual: unknown,
  expected: unknown,
): PropertyKey[] {
  if (Array.isArray(expected)) {
    return Array.isArray(actual) && actual.length === expected.length ? [...expected.keys()] : []
  }
  if (!standsForFields(expected) || !hasFields(actual)) return []
  return isPartial ? keysOf(expected) : [...new Set([...keysOf(expected), ...keysOf(actual)])]
}

function findDifference(comparison: Comparison, outer: Difference): Difference {
  if (outer.path.length > DEEPEST) return outer
  const [actual, expected] = [outer.actual as Fields, outer.expected as Fields]
  for (const key of keysToCompare(comparison, actual, expected)) {
    const isMissing = !(key in actual)
    const isMatch = comparison.matches(actual[key], expected[key])
    if (isMatch && !(isMissing && comparison.isPartial)) continue
    return findDifference(comparison, {
      path: [...outer.path, key],
      actual: isMissing ? MISSING : actual[key],
      expected: key in expected ? expected[key] : MISSING,
    })
  }
  return outer
}

const formatPath = (path: PropertyKey[]): string =>
  path
    .map((key) => (typeof key === 'string' ? `.${key}` : `[${String(key)}]`))
    .join('')
    .replace(/^\./, '')

const isAbsent = (value: unknown): boolean => value === MISSING || value == null

/** One sentence on the first place where the two differ. `root` is the path of the whole value. */
export function describeDifference(
  comparison: Comparison,
  actual: unknown,
  expected: unknown,
  root: PropertyKey[] = [],
): string {
  const found = findDifference(comparison, { path: root, actual, expected })
  const place = `At ${formatPath(found.path) || 'the top'}`
  const isSecret = found.path.some((key) => typeof key === 'string' && isSecretName(key))
  const print = (value: unknown): string => {
    if (value === MISSING) return 'no such field'
    return isSecret && !isAbsent(value) ? 'a redacted value' : printLine(value)
  }
  const [wanted, got] = [print(found.expected), print(found.actual)]
  if (wanted === got) {
    const isRedacted = isSecret || /\[redacted]/.test(got)
    return isRedacted
      ? `${place}: They differ in a redacted value.`
      : `${place}: the values differ, though both print as ${got}.`
  }
  const isEmpty = comparison.isPartial && wanted === '{}'
  const hint = isEmpty ? ' {} matches only an empty object. For any, write expect.any(Object).' : ''
  return `${place}: expected ${wanted}, but got ${got}.${hint}`
}

/** `actual` without the fields that `expected` leaves out, so that a diff shows only what counts. */
export function comparedPart(
  comparison: Comparison,
  actual: unknown,
  expected: unknown,
  depth = 0,
): unknown {
  if (comparison.matches(actual, expected)) return expected
  if (depth > DEEPEST) return actual
  const partOf = (key: PropertyKey): unknown =>
    comparedPart(comparison, (actual as Fields)[key], (expected as Fields)[key], depth + 1)
  if (Array.isArray(actual) && Array.isArray(expected)) return actual.map((_, key) => partOf(key))
  const keys = keysToCompare(comparison, actual, expected)
  if (!keys.length) return actual
  return Object.fromEntries(
    keys.filter((key) => key in (actual as Fields)).map((key) => [key, partOf(key)]),
  )
}

/** The runner's diff of two values, or nothing if they differ only in what a message may not show. */
export function redactedDiff({ context }: Comparison, actual: unknown, expected: unknown): string {
  const [left, right] = [printable(expected), printable(actual)]
  return isDeepStrictEqual(left, right) ? '' : diff(context, left, right)
}

/** The first difference in words, and then a diff of all of them. */
export const explainMismatch = (
  comparison: Comparison,
  actual: unknown,
  expected: unknown,
  root?: PropertyKey[],
): string =>
  paragraphs(
    describeDifference(comparison, actual, expected, root),
    redactedDiff(comparison, comparedPart(comparison, actual, expected), expected),
  )
