/** A response's body. Platforms without streams or `TextDecoder` hand over a `Blob` or a string. */
export type RawBody = Uint8Array<ArrayBuffer> | string | Blob

export type BinaryType = 'blob' | 'arrayBuffer'

/** Reads until the end, or until more than `limit` bytes have come. Rejects if the body breaks. */
export function readBody(
  response: Response,
  binaryType: BinaryType | undefined,
  limit: number,
  signal: AbortSignal,
): Promise<RawBody> {
  if (!binaryType && !globalThis.TextDecoder) return response.text()
  const reader = response.body?.getReader?.()
  if (reader) return readChunks(reader, limit, signal)
  if (binaryType === 'blob') return response.blob()
  return response.arrayBuffer().then((buffer) => new Uint8Array(buffer))
}

async function readChunks(
  reader: ReadableStreamDefaultReader<Uint8Array<ArrayBuffer>>,
  limit: number,
  signal: AbortSignal,
): Promise<RawBody> {
  let buffer: Uint8Array<ArrayBuffer> | undefined
  let size = 0
  for (;;) {
    const { done, value: chunk } = await reader.read()
    if (done) break
    // Most responses are one chunk, which needs neither a copy nor a check of the signal.
    buffer = buffer ? append(buffer, size, chunk) : chunk
    size += chunk.length
    if (size > limit || (buffer !== chunk && signal.aborted)) {
      reader.cancel().catch(() => {})
      break
    }
  }
  if (!buffer) return ''
  return size < buffer.length ? buffer.subarray(0, size) : buffer
}

/** Appends to one buffer that doubles. A list of tiny chunks would cost many times the limit in heap. */
function append(
  buffer: Uint8Array<ArrayBuffer>,
  size: number,
  chunk: Uint8Array,
): Uint8Array<ArrayBuffer> {
  const hasRoom = size + chunk.length <= buffer.length
  const target = hasRoom ? buffer : new Uint8Array(size * 2 + chunk.length)
  if (!hasRoom) target.set(buffer)
  target.set(chunk, size)
  return target
}
