import type { PassThrough } from 'node:stream'
import { types } from 'node:util'
import { unwrapped } from '../adapters/unwrapped'

/** A response that the test makes up. A body that is neither a string nor bytes is sent as JSON. */
export interface Reply {
  /** @default 200 */
  status?: number
  body?: unknown
  headers?: Record<string, string>
}

/** A response that is ready to send. If its body is a stream, the test is still writing it. */
export interface ReadyReply {
  status: number
  headers: Record<string, string>
  body: Buffer<ArrayBuffer> | PassThrough
}

export type Answer = ReadyReply | 'broken'

/** The bytes of a string or of binary data. Any other value has none. */
export function toBytes(body: unknown): Buffer<ArrayBuffer> | undefined {
  if (typeof body === 'string') return Buffer.from(body)
  if (types.isAnyArrayBuffer(body)) return Buffer.from(new Uint8Array(body))
  if (!ArrayBuffer.isView(body)) return undefined
  return Buffer.from(new Uint8Array(body.buffer, body.byteOffset, body.byteLength))
}

export function toAnswer({ status = 200, body = '', headers: given }: Reply): ReadyReply {
  if (!(Number.isInteger(status) && status >= 200 && status < 600)) {
    throw new TypeError('The status of a response is a number from 200 to 599.')
  }
  const headers = new (unwrapped(Headers))(given)
  const bytes = toBytes(body)
  if (!bytes && !headers.has('content-type')) headers.set('content-type', 'application/json')
  return {
    status,
    headers: Object.fromEntries(headers),
    body: bytes ?? Buffer.from(JSON.stringify(body)),
  }
}

export const isResponse = (value: unknown): value is Response =>
  typeof (value as Response | undefined)?.arrayBuffer === 'function'

export async function readResponse(response: Response): Promise<Answer> {
  if (response.type === 'error') return 'broken'
  const headers = Object.fromEntries(response.headers)
  // One that came from `fetch` has been decoded already.
  if (response.url) for (const name of ['content-encoding', 'content-length']) delete headers[name]
  return { status: response.status, headers, body: Buffer.from(await response.arrayBuffer()) }
}

export const brokenConnection = (): Error =>
  Object.assign(new Error('socket hang up'), { code: 'ECONNRESET' })
