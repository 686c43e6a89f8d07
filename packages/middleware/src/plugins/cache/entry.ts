import type { ActiveRequest } from '../../engine/plugin'
import type { HttpRequest } from '../../http/http-request'
import type { Succeeded } from '../../http/outcome'
import { isObject, isTagged } from '../../values/kinds'

/** Everything that could make two replies differ. A body that is not text has no key. */
export function keyOf(
  { action, spec }: ActiveRequest,
  { url, init }: HttpRequest,
): string | undefined {
  const { method, headers, credentials, body } = init
  if (isObject(body) && !isTagged(body, /Params/)) return undefined
  // A hit is not judged again, so a request with a verdict of its own keeps to its own entries.
  const judge = spec.ok && action.type
  return JSON.stringify([
    method,
    url,
    [...headers],
    credentials,
    `${body}`,
    spec.responseType,
    spec.charset,
    spec.tags,
    judge,
  ])
}

/** Returns a function that gives a new copy each time, which the app may freeze or change. */
export function preserve({ data, reply }: Succeeded): (() => Succeeded) | undefined {
  const binary = isTagged(data, /Blob|Buffer/) && (data as Blob | ArrayBuffer)
  // Slicing a Blob would lose its type, and nothing can change one.
  const copyOf = (bytes: Blob | ArrayBuffer): Blob | ArrayBuffer =>
    'type' in bytes ? bytes : bytes.slice(0)
  const bytes = binary && copyOf(binary)
  try {
    const text = JSON.stringify({ ok: true, reply, data, meta: { cached: true } })
    return () => ({ ...(JSON.parse(text) as Succeeded), ...(bytes && { data: copyOf(bytes) }) })
  } catch {
    // Nested too deep to copy, so it is not cached.
    return undefined
  }
}
