/** A reply's body. Platforms without streams or `TextDecoder` hand over a `Blob` or a string. */
export type RawBody = Uint8Array<ArrayBuffer> | string | Blob

/** Reads until the end, or until more than `limit` bytes have come. Rejects if the body breaks. */
export async function readBody(
  response: Response,
  binaryType: 'blob' | 'arrayBuffer' | false | undefined,
  limit: number,
  signal: AbortSignal,
): Promise<RawBody> {
  if (!binaryType && !globalThis.TextDecoder) return response.text()
  const reader = response.body?.getReader?.()
  if (!reader) {
    return binaryType === 'blob' ? response.blob() : new Uint8Array(await response.arrayBuffer())
  }

  // One buffer that doubles: a list of tiny chunks would cost many times the limit in heap.
  let buffer!: Uint8Array<ArrayBuffer>
  let size = 0
  for (;;) {
    const { value: chunk } = await reader.read()
    if (!chunk) break
    // Most replies are one chunk. That needs no copy, and no look at the signal, which is slow.
    if (!size) buffer = chunk
    else {
      if (size + chunk.length > buffer.length) {
        const previous = buffer
        buffer = new Uint8Array(size * 2 + chunk.length)
        buffer.set(previous)
      }
      buffer.set(chunk, size)
    }
    size += chunk.length
    if (size > limit || (buffer !== chunk && signal.aborted)) {
      reader.cancel().catch(() => {})
      break
    }
  }
  if (!size) return ''
  return size < buffer.length ? buffer.subarray(0, size) : buffer
}
