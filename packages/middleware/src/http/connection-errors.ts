/* What platforms and clients throw when a connection cannot be made, breaks or times out. */
import { isObject, isString } from '../values/kinds'
import { failed, type Failed, type ReplyHead } from './outcome'

type ErrorFields = Record<string, unknown>

const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E\w+UNREACH|UND_ERR_CONNECT_TIMEOUT)$/
const BROKEN = /^(ECONNRESET|ECONNABORTED|EPIPE|ETIMEDOUT|ERR_NETWORK|UND_ERR_SOCKET)$/
/** Node's codes for a failed TLS handshake, and those of axios for redirects that it cannot follow. */
const UNUSABLE = /^(EPROTO$|ERR_(TLS|SSL|FR)_|CERT_|UNABLE_TO_(GET|VERIFY)_)|SELF_SIGNED_CERT/
/** How `fetch` words it in Node, Chromium, Firefox, Safari and React Native. */
const FETCH_FAILED =
  /^TypeError: (fetch failed|terminated$|failed to fetch|load failed|network ?(error|request))/i
/** How axios words a body that is cut short in Node. */
const BODY_CUT = 'AxiosError: stream has been aborted'
/** An error code of the operating system. Its message adds only the address. */
const SYSTEM_CODE = /^E(?!RR_)[A-Z_]+$/

/** An error and the errors that it wraps, outermost first. Supabase and Stripe do not use `cause`. */
export function chainOf(error: unknown, depth = 4): ErrorFields[] {
  if (!isObject(error) || depth === 0) return []
  const inner = error.cause ?? error.originalError ?? error.context ?? error.detail ?? error.error
  return [error, ...chainOf(inner, depth - 1)]
}

/** The code of the innermost error that has one. Node's `fetch` keeps it in `cause`. */
export const codeOf = (error: unknown): string | undefined =>
  chainOf(error)
    .map(({ code }) => code)
    .filter(isString)
    .pop()

/** Such as `TypeError: fetch failed`. Supabase's errors have no name, and all of this as message. */
const titleOf = ({ name, message }: ErrorFields): string =>
  name ? `${name}: ${message}` : String(message)

function isBroken(error: ErrorFields): boolean {
  const hasCode = [NEVER_CONNECTED, BROKEN, UNUSABLE].some((codes) => codes.test(`${error.code}`))
  return hasCode || FETCH_FAILED.test(titleOf(error)) || titleOf(error) === BODY_CUT
}

function isTimeout(error: ErrorFields): boolean {
  const { isAxiosError, code, message, config } = error
  if (isAxiosError) {
    // axios hides the reason of an `AbortSignal.timeout`, and gives a browser's abort the same code.
    const signal = isObject(config) ? config.signal : undefined
    if (code === 'ERR_CANCELED') return isObject(signal) && chainOf(signal.reason).some(isTimeout)
    return code === 'ETIMEDOUT' || (code === 'ECONNABORTED' && message !== 'Request aborted')
  }
  // Some SDKs name only the class, and leave `name` as "Error".
  return /^\w*TimeoutError:/.test(titleOf(error)) || /TimeoutError$/.test(error.constructor?.name)
}

/** Whether the error says that a connection could not be made, broke or timed out. */
export const isConnectionError = (error: unknown): boolean =>
  chainOf(error).some((link) => isBroken(link) || isTimeout(link))

/** A `network` failure, or a `timeout` if the client gave up on a connection that it had made. */
export function toNetworkFailure(error: unknown, reply?: ReplyHead): Failed {
  const unsent = NEVER_CONNECTED.test(codeOf(error) ?? '')
  if (!unsent && chainOf(error).some(isTimeout)) return failed('timeout', { reply })
  return failed('network', { reply, reason: causeOf(error), unsent })
}

/** Node's `fetch` says only "fetch failed". The innermost error says why. */
function causeOf(error: unknown): unknown {
  const [, ...causes] = chainOf(error)
  const { code, message } = causes.filter((cause) => cause.code || cause.message).pop() ?? {}
  if (!isString(code) || !code) return message ?? error
  return SYSTEM_CODE.test(code) || !message ? code : `${code}: ${message}`
}
