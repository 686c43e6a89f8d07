import type { RequestSpec } from '../actions/spec'
import { toHeaderRecord, type HeaderValues, type MaybeHeaders } from '../http/headers'
import { isFunction } from '../values/kinds'

/**
 * Puts a write's idempotency key in its spec, where every other plugin sees it. It replaces any key
 * that the app has set, since that one might be different after a reload.
 */
export function attachKey(spec: RequestSpec, header: string | false, key: string): void {
  const { run, headers } = spec
  if (run) {
    spec.run = (context) => run({ ...context, idempotencyKey: key })
  } else if (header) {
    const withKey = (own: MaybeHeaders): HeaderValues => ({
      ...toHeaderRecord(own),
      [header.toLowerCase()]: key,
    })
    spec.headers = isFunction(headers)
      ? async (state) => withKey(await headers(state))
      : withKey(headers)
  }
}
