/* Node's `Request` turns jsdom's forms and files into strings, or never finishes reading them. */
import { randomUUID } from 'node:crypto'

export interface EncodedBody {
  bytes: Buffer<ArrayBuffer>
  /** The content type that a browser would send with it, or `''`. */
  type: string
}

interface Implementation {
  _buffer?: Uint8Array
  _bytes?: Uint8Array
}

/** Returns nothing for a body that is not one of jsdom's objects. */
export function encodeJsdomBody(body: unknown): EncodedBody | undefined {
  if (!implementationOf(body)) return undefined
  if (body instanceof FormData) return toMultipart(body)
  if (body instanceof Blob) return { bytes: bytesOf(body), type: body.type }
  if (!(body instanceof URLSearchParams)) return undefined
  return { bytes: Buffer.from(`${body}`), type: 'application/x-www-form-urlencoded;charset=UTF-8' }
}

/** The implementation behind one of jsdom's objects. Only it can read a blob synchronously. */
function implementationOf(value: unknown): Implementation | undefined {
  const object = Object(value) as Record<symbol, Implementation>
  const key = Object.getOwnPropertySymbols(object).find(({ description }) => description === 'impl')
  return key && object[key]
}

function bytesOf(blob: Blob): Buffer<ArrayBuffer> {
  const { _buffer, _bytes = _buffer } = implementationOf(blob) ?? {}
  if (!_bytes) throw new TypeError('The harness cannot read the files of this version of jsdom.')
  return Buffer.from(_bytes)
}

// Under jsdom, Node's own `FormData` is out of reach.
function toMultipart(form: FormData): EncodedBody {
  const boundary = `courier-${randomUUID()}`
  const quote = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`
  const parts = [...form].flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}`
    if (typeof value === 'string')
      return [head, '\r\n\r\n', value.replace(/\r\n?|\n/g, '\r\n'), '\r\n']
    const type = value.type || 'application/octet-stream'
    const fileHead = `${head}; filename=${quote(value.name)}\r\nContent-Type: ${type}\r\n\r\n`
    return [fileHead, bytesOf(value), '\r\n']
  })
  return {
    bytes: Buffer.concat([...parts, `--${boundary}--\r\n`].map((part) => Buffer.from(part))),
    type: `multipart/form-data; boundary=${boundary}`,
  }
}
