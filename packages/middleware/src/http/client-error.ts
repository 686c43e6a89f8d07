/* Turns what `run` throws into a failure. Clients are recognised by the fields of their errors. */
import { isObject, isString } from '../values/kinds'
import { isHeaders, isResponse } from '../values/web-classes'
import { chainOf, isConnectionError, toNetworkFailure } from './connection-errors'
import { readHeaders } from './headers'
import { EXCERPT_LENGTH } from './limits'
import { failed, type Failed, type ReplyHead } from './outcome'
import { parseBody } from './parse'
import { readResponse } from './read-response'
import { isSuccessful } from './statuses'

type Fields = Record<string, unknown>

const fieldsOf = (value: unknown): Fields => (isObject(value) ? value : {})

/** Reads what a client such as axios, ky, tRPC or a vendor's SDK threw. */
export async function fromClientError(thrown: unknown, signal: AbortSignal): Promise<Failed> {
  const error = isObject(thrown) ? thrown : { message: String(thrown) }
  // A wrapped error counts only with a real `Response`, since a mere `status` there may mean anything.
  const wrapped = chainOf(error).find((link) => isResponse(responseOf(link)))
  const withStatus = statusOf(error) === undefined && wrapped ? wrapped : error
  const status = statusOf(withStatus)

  // Supabase and clients on XMLHttpRequest report a broken connection as status 0.
  if (status === 0 || (!status && isConnectionError(error))) return toNetworkFailure(error)
  if (!status) {
    // A client may quote a whole page in its message.
    const reason = isString(error.message) ? error.message.slice(0, EXCERPT_LENGTH) : undefined
    return failed('invalid', { reason, body: summaryOf(error) })
  }

  const response = responseOf(withStatus)
  const reply = { status, headers: headersOf(response.headers ?? withStatus.headers) }
  if (isSuccessful(status) && isConnectionError(error)) return toNetworkFailure(error, reply)
  const body = await bodyOf(withStatus, reply, signal)
  const failure = failed('http', { reply, reason: `status ${status}`, body })
  return wasRedirected(response) ? { ...failure, redirected: true } : failure
}

/** axios tells only in Node, and only through the request of its redirect library. */
const wasRedirected = ({ redirected, request }: Fields): boolean =>
  redirected === true || fieldsOf(fieldsOf(request)._redirectable)._isRedirect === true

/** tRPC keeps the response in `meta`. An error without one may have a response's fields itself. */
const responseOf = (error: Fields): Fields =>
  [error.response, fieldsOf(error.meta).response].find(isObject) ?? error

function statusOf(error: Fields): number | undefined {
  const response = responseOf(error)
  // Each call in a tRPC batch has a status of its own, which wins over that of the response.
  const ofCall = error.response ? undefined : fieldsOf(error.data).httpStatus
  const statuses = [ofCall, response.status, error.status, response.statusCode]
  return statuses.find((value) => typeof value === 'number')
}

function headersOf(headers: unknown): ReplyHead['headers'] {
  if (isHeaders(headers)) return readHeaders(headers)
  const entries = Object.entries(fieldsOf(headers))
  return readHeaders(entries.map(([name, value]) => [name.toLowerCase(), value]))
}

async function bodyOf(error: Fields, reply: ReplyHead, signal: AbortSignal): Promise<unknown> {
  const response = responseOf(error)
  const ofTrpc = error.shape ?? fieldsOf(error.meta).responseJSON
  if (ofTrpc !== undefined) return ofTrpc

  if (isResponse(response)) {
    if (response.bodyUsed) return error.data ?? error.body ?? error.error
    // If the body breaks off, the status is still the most useful thing to report.
    const outcome = await readResponse(response, reply, {}, signal).catch(() => undefined)
    return outcome?.ok ? outcome.data : outcome?.body
  }

  // graphql-request spreads a GraphQL result over its `response`, beside the unparsed `body`.
  const { data, errors, extensions, body } = response
  if (errors && response !== error) return pick({ data, errors, extensions }, isGiven)
  const parsed = isString(body)
    ? parseBody(body, reply.headers['content-type'] ?? '', {}).data
    : body
  // With `statusCode`, as in Node's SDKs, the error's own fields are the only explanation.
  const summary = 'statusCode' in error ? summaryOf(error) : undefined
  return data ?? parsed ?? error.data ?? error.error ?? summary
}

const isGiven = (value: unknown): boolean => value !== undefined

const pick = (fields: Fields, keeps: (value: unknown) => boolean): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => keeps(value)))

/** Other fields may hold secrets, or values that do not belong in an action. */
const summaryOf = ({ name, code, message }: Fields): Fields =>
  pick({ name, code, message }, (value) => isString(value) || typeof value === 'number')
