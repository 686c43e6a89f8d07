/* Failure messages end up in CI logs, so whatever they quote passes through here. */
import { inspect } from 'node:util'

const SECRET_NAME =
  /token|secret|passw|passphrase|credential|authoriz|cookie|signature|session_?id|[a-z][-_]?key$|^(auth|pass|pwd|pin|otp|jwt|sig)$/i
const SECRET_IN_TEXT = /([?&]|^)([\w.[\]%-]+)=([^&#\s]*)/g
const SCHEME_IN_TEXT = /\b(Bearer|Basic) [\w.~+/=-]{6,}/g

export const REDACTED = '[redacted]'

export const isSecretName = (name: string): boolean => SECRET_NAME.test(name)

/** Hides credentials in a URL, a form body or a header value. */
export function redactText(text: string): string {
  return text
    .replace(/\/\/[^/@\s]+@/g, '//')
    .replace(SCHEME_IN_TEXT, `$1 ${REDACTED}`)
    .replace(SECRET_IN_TEXT, (pair, start: string, name: string) =>
      // A bare "key" is a lane in an action, but an API key in a query.
      isSecretName(name) || name === 'key' ? `${start}${name}=${REDACTED}` : pair,
    )
}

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
