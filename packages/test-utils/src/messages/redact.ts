/* Failure messages end up in CI logs, so whatever they quote passes through here. */
import { inspect } from 'node:util'
import {
  createNameClassifier,
  hideCredentials,
  hideJsonFields,
  REDACTED,
} from '../adapters/secrets'

export { REDACTED }

const QUERY_PAIR = /([?&]|^)([\w.[\]%-]+)=([^&#\s]*)/g

const classifyName = createNameClassifier([])

/** Whether the value of this query parameter or form field must be hidden. */
export const isSecretParameter = (name: string): boolean => classifyName(name) !== 'plain'

/** Whether the value of this field must be hidden. In an action, a bare `key` is only a lane. */
export const isSecretName = (name: string): boolean => name !== 'key' && isSecretParameter(name)

/** Hides credentials in a URL, a form body, a JSON string or a header value. */
export const redactText = (text: string): string =>
  hideJsonFields(hideCredentials(text), isSecretName).replace(
    QUERY_PAIR,
    (pair, start: string, name: string) =>
      isSecretParameter(name) ? `${start}${name}=${REDACTED}` : pair,
  )

/** A copy of plain data without its credentials. */
export function redact(value: unknown, parents: unknown[] = []): unknown {
  if (typeof value === 'string') return redactText(value)
  if (parents.includes(value)) return '[circular]'
  const inside = (item: unknown): unknown => redact(item, [...parents, value])
  if (Array.isArray(value)) return value.map(inside)
  // Asymmetric matchers, dates and the like print themselves.
  if (!isPlain(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [
      name,
      isSecretName(name) ? REDACTED : inside(item),
    ]),
  )
}

/** A value on one line, without its credentials. */
export const quote = (value: unknown): string =>
  inspect(redact(value), { depth: 6, breakLength: Infinity, compact: true, maxStringLength: 200 })

function isPlain(value: unknown): value is object {
  if (typeof value !== 'object' || !value) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}
