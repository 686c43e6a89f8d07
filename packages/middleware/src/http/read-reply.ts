import { failed, type Outcome, type ReplyHead } from './outcome'
import { parseBody, type ResponseType } from './parse'
import { readBody } from './reply-body'

/** The options that say how a reply is read and judged. */
export interface ReplyOptions {
  /** @default 'auto' */
  responseType?: ResponseType
  /** Decodes with this encoding, leniently, whatever the reply says. */
  charset?: string
  /**
   * Reading stops past this size, with a `too-large` failure.
   * @default 64 MiB for what is parsed, no limit for `blob` and `arrayBuffer`
   */
  maxBytes?: number
  /**
   * Tells success from an `http` failure.
   * @default any 2xx status
   */
  ok?(reply: ReplyHead & { data: unknown }): boolean | Promise<boolean>
}

const MAX_PARSED_BYTES = 2 ** 26
const EXCERPT_LENGTH = 500

/** Reads the body and judges the reply. Rejects only if the connection breaks. */
export async function readReply(
  response: Response,
  reply: ReplyHead,
  { responseType, charset, maxBytes, ok }: ReplyOptions,
  signal: AbortSignal,
): Promise<Outcome> {
  const type = reply.headers['content-type'] ?? ''
  // The body of an error status is an explanation, whatever was asked for.
  const binaryType =
    response.ok && (responseType === 'blob' || responseType === 'arrayBuffer') && responseType
  const limit = maxBytes ?? (binaryType ? Infinity : MAX_PARSED_BYTES)

  let raw = await readBody(response, binaryType, limit, signal)
  if (((raw as Blob).size ?? (raw as string).length) > limit) {
    if (response.ok) return failed('too-large', reply, `over ${limit} bytes`)
    raw = raw.slice(0, EXCERPT_LENGTH)
  }

  const [data, problem] = binaryType
    ? [binaryType === 'blob' ? new Blob([raw], { type }) : new Uint8Array(raw as Uint8Array).buffer]
    : parseBody(raw as Uint8Array | string, type, responseType, charset)
  try {
    if (!(ok ? await ok({ ...reply, data }) : response.ok)) {
      return failed('http', reply, `status ${reply.status}`, data)
    }
  } catch (error) {
    return failed('invalid', reply, error)
  }
  return problem
    ? failed('parse', reply, problem, (data as string).slice(0, EXCERPT_LENGTH))
    : { ok: true, data, reply }
}
