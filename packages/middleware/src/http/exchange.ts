import { isFunction, isObject } from '../values/kinds'
import { isResponse } from '../values/web-classes'
import { codeOf, isConnectionError, toNetworkFailure } from './connection-errors'
import { readHeaders } from './headers'
import type { HttpRequest } from './http-request'
import { failed, type Failed, type Outcome, type ReplyHead, type ResponseOptions } from './outcome'
import { readResponse } from './read-response'
import { withAdvice } from './unsendable'

/** Calls `fetch` and reads the response. `onHead` gets its status and headers before the body is read. */
export async function exchange(
  { fetch, url, init, read }: HttpRequest,
  options: ResponseOptions,
  onHead: (reply: ReplyHead) => void,
): Promise<Outcome> {
  if (!isFunction(fetch)) {
    const advice =
      process.env.NODE_ENV !== 'production' && 'give the middleware one, as its fetch option'
    return failed('setup', { reason: withAdvice('there is no global fetch', advice) })
  }
  // axios takes the same arguments, and would send the request without its body.
  if ('interceptors' in fetch && 'getUri' in fetch) return notFetch()

  let response: unknown
  try {
    response = await fetch(url, init)
  } catch (error) {
    // A client such as ky throws for an error status.
    response = isObject(error) ? error.response : undefined
    if (!isResponse(response)) return explainRejection(error)
    if (response.bodyUsed) response = withBodyFrom(error, response)
  }
  if (!isResponse(response)) return notFetch()

  const reply = { status: response.status, headers: readHeaders(response.headers) }
  onHead(reply)
  const readAsUsual = (): Promise<Outcome> => readResponse(response, reply, options, init.signal)
  try {
    return await (read ? read(response, reply, readAsUsual) : readAsUsual())
  } catch (error) {
    return toNetworkFailure(error, reply)
  }
}

function notFetch(): Failed {
  const advice = process.env.NODE_ENV !== 'production' && 'for a client such as axios, use run'
  return failed('setup', { reason: withAdvice('fetch has to resolve with a Response', advice) })
}

function explainRejection(error: unknown): Failed {
  if (isObject(error) && error.isAxiosError) return notFetch()
  if (codeOf(error) !== 'ERR_INVALID_URL') return toNetworkFailure(error)
  // Node refuses the request's own URL with another error, before it connects.
  if (isConnectionError(error)) return failed('network', { reason: 'redirect to an invalid URL' })
  const advice = process.env.NODE_ENV !== 'production' && 'in Node, baseUrl or url must be absolute'
  return failed('setup', { reason: withAdvice('ERR_INVALID_URL', advice) })
}

/** A client that has read the body keeps it on its error, as `data`. */
function withBodyFrom(error: unknown, response: Response): Response {
  const data = isObject(error) ? error.data : undefined
  return new Response(isObject(data) ? JSON.stringify(data) : String(data ?? ''), response)
}
