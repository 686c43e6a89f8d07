/** A reply that the test makes up. A body that is neither text nor bytes is sent as JSON. */
export interface Reply {
  /** @default 200 */
  status?: number
  body?: unknown
  headers?: Record<string, string>
}

/** A reply ready to send, or a broken connection. */
export type Answer =
  { status: number; bytes: Buffer<ArrayBuffer>; headers: Record<string, string> } | 'broken'

export function toAnswer({ status = 200, body, headers: given }: Reply): Answer {
  if (!(Number.isInteger(status) && status >= 200 && status < 600)) {
    throw new TypeError('The status of a reply is a number from 200 to 599.')
  }
  const headers = new Headers(given)
  const isRaw = body === undefined || typeof body === 'string' || ArrayBuffer.isView(body)
  if (!isRaw && !headers.has('content-type')) headers.set('content-type', 'application/json')
  const bytes = Buffer.from(isRaw ? ((body ?? '') as string) : JSON.stringify(body))
  return { status, bytes, headers: Object.fromEntries(headers) }
}

export const brokenConnection = (): Error =>
  Object.assign(new Error('socket hang up'), { code: 'ECONNRESET' })
