/*
 * Actions carry whatever the app puts in them, such as an axios error with its request's headers.
 * A message shows a copy that has no credentials, and none of the sockets behind such objects.
 */
import { inspect, types } from 'node:util'
import { isPlainObject } from '../adapters/courier'
import { describeAsymmetricMatcher, isAsymmetricMatcher } from '../adapters/expect'
import { isSecretName, REDACTED, redactText } from '../messages/redact'

const DEEPEST = 10
const LONGEST_LINE = 300

const isError = (value: unknown): value is Error =>
  types.isNativeError(value) || value instanceof Error

/** A copy of a value that is safe to print. */
export function printable(value: unknown, parents: unknown[] = []): unknown {
  if (typeof value === 'string') return redactText(value)
  if (typeof value !== 'object' || !value || isAsymmetricMatcher(value)) return value
  if (types.isDate(value) || types.isRegExp(value) || ArrayBuffer.isView(value)) return value
  if (parents.includes(value)) return '[circular]'
  if (parents.length > DEEPEST) return '[…]'

  const copy = (item: unknown): unknown => printable(item, [...parents, value])
  const copyEntry = ([name, item]: [unknown, unknown]): [unknown, unknown] => [
    name,
    typeof name === 'string' && isSecretName(name) && item != null ? REDACTED : copy(item),
  ]
  if (Array.isArray(value)) return value.map(copy)
  if (types.isSet(value)) return new Set([...value].map(copy))
  if (types.isMap(value)) return new Map([...value].map(copyEntry))
  if (isError(value)) return `[${redactText(`${value.name}: ${value.message}`)}]`
  if (!isPlainObject(value)) {
    if ('toJSON' in value && typeof value.toJSON === 'function') return copy(value.toJSON())
    const isData = !('on' in value || 'addEventListener' in value) && Object.keys(value).length > 0
    if (!isData) return `[${value.constructor.name}]`
  }
  return Object.fromEntries(Object.entries(value).map(copyEntry))
}

/** A value on one short line. */
export function printLine(value: unknown): string {
  if (isAsymmetricMatcher(value)) return describeAsymmetricMatcher(value as object)
  const options = { depth: 3, breakLength: Infinity, compact: true, maxArrayLength: 10 }
  const line = inspect(printable(value), options)
  return line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line
}

/** An error, and the line that threw it. */
export function describeError(error: unknown): string {
  if (!isError(error)) return printLine(error)
  const frame = /^\s+(at .*)$/m.exec(error.stack ?? '')?.[1]
  return redactText(String(error)) + (frame ? `\n  ${frame}` : '')
}
