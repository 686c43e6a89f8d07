import { isObject, isString } from '../values/kinds'
import { isHeaders, isResponse } from '../values/web-classes'
import { isConnectionError, toNetworkFailure } from './connection-errors'
import { readHeaders } from './headers'
import { failed, type Failed, type ReplyHead } from './outcome'
import { readResponse } from './read-response'

/** Reads what a client such as axios, ky or a vendor's SDK threw. */
export async function fromClientError(thrown: unknown, signal: AbortSignal): Promise<Failed> {
  const error = isObject(thrown) ? thrown : { message: String(thrown) }
  const response = isObject(error.response) ? error.response : error
  const status = [response.status, error.status].find((value) => typeof value === 'number')

  // Clients on XMLHttpRequest report a broken connection as status 0.
  if (status) {
    const reply = { status, headers: headersOf(response.headers ?? error.headers) }
    const body = await bodyOf(error, response, reply, signal)
    return failed('http', { reply, reason: `status ${status}`, body })
  }
  if (status === 0 || isConnectionError(error)) return toNetworkFailure(error)

  const { name, code, message } = error
  const given = Object.entries({ name, code, message }).filter(
    ([, value]) => isString(value) || typeof value === 'number',
  )
  return failed('invalid', { reason: message, body: Object.fromEntries(given) })
}

function headersOf(headers: unknown): ReplyHead['headers'] {
  if (isHeaders(headers)) return readHeaders(headers)
  const entries = isObject(headers) ? Object.entries(headers) : []
  return readHeaders(entries.map(([name, value]) => [name.toLowerCase(), value]))
}

async function bodyOf(
  error: Record<string, unknown>,
  response: Record<string, unknown>,
  reply: ReplyHead,
  signal: AbortSignal,
): Promise<unknown> {
  if (!isResponse(response)) return response.data ?? response.body ?? error.data ?? error.error
  if (response.bodyUsed) return error.data ?? error.body
  // If the body breaks off, the status still says the most.
  const outcome = await readResponse(response, reply, {}, signal).catch(() => undefined)
  return outcome?.ok ? outcome.data : outcome?.body
}
