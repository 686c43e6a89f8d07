/* What platforms and clients throw when a connection cannot be made, or breaks. */
import { isObject, isString } from '../values/kinds'
import { failed, type Failed, type ReplyHead } from './outcome'

const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E\w+UNREACH|UND_ERR_CONNECT_TIMEOUT)$/
const BROKEN = /^(ECONNRESET|ECONNABORTED|EPIPE|ETIMEDOUT|ERR_NETWORK|UND_ERR_SOCKET)$/
/** How `fetch` words it in Node, Chromium, Firefox, Safari and React Native. */
const FETCH_FAILED =
  /^(fetch failed|terminated$|failed to fetch|load failed|network ?(error|request))/i

/** An error, its cause, and that one's. Clients wrap what the platform threw. */
function chainOf(error: unknown, depth = 3): Record<string, unknown>[] {
  return isObject(error) && depth > 0 ? [error, ...chainOf(error.cause, depth - 1)] : []
}

/** The code of the innermost error that has one. Node's `fetch` keeps it in `cause`. */
export const codeOf = (error: unknown): string | undefined =>
  chainOf(error)
    .map(({ code }) => code)
    .filter(isString)
    .pop()

export function isConnectionError(error: unknown): boolean {
  return chainOf(error).some(
    ({ code, name, message }) =>
      NEVER_CONNECTED.test(String(code)) ||
      BROKEN.test(String(code)) ||
      (name === 'TypeError' && FETCH_FAILED.test(String(message))),
  )
}

export function toNetworkFailure(error: unknown, reply?: ReplyHead): Failed {
  const code = isObject(error) ? codeOf(error.cause) : undefined
  const unsent = NEVER_CONNECTED.test(codeOf(error) ?? '')
  return failed('network', { reply, reason: code ?? error, unsent })
}
