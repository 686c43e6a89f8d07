/* Node's `Request` takes jsdom's forms and files for text, or waits for ever to read them. */
import { Blob as NodeBlob } from 'node:buffer'
import { randomUUID } from 'node:crypto'
import { URLSearchParams as NodeSearchParams } from 'node:url'

/** What stands behind one of jsdom's objects. Its blobs can be read at once only from here. */
function implementationOf(
  value: unknown,
): { _buffer?: Uint8Array; _bytes?: Uint8Array } | undefined {
  const object = Object(value) as Record<symbol, object>
  const key = Object.getOwnPropertySymbols(object).find(({ description }) => description === 'impl')
  return key && object[key]
}

/** Any other body is left as it is. */
export function toNodeBody(body: BodyInit): BodyInit {
  if (!implementationOf(body)) return body
  if (body instanceof URLSearchParams) return new NodeSearchParams(`${body}`) as BodyInit
  if (body instanceof FormData) return toMultipart(body) as BodyInit
  return body instanceof Blob ? (toNodeBlob(body) as BodyInit) : body
}

function toNodeBlob(blob: Blob): NodeBlob {
  const { _buffer, _bytes = _buffer } = implementationOf(blob) ?? {}
  if (!_bytes) throw new TypeError('The harness cannot read the files of this version of jsdom.')
  return new NodeBlob([_bytes], { type: blob.type })
}

// Under jsdom, Node's own `FormData` is out of reach.
function toMultipart(form: FormData): NodeBlob {
  const boundary = `courier-${randomUUID()}`
  const quote = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`
  const parts = [...form].flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}`
    if (typeof value === 'string')
      return [`${head}\r\n\r\n${value.replace(/\r\n?|\n/g, '\r\n')}\r\n`]
    const type = value.type || 'application/octet-stream'
    const fileHead = `${head}; filename=${quote(value.name)}\r\nContent-Type: ${type}\r\n\r\n`
    return [fileHead, toNodeBlob(value), '\r\n']
  })
  const type = `multipart/form-data; boundary=${boundary}`
  return new NodeBlob([...parts, `--${boundary}--\r\n`], { type })
}
