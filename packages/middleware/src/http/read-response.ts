import { isString } from '../values/kinds'
import { EXCERPT_LENGTH, MAX_PARSED_BYTES } from './limits'
import { pathOf } from './origin'
import { failed, type Outcome, type ReplyHead, type ResponseOptions } from './outcome'
import { parseBody, type Parsed } from './parse'
import { readBody, type BinaryType, type RawBody } from './response-body'
import { hasNoBody, isSuccessful } from './statuses'

/** The body of an error status is parsed even if `responseType` asks for binary data. */
function binaryTypeOf(reply: ReplyHead, { responseType }: ResponseOptions): BinaryType | undefined {
  const isBinary = responseType === 'blob' || responseType === 'arrayBuffer'
  return isBinary && isSuccessful(reply.status) ? responseType : undefined
}

const limitOf = (reply: ReplyHead, options: ResponseOptions): number =>
  options.maxBytes ?? (binaryTypeOf(reply, options) ? Infinity : MAX_PARSED_BYTES)

/** Reads the body and decides the outcome. Rejects only if the connection breaks. */
export async function readResponse(
  response: Response,
  reply: ReplyHead,
  options: ResponseOptions,
  signal: AbortSignal,
): Promise<Outcome> {
  const raw = await readBody(
    response,
    binaryTypeOf(reply, options),
    limitOf(reply, options),
    signal,
  )
  const outcome = await toOutcome(raw, reply, options)
  if (!response.redirected) return outcome
  if (outcome.ok || outcome.kind !== 'parse') return { ...outcome, redirected: true }
  const reason = `${outcome.reason}, after a redirect to ${pathOf(response.url)}`
  return { ...outcome, redirected: true, reason }
}

async function toOutcome(
  raw: RawBody,
  reply: ReplyHead,
  options: ResponseOptions,
): Promise<Outcome> {
  const limit = limitOf(reply, options)
  const isTooLarge = (isString(raw) || ArrayBuffer.isView(raw) ? raw.length : raw.size) > limit
  if (isTooLarge && isSuccessful(reply.status)) {
    return failed('too-large', { reply, reason: `over ${limit} bytes` })
  }

  let parsed: Parsed
  try {
    parsed = toData(isTooLarge ? raw.slice(0, EXCERPT_LENGTH) : raw, reply, options)
  } catch (error) {
    // The body is more than the platform can hold, which must not look like a broken connection.
    return failed('too-large', { reply, reason: error })
  }

  const { data, problem } = parsed
  try {
    const isOk = options.ok ? await options.ok({ ...reply, data }) : isSuccessful(reply.status)
    if (!isOk) return failed('http', { reply, reason: `status ${reply.status}`, body: data })
  } catch (error) {
    return failed('invalid', { reply, reason: error })
  }
  if (problem !== undefined) {
    return failed('parse', { reply, reason: problem, body: data.slice(0, EXCERPT_LENGTH) })
  }
  return { ok: true, data, reply, reread: rereader(raw) }
}

/** Defined outside `toOutcome`, so that a cached closure retains only the body. */
const rereader =
  (raw: RawBody) =>
  (reply: ReplyHead, options: ResponseOptions): Promise<Outcome> =>
    toOutcome(raw, reply, options)

function toData(raw: RawBody, reply: ReplyHead, options: ResponseOptions): Parsed {
  const type = reply.headers['content-type'] ?? ''
  const binaryType = binaryTypeOf(reply, options)
  const isReadable = isString(raw) || ArrayBuffer.isView(raw)
  if (binaryType === 'blob' || !isReadable) return { data: new Blob([raw], { type }) }
  if (binaryType) return { data: new Uint8Array(isString(raw) ? [] : raw).buffer }
  // An error's body is not the string that was asked for, and a 204 has no body.
  const hasData = isSuccessful(reply.status) && !hasNoBody(reply.status)
  const isAuto = options.responseType === 'string' && !hasData
  return parseBody(raw, type, isAuto ? { ...options, responseType: 'auto' } : options)
}
