import type { RequestAction } from './request-action'
import { isObject, isTagged } from '../values/kinds'

/**
 * Text that is equal for identical requests. One that holds something JSON cannot compare, such as
 * a file, is like no other.
 */
export function identify({ type, payload, meta }: RequestAction): string | undefined {
  const { key, method, url, path, params, headers, body } = meta.request
  try {
    return JSON.stringify(
      [type, payload, key, method, url, path, params, headers, body],
      comparable,
    )
  } catch {
    return undefined
  }
}

function comparable(_: string, value: unknown): unknown {
  if (isTagged(value, /Params|Headers/)) return [...(value as Headers)]
  if (isObject(value) && !isTagged(value, /Object|Array]|Signal/)) throw value
  return value
}
